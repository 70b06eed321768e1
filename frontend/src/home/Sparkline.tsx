import { Text } from '@mantine/core';
import type { Schema } from '../api/client';
import { extent } from '../charts/axes';
import { usePalette } from '../charts/Plot';
import { formatNumber } from '../ui/format';
import { Prose } from '../ui/Prose';

const WIDTH = 150;
const HEIGHT = 40;
const MARGIN = 4;
/** The height stands for at least this share of the value, so that a steady stack's scatter looks flat. */
const LEAST_RANGE = 0.1;

export function Sparkline({ label, values }: Schema<'Sparkline'>) {
  const { estimate } = usePalette();
  const [low, high] = extent(values);
  const range = Math.max(high - low, LEAST_RANGE * high);
  const x = (index: number) => MARGIN + (index * (WIDTH - 2 * MARGIN)) / (values.length - 1);
  const y = (value: number) => HEIGHT / 2 - ((value - (low + high) / 2) / range) * (HEIGHT - 2 * MARGIN);
  const [first = 1, last = 1] = [values[0], values.at(-1)];
  const percent = Math.round(1000 * (last / first - 1)) / 10;
  return (
    <div>
      <svg width={WIDTH} height={HEIGHT} role="img" aria-label={`${label} over time`} display="block">
        <polyline
          points={values.map((value, index) => `${x(index)},${y(value)}`).join(' ')}
          fill="none"
          stroke={estimate}
          strokeWidth={1.5}
          strokeLinejoin="round"
        />
        <circle cx={x(values.length - 1)} cy={y(last)} r={2.5} fill={estimate} />
      </svg>
      <Text size="xs" c="dimmed">
        <Prose>{label}</Prose> {percent > 0 && '+'}
        {formatNumber(percent, 2)}&nbsp;%, first to last
      </Text>
    </div>
  );
}
