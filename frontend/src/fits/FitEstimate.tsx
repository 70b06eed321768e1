import { Text } from '@mantine/core';
import type { Schema } from '../api/client';
import { ParameterEstimate, PROMINENT_SIZE } from '../ui/Estimate';
import { formatEstimate } from '../ui/format';
import { glossary } from '../ui/glossary';
import { Raised } from '../ui/Raised';
import { Term } from '../ui/Term';

type Summary = Schema<'ParameterSummary'>;

export const isOpen = (summary: Summary) => !summary.determined && !summary.fixed;

/** The fit's warning says in words what is not determined, and why. Everywhere else brackets are enough. */
export function OpenValue({ children }: { children: string }) {
  return (
    <Text span inherit c="dimmed">
      <Term means={glossary.undetermined}>
        (<Raised>{children}</Raised>)
      </Term>
    </Text>
  );
}

/** A fitted value above its interval, in brackets if the data leave it open. */
export function FitEstimate({ summary, prominent }: { summary?: Summary | null; prominent?: boolean }) {
  if (!summary || !isOpen(summary)) return <ParameterEstimate summary={summary} prominent={prominent} />;
  const { value, range } = formatEstimate(summary, summary.unit);
  return (
    <div className={prominent ? undefined : 'estimate'}>
      <Text component="div" fz={prominent ? PROMINENT_SIZE : 'sm'} lh={1.3}>
        <OpenValue>{value}</OpenValue>
      </Text>
      <Text component="div" fz={prominent ? { base: 'xs', sm: 'sm' } : 'xs'} c="dimmed">
        <Raised>{range}</Raised>
      </Text>
    </div>
  );
}
