import type { Schema } from '../../api/client';
import { linearAxis, logAxis } from '../../charts/axes';
import type { Axis } from '../../charts/figure';
import { parameterLabel } from '../../charts/labels';
import { siScale } from '../../ui/format';

/** Values that span more than this get a logarithmic axis. */
const LINEAR_SPAN = 30;

/** The axis for a parameter whose values lie between the two, and the factor that puts them on it. */
export function parameterAxis(
  name: string,
  summary: Schema<'ParameterSummary'> | undefined,
  [low, high]: [number, number],
): { axis: Axis; factor: number } {
  const label = parameterLabel(name, summary?.quantity);
  const unit = summary?.unit ?? '';
  if (low > 0 && high > LINEAR_SPAN * low) {
    const decadesPerLabel = Math.ceil(Math.log10(high / low) / 4);
    return { axis: { ...logAxis(label, unit), dtick: decadesPerLabel, minor: undefined }, factor: 1 };
  }
  const scale = siScale([low, high], unit);
  return { axis: linearAxis(label, scale.unit), factor: scale.factor };
}
