import { extent, linearAxis } from '../charts/axes';
import type { Axis, Figure } from '../charts/figure';
import { escapeLabel } from '../charts/labels';
import { type Palette, translucent } from '../charts/palette';
import { bandTraces, measuredMarker } from '../charts/traces';
import { formatNumber, siScale } from '../ui/format';
import type { Coordinate, IndicatorDependence, Law } from './queries';
import { capitalised, settingText, slopeText } from './wording';

const ZERO_CELSIUS_K = 273.15;
const MOST_TICKS = 6;

interface Subject {
  indicator: IndicatorDependence['indicator'];
  coordinate: Coordinate;
  law: Law;
  /** Makes a resistance area-specific. */
  areaCm2?: number | null;
}

/** On the axes on which the law is a straight line. */
export function lawFigure({ indicator, coordinate, law, areaCm2 }: Subject, palette: Palette): Figure {
  const area = indicator.unit === 'Ω' ? areaCm2 : null;
  const values = law.points.map(({ value }) => value);
  const scale = siScale(
    values.map(({ median }) => median * (area ?? 1)),
    area ? 'Ω·cm²' : indicator.unit,
  );
  const factor = scale.factor * (area ?? 1);
  const arrhenius = coordinate.form === 'arrhenius';
  const x = (value: number) => (arrhenius ? 1000 / (value + ZERO_CELSIUS_K) : value);
  const { inWords, unit } = coordinate.condition;
  const conditionAxis = linearAxis(escapeLabel(capitalised(inWords)), escapeLabel(unit));
  const conditions = law.points.map(({ condition }) => condition);
  const celsius = roundValues(coordinate.min, coordinate.max);
  const name = `${arrhenius ? 'Arrhenius' : coordinate.form === 'power' ? 'Exponent' : 'Slope'}: ${slopeText(coordinate, law.slope).value}`;
  return {
    data: [
      ...bandTraces(law.grid.map(x), law.band, { colour: palette.estimate, name: escapeLabel(name), factor }),
      {
        type: 'scatter',
        mode: 'markers',
        name: 'Spectra',
        x: conditions.map(x),
        y: values.map(({ median }) => median * factor),
        customdata: law.points.map(({ measurementId }) => measurementId),
        text: law.points.map((point) => escapeLabel(`${point.name}, ${settingText(coordinate, point.condition)}`)),
        marker: measuredMarker(palette),
        error_y: {
          type: 'data',
          symmetric: false,
          array: values.map(({ median, q975 }) => (q975 - median) * factor),
          arrayminus: values.map(({ median, q025 }) => (median - q025) * factor),
          color: translucent(palette.ink, 0.5),
          thickness: 1,
          width: 0,
        },
        hovertemplate: `<b>%{y:.4~g} ${scale.unit}</b><br>%{text}<extra></extra>`,
      },
      // Plotly draws an axis only if a trace is on it.
      { type: 'scatter', x: [], y: [], xaxis: arrhenius ? 'x2' : 'x', showlegend: false },
    ],
    layout: {
      xaxis: arrhenius
        ? { ...linearAxis('1000 / <i>T</i>', 'K^(−1)'), mirror: false }
        : { ...conditionAxis, ...(coordinate.form === 'power' && logarithmic(conditions)) },
      ...(arrhenius && {
        xaxis2: {
          ...conditionAxis,
          overlaying: 'x',
          matches: 'x',
          side: 'top',
          showgrid: false,
          mirror: false,
          tickvals: celsius.map(x),
          ticktext: celsius.map((value) => formatNumber(value, 5)),
        },
      }),
      yaxis: {
        ...linearAxis(escapeLabel(indicator.label), scale.unit),
        ...logarithmic(values.map(({ median }) => median * factor)),
      },
      legend: { x: 0.01, y: 0.99, yanchor: 'top', bgcolor: translucent(palette.background, 0.7) },
    },
  };
}

/** Labelled in plain numbers, whether the values span a few percent or several decades. */
function logarithmic(values: number[]): Axis {
  const [low, high] = extent(values);
  const first = Math.floor(Math.log10(low));
  const decades = Array.from({ length: Math.ceil(Math.log10(high)) - first + 1 }, (_, k) => 10 ** (first + k));
  const steps = high > 1000 * low ? [1] : [1, 2, 5];
  const tickvals = high < 8 * low ? roundValues(low, high) : decades.flatMap((one) => steps.map((step) => step * one));
  return { type: 'log', tickvals, ticktext: tickvals.map((value) => formatNumber(value, 5)) };
}

function roundValues(low: number, high: number): number[] {
  if (!(high > low)) return [low];
  const least = (high - low) / MOST_TICKS;
  const decade = 10 ** Math.floor(Math.log10(least));
  const step = decade * ([1, 2, 5].find((one) => one * decade >= least) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, k) => (first + k) * step);
}
