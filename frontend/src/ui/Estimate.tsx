import { Text } from '@mantine/core';
import { formatEstimate, type Interval } from './format';
import { glossary } from './glossary';
import { Raised } from './Raised';
import { Term } from './Term';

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
    <div style={{ whiteSpace: prominent ? undefined : 'nowrap' }}>
      <Text
        component="div"
        fz={prominent ? { base: 20, sm: 24 } : 'sm'}
        fw={prominent && determined ? 620 : undefined}
        lh={1.3}
        c={determined ? undefined : 'dimmed'}
      >
        {determined ? <Raised>{value}</Raised> : <Term means={glossary.undetermined}>not determined</Term>}
      </Text>
      <Text component="div" size={prominent ? 'sm' : 'xs'} c="dimmed">
        <Raised>{range}</Raised>
      </Text>
    </div>
  );
}
