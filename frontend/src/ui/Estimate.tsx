import { Text } from '@mantine/core';
import type { Schema } from '../api/client';
import { formatEstimate, type Interval, MISSING } from './format';
import { glossary } from './glossary';
import { Raised } from './Raised';
import { Term } from './Term';

export const PROMINENT_SIZE = { base: 17, xs: 20, sm: 24 };

interface EstimateProps {
  interval: Interval;
  unit: string;
  /** False greys the number and says that the data do not settle it. */
  determined?: boolean;
  /** Large, for the few numbers that answer a page's question. */
  prominent?: boolean;
}

/** A posterior median above its 95 % interval. */
export function Estimate({ interval, unit, determined = true, prominent = false }: EstimateProps) {
  const { value, range } = formatEstimate(interval, unit);
  return (
    <div className={prominent ? undefined : 'estimate'}>
      <Text
        component="div"
        fz={prominent ? PROMINENT_SIZE : 'sm'}
        fw={prominent && determined ? 620 : undefined}
        lh={1.3}
        c={determined ? undefined : 'dimmed'}
      >
        {determined ? <Raised>{value}</Raised> : <Term means={glossary.undetermined}>not determined</Term>}
      </Text>
      <Text component="div" fz={prominent ? { base: 'xs', sm: 'sm' } : 'xs'} c="dimmed">
        <Raised>{range}</Raised>
      </Text>
    </div>
  );
}

/** A fitted parameter; a dash where the fit has none. */
export function ParameterEstimate({
  summary,
  prominent,
}: {
  summary?: Schema<'ParameterSummary'> | null;
  prominent?: boolean;
}) {
  if (!summary) return MISSING;
  return (
    <Estimate
      interval={summary}
      unit={summary.unit}
      determined={summary.determined || summary.fixed}
      prominent={prominent}
    />
  );
}
