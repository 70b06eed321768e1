import { extent } from '../../charts/axes';
import type { Axis, Trace } from '../../charts/figure';
import { escapeLabel } from '../../charts/labels';
import { type Palette, translucent } from '../../charts/palette';
import { formatEstimate, formatNumber, formatProbability, type Scale } from '../../ui/format';
import { compared } from '../indicators';
import { MARKS, markers, markSize, type Placed, thinned } from '../marks';
import type { Point, Series } from '../queries';

const MOST_WITH_BARS = 60;

/** Values that the data do not determine can be far out, and must not flatten those that they do. */
export function rangeOfDetermined(series: Series, indicator: string, { factor }: Scale): Axis {
  const values = series.points.flatMap((point) => compared(point, indicator) ?? []);
  const determined = values.filter((value) => value.determined);
  if (determined.length === 0 || determined.length === values.length) return {};
  const [low, high] = extent(determined.flatMap((value) => [value.q025 * factor, value.q975 * factor]));
  const margin = 0.08 * (high - low) + 0.06 * low;
  return { autorangeoptions: { clipmin: low - margin, clipmax: high + margin } };
}

export function baselineTraces(
  series: Series,
  placed: Placed[],
  indicator: string,
  { factor }: Scale,
  thresholdPercent: number,
  palette: Palette,
): Trace[] {
  return series.baselines.flatMap(({ firstPoint, lastPoint, levels }, period): Trace[] => {
    const [from, to, level] = [placed[firstPoint], placed[lastPoint], levels[indicator]];
    if (!from || !to || !level) return [];
    const value = level.median * factor;
    const [low, high] = [value * (1 - thresholdPercent / 100), value * (1 + thresholdPercent / 100)];
    const line = { type: 'scatter', mode: 'lines', hoverinfo: 'skip' } as const;
    return [
      { ...line, x: [from.x, to.x], y: [value, value], line: { color: palette.muted, width: 1 } },
      {
        ...line,
        name: `Baseline ± ${thresholdPercent} %`,
        showlegend: period === 0,
        x: [from.x, to.x, null, from.x, to.x],
        y: [low, low, null, high, high],
        line: { color: palette.muted, width: 1, dash: 'dash' },
      },
    ];
  });
}

export function valueTraces(placed: Placed[], indicator: string, scale: Scale, palette: Palette): Trace[] {
  const valued = placed.flatMap((entry) => {
    const value = compared(entry.point, indicator);
    return value ? [{ ...entry, value }] : [];
  });
  const determined = valued.filter(({ value }) => value.determined);
  const shown = thinned(valued.filter(({ point }) => determined.length === 0 || point.assessment !== 'unreliable'));
  const looks = shown.map(({ point, value }) => {
    if (!value.determined) return { symbol: 'circle-open', color: palette.muted };
    // The strip shows the measurement's status; a panel shows whether this indicator is the cause.
    const probability = value.changeProbability ?? 0;
    const own =
      probability >= 0.95 && point.assessment === 'changed' ? 'changed' : probability >= 0.5 ? 'watch' : 'normal';
    const status = point.assessment === 'baseline' ? 'baseline' : own;
    return { symbol: MARKS[status].symbol, color: palette.status[status] };
  });
  const errors = (pick: (value: Point['indicators'][string]) => number) =>
    shown.map(({ value }) => (value.determined || determined.length === 0 ? pick(value) * scale.factor : 0));
  return [
    {
      ...markers(shown, (point) => valueText(point, indicator, scale)),
      y: shown.map(({ value }) => value.median * scale.factor),
      marker: {
        symbol: looks.map((look) => look.symbol),
        color: looks.map((look) => look.color),
        size: looks.map((look) => markSize(look.symbol) * (shown.length > MOST_WITH_BARS ? 0.5 : 1)),
        opacity: 1,
        line: { width: 1, color: looks.map((look) => look.color) },
      },
      error_y: {
        type: 'data',
        visible: shown.length <= MOST_WITH_BARS || determined.length === 0,
        symmetric: false,
        array: errors((value) => value.q975 - value.median),
        arrayminus: errors((value) => value.median - value.q025),
        color: translucent(determined.length > 0 ? palette.estimate : palette.muted, 0.7),
        thickness: 1,
      },
    },
  ];
}

function valueText(point: Point, indicator: string, { factor, unit }: Scale): string {
  const value = compared(point, indicator);
  if (!value?.determined) return 'Not determined by the data';
  const shown = formatEstimate(
    { median: value.median * factor, q025: value.q025 * factor, q975: value.q975 * factor },
    '',
  );
  const probability = point.assessment === 'baseline' ? null : value.changeProbability;
  const sure = probability == null ? '' : `<br>Probability of a change: ${escapeLabel(formatProbability(probability))}`;
  const measured = value.compensated && point.indicators[indicator]?.median;
  const asMeasured = measured ? `<br>Compensated; measured ${formatNumber(measured * factor, 4)} ${unit}` : '';
  return `<b>${shown.value} ${unit}</b> (${shown.range})${asMeasured}${sure}`;
}
