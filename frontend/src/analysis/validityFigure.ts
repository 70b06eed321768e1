import { frequencyAxis, linearAxis } from '../charts/axes';
import type { Figure, Trace } from '../charts/figure';
import type { Palette } from '../charts/palette';
import { areaTrace } from '../charts/traces';
import { formatQuantity } from '../ui/format';
import type { Validity } from './queries';

/** Keeps a fault of one point visible. */
const FAULT_MARGIN = 1.1;

/** The axis's reach in percent: a few wild points must not flatten the rest, so they are drawn at its edge. */
function residualReach({ residualRealPercent, residualImagPercent }: Validity): number {
  const sizes = [...residualRealPercent, ...residualImagPercent].map(Math.abs).sort((a, b) => a - b);
  const usual = sizes[Math.floor(0.75 * sizes.length)] ?? 0;
  return Math.max(0.1, 1.15 * Math.min(sizes.at(-1) ?? 0, 10 * usual));
}

export function validityFigure(validity: Validity, palette: Palette): Figure {
  const reach = residualReach(validity);
  const edge = 0.97 * reach;
  const wild = new Set(validity.wildPoints);
  const rising = validity.frequencyHz
    .map((hertz, point) => ({ hertz, limit: 2 * (validity.localNoisePercent[point] ?? 0) }))
    .sort((a, b) => a.hertz - b.hertz);
  const falling = rising.toReversed();
  const noise = areaTrace(
    [...rising, ...falling].map(({ hertz }) => hertz),
    [...rising.map(({ limit }) => limit), ...falling.map(({ limit }) => -limit)],
    palette.muted,
    0.22,
  );
  const faults = validity.faults.map(({ minFrequencyHz, maxFrequencyHz }, index): Trace => {
    const [from, to] = [minFrequencyHz / FAULT_MARGIN, maxFrequencyHz * FAULT_MARGIN];
    return {
      ...areaTrace([from, to, to, from], [-reach, -reach, reach, reach], palette.flagged, 0.1),
      name: 'At fault',
      legendgroup: 'faults',
      showlegend: index === 0,
    };
  });
  const part = (name: string, residuals: number[], colour: string, symbol: string): Trace[] =>
    [false, true].map((beyond) => {
      const points = residuals
        .map((percent, point) => ({ percent, hertz: validity.frequencyHz[point] ?? 0, isWild: wild.has(point) }))
        .filter(({ percent }) => Math.abs(percent) > edge === beyond);
      return {
        type: 'scatter',
        mode: 'markers',
        name,
        legendgroup: name,
        showlegend: !beyond,
        x: points.map(({ hertz }) => hertz),
        y: points.map(({ percent }) => (beyond ? Math.sign(percent) * edge : percent)),
        customdata: points.map(({ percent }) => percent),
        text: points.map(({ hertz, isWild }) => formatQuantity(hertz, 'Hz') + (isWild ? ', wild' : '')),
        marker: {
          size: 6,
          color: colour,
          line: { width: 1, color: colour },
          symbol: beyond ? points.map(({ percent }) => `triangle-${percent > 0 ? 'up' : 'down'}-open`) : symbol,
        },
        hovertemplate: `<b>%{text}</b><br>${name} %{customdata:.2~g} %<extra></extra>`,
      };
    });
  return {
    data: [
      ...faults,
      { ...noise, name: 'Noise (±2 sd)', showlegend: true },
      ...part('Real part', validity.residualRealPercent, palette.estimate, 'circle'),
      ...part('Imaginary part', validity.residualImagPercent, palette.ink, 'square-open'),
    ],
    layout: {
      xaxis: frequencyAxis(),
      yaxis: { ...linearAxis('Residual', '% of |<i>Z</i>|'), range: [-reach, reach], zeroline: true },
    },
  };
}
