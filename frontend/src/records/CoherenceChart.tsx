import type { Schema } from '../api/client';
import { extent, frequencyAxis, linearAxis, logAxis } from '../charts/axes';
import { Chart } from '../charts/Chart';
import type { Trace } from '../charts/figure';
import { measuredMarker } from '../charts/traces';
import { formatQuantity } from '../ui/format';

const LABEL_PX = 56;

/** Which frequencies were used, why, and how well each is known. */
export function CoherenceChart({ channel }: { channel: Schema<'ChannelEstimate'> }) {
  const { coherence, spectrum } = channel;
  const points = (used: boolean): Trace => {
    const chosen = (values: number[]) => values.filter((_, index) => coherence.used[index] === used);
    return {
      type: 'scatter',
      mode: 'markers',
      name: used ? 'Used' : 'Left out',
      x: chosen(coherence.frequencyHz),
      y: chosen(coherence.coherence),
      yaxis: 'y2',
      text: chosen(coherence.frequencyHz).map((frequency) => formatQuantity(frequency, 'Hz')),
      hovertemplate: '<b>%{text}</b><br>Coherence %{y:.4f}<extra></extra>',
    };
  };
  const [lowestHz, highestHz] = extent(coherence.frequencyHz);
  const decades = Math.log10(highestHz / lowestHz);
  const errorPercent = (spectrum.sdOhm ?? []).map(
    (sd, index) => (100 * sd) / Math.hypot(spectrum.zRealOhm[index] ?? 0, spectrum.zImagOhm[index] ?? 0),
  );
  return (
    <Chart
      title="Coherence"
      description="The share of the voltage that the current explains: 1 is a clean response, 0 is noise alone. Below it, each point's standard error as a share of |Z|."
      height={380}
      figure={(palette, widthPx) => ({
        data: [
          { ...points(true), marker: measuredMarker(palette) },
          { ...points(false), marker: { symbol: 'x-thin-open', size: 6, color: palette.muted } },
          {
            type: 'scatter',
            mode: 'markers',
            x: spectrum.frequencyHz,
            y: errorPercent,
            marker: measuredMarker(palette),
            showlegend: false,
            hovertemplate: '%{x:.3~g} Hz<br>%{y:.2~g} %<extra></extra>',
          },
        ],
        layout: {
          xaxis: { ...frequencyAxis(), mirror: 'all', dtick: Math.ceil((decades * LABEL_PX) / widthPx) },
          yaxis: {
            ...logAxis('Error', '%'),
            domain: [0, 0.47],
            tickformat: '~g',
            range: [
              Math.floor(Math.log10(Math.min(...errorPercent))) - 0.1,
              Math.ceil(Math.log10(Math.max(...errorPercent))) + 0.1,
            ],
          },
          yaxis2: { ...linearAxis('Coherence', ''), domain: [0.53, 1], range: [-0.05, 1.08] },
        },
      })}
    />
  );
}
