import { SegmentedControl, Select } from '@mantine/core';
import { useState } from 'react';
import type { Schema } from '../api/client';
import { linearAxis } from '../charts/axes';
import { Chart } from '../charts/Chart';
import type { Trace } from '../charts/figure';
import { areaTrace, scaled } from '../charts/traces';
import { formatCount, formatQuantity, siScale } from '../ui/format';

type Signals = Schema<'RecordSignals'>;
type Signal = Schema<'SignalTrace'>;

/** Prefixes suit short times only: nobody reads kiloseconds. */
function timeScale(spanS: number) {
  if (spanS >= 3 * 3600) return { factor: 1 / 3600, unit: 'h' };
  return spanS >= 1 ? { factor: 1, unit: 's' } : siScale(spanS, 's');
}

function envelope(signal: Signal, step: number, factor: number, colour: string): Trace {
  const time = signal.low.map((_, index) => (index + 0.5) * step);
  const outline = scaled([...signal.high, ...signal.low.toReversed()], factor);
  return { ...areaTrace([...time, ...time.toReversed()], outline, colour, 0.45), line: { width: 1, color: colour } };
}

function excerpt(signal: Signal, step: number, factor: number, colour: string): Trace {
  return {
    type: 'scatter',
    mode: 'lines',
    x: signal.excerpt.map((_, index) => index * step),
    y: scaled(signal.excerpt, factor),
    line: { width: 1.25, color: colour },
    showlegend: false,
    hovertemplate: '%{y:.5~g}<extra></extra>',
  };
}

/** The current above one voltage, for any one of the records that make a spectrum. */
export function SignalsChart({ records, voltage }: { records: Signals[]; voltage: string }) {
  const [part, setPart] = useState('0');
  const [view, setView] = useState('start');
  const record = records[Number(part)] ?? records[0];
  const response = record?.voltages.find(({ name }) => name === voltage) ?? record?.voltages[0];
  if (!record || !response) return null;

  const whole = view === 'whole';
  const time = timeScale(whole ? record.durationS : record.excerptStepS * record.current.excerpt.length);
  const duration = timeScale(record.durationS);
  const step = (whole ? record.spanS : record.excerptStepS) * time.factor;
  const amperes = siScale([...record.current.low, ...record.current.high], 'A');
  const volts = siScale([...response.low, ...response.high], 'V');
  const draw = whole ? envelope : excerpt;
  return (
    <Chart
      title="Signals"
      description={`${formatCount(record.samples, 'sample')} at ${formatQuantity(record.samplingRateHz, 'Hz')}, over ${Number((record.durationS * duration.factor).toPrecision(3))} ${duration.unit}. ${whole ? 'Each band runs from the lowest to the highest value.' : 'The first switches of the current, and the response.'}`}
      controls={
        <SegmentedControl
          size="xs"
          aria-label="Time span"
          data={[
            { value: 'start', label: 'Start' },
            { value: 'whole', label: 'Whole record' },
          ]}
          value={view}
          onChange={setView}
        />
      }
      height={380}
      figure={(palette) => ({
        data: [
          { ...draw(record.current, step, amperes.factor, palette.ink), yaxis: 'y2' },
          draw(response, step, volts.factor, palette.ink),
        ],
        layout: {
          xaxis: { ...linearAxis('Time', time.unit), mirror: 'all' },
          yaxis: { ...linearAxis('Voltage', volts.unit), domain: [0, 0.47] },
          yaxis2: { ...linearAxis('Current', amperes.unit), domain: [0.53, 1] },
        },
      })}
    >
      {records.length > 1 && (
        <Select
          size="xs"
          label="Record"
          maw={260}
          allowDeselect={false}
          data={records.map(({ name }, index) => ({ value: String(index), label: name }))}
          value={part}
          onChange={(value) => setPart(value ?? '0')}
        />
      )}
    </Chart>
  );
}
