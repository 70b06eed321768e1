import { frequencyAxis, linearAxis } from '../charts/axes';
import { Chart } from '../charts/Chart';
import { bandTraces } from '../charts/traces';
import { siScale } from '../ui/format';
import { type Compared, resistanceUnit } from './compared';

export function DifferenceChart({ compared }: { compared: Compared[] }) {
  const drawn = compared.flatMap((entry) => (entry.curveDifference ? [{ ...entry, ...entry.curveDifference }] : []));
  if (drawn.length === 0) return null;
  const { factor, unit } = siScale(
    drawn.flatMap(({ real, imag }) => [...real.median, ...imag.median]),
    resistanceUnit(compared),
  );
  return (
    <Chart
      title="Difference against frequency"
      description="Each spectrum less A, with its 95 % band. They differ where a band leaves zero. An ohmic change lifts Re Z at all frequencies; a process that grew makes a step in Re Z and a hump in −Im Z."
      height={480}
      figure={(palette) => ({
        data: drawn.flatMap(({ letter, frequencyHz, real, imag, colour, dash }) => {
          const name = `${letter} − A`;
          const style = { colour: colour(palette), dash, name };
          return [
            ...bandTraces(frequencyHz, real, { ...style, factor }),
            ...bandTraces(frequencyHz, imag, { ...style, factor: -factor, shared: { yaxis: 'y2', showlegend: false } }),
          ];
        }),
        layout: {
          xaxis: { ...frequencyAxis(), anchor: 'y2' },
          yaxis: { ...linearAxis('Δ Re <i>Z</i>', unit), domain: [0.53, 1], zeroline: true, rangemode: 'tozero' },
          yaxis2: { ...linearAxis('Δ (−Im <i>Z</i>)', unit), domain: [0, 0.47], zeroline: true, rangemode: 'tozero' },
          showlegend: true,
        },
      })}
    />
  );
}
