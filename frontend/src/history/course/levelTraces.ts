import type { Trace } from '../../charts/figure';
import { type Palette, translucent } from '../../charts/palette';
import { bandTraces } from '../../charts/traces';
import { formatHours } from '../../lab/conditions';
import type { Scale } from '../../ui/format';
import type { Placed } from '../marks';
import { signedPercent } from '../naming';
import type { Series } from '../queries';
import type { TimeAxis } from '../timeAxis';

const CHANGES = { step: { name: 'Step', symbol: 'hourglass' }, knee: { name: 'Knee', symbol: 'star' } } as const;

/** The level with its band, and on it each step and knee with the interval of its date. */
export function levelTraces(
  series: Series,
  placed: Placed[],
  indicator: string,
  { factor }: Scale,
  axis: TimeAxis,
  palette: Palette,
): Trace[] {
  const level = series.levels[indicator];
  if (!level || level.measurementIds.length < 2) return [];
  const positions = new Map(placed.map(({ point, x }) => [point.measurementId, x]));
  const x = level.measurementIds.map((id) => positions.get(id) ?? 0);
  const changes = (series.trends[indicator]?.changes ?? []).flatMap(
    ({ kind, hours, measurementId, percent }): Trace[] => {
      const vertex = level.measurementIds.indexOf(measurementId);
      const [before, after] = [level.band.median[vertex - 1], level.band.median[vertex]];
      if (before === undefined || after === undefined) return [];
      const y = factor * (kind === 'step' ? (before + after) / 2 : before);
      const { name, symbol } = CHANGES[kind];
      const size = percent ? ` of ${signedPercent(percent.median)} %` : '';
      return [
        {
          type: 'scatter',
          mode: 'lines',
          x: [axis.atHours(hours.q025), axis.atHours(hours.q975)],
          y: [y, y],
          line: { color: translucent(palette.ink, 0.6), width: 3 },
          hoverinfo: 'skip',
        },
        {
          type: 'scatter',
          mode: 'markers',
          name,
          showlegend: true,
          x: [axis.atHours(hours.median)],
          y: [y],
          marker: { symbol, size: 13, color: palette.ink, line: { color: palette.background, width: 1 } },
          hovertemplate: `<b>${name}${size}</b><br>between ${formatHours(hours.q025)} and ${formatHours(hours.q975)}<extra></extra>`,
        },
      ];
    },
  );
  return [...bandTraces(x, level.band, { colour: palette.estimate, name: 'Level', factor, opacity: 0.2 }), ...changes];
}
