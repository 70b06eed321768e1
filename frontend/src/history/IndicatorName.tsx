import { formatSpan } from '../ui/format';
import { ParameterName } from '../ui/ParameterName';
import { Term } from '../ui/Term';
import { bandName, indicatorText } from './indicators';
import type { History } from './queries';

export function IndicatorName({ name, history }: { name: string; history: History }) {
  const band = history.rules.bands.find((candidate) => candidate.name === bandName(name));
  if (!band) return <ParameterName name={name} />;
  const range = formatSpan([band.minFrequencyHz, band.maxFrequencyHz], 'Hz');
  return (
    <Term means={`The resistance from ${range}, read from the fitted curve. It stays meaningful where arcs overlap.`}>
      {indicatorText(name)}
    </Term>
  );
}
