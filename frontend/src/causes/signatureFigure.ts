import type { Schema } from '../api/client';
import { frequencyAxis, linearAxis } from '../charts/axes';
import type { Figure, Trace } from '../charts/figure';
import { escapeLabel } from '../charts/labels';
import { dashOf, type Palette } from '../charts/palette';

type Signature = Schema<'SignatureView'>;

/** The modulus above the phase, with the change drawn over each cause's nearest example. */
export function signatureFigure(own: Signature, causes: Schema<'LikelyCause'>[], palette: Palette): Figure {
  const traces = (signature: Signature, name: string, line: object): Trace[] =>
    (['modulus', 'phase'] as const).map((part, row) => ({
      type: 'scatter',
      mode: 'lines',
      name,
      legendgroup: name,
      showlegend: row === 0,
      x: signature.frequencyHz,
      y: signature[part],
      yaxis: row === 0 ? 'y2' : 'y',
      line,
      hovertemplate: '%{y:.2f} at %{x:.3~s}Hz',
    }));
  return {
    data: [
      ...causes.flatMap(({ cause, nearest }, index) =>
        traces(nearest.signature, escapeLabel(cause), {
          color: palette.series(index),
          dash: dashOf(index + 1),
          width: 2,
        }),
      ),
      ...traces(own, 'This spectrum', { color: palette.ink, width: 3 }),
    ],
    layout: {
      showlegend: true,
      xaxis: frequencyAxis(),
      yaxis: { ...linearAxis('Δ phase', ''), domain: [0, 0.46], zeroline: true },
      yaxis2: { ...linearAxis('Δ ln |<i>Z</i>|', ''), domain: [0.54, 1], zeroline: true },
    },
  };
}
