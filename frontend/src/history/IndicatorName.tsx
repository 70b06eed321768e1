import { Term } from '../ui/Term';
import { type Indicator, whereRead } from './indicators';

const MEANS: Record<Indicator['role'], string> = {
  ohmic: 'Re Z at high frequency, mostly the electrolyte and the contacts',
  polarisation: 'The total less the ohmic resistance',
  total: 'Re Z at the low end of the sweep',
  band: 'The rise of Re Z across this band',
  'circuit-sum': 'A limit of the fitted circuit, which holds if the circuit is right',
  'circuit-part': 'The size of a part of the fitted circuit, which holds if the circuit is right',
  'time-constant': 'A time constant of the fitted circuit: it grows as the process slows',
  shape: 'The form of a part of the fitted circuit',
};

export function IndicatorName({ indicator }: { indicator: Indicator }) {
  const where = whereRead(indicator);
  const read = where ? `. Every spectrum of the series is read ${indicator.fromHz ? 'from ' : ''}${where}.` : '.';
  return <Term means={MEANS[indicator.role] + read}>{indicator.label}</Term>;
}
