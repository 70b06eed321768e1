import { SimpleGrid } from '@mantine/core';
import type { Schema } from '../api/client';
import { QuantityInput } from '../ui/QuantityInput';

type Settings = Schema<'WaveletSettings'>;

const USUAL_WIDTH = 6;

export function WaveletFields({ settings, onChange }: { settings: Settings; onChange: (settings: Settings) => void }) {
  const limit = (name: 'minFrequencyHz' | 'maxFrequencyHz', label: string) => (
    <QuantityInput
      label={label}
      unit="Hz"
      placeholder="Automatic"
      value={settings[name]}
      onChange={(value) => onChange({ ...settings, [name]: value })}
    />
  );
  return (
    <>
      <SimpleGrid cols={2} spacing="xs">
        {limit('minFrequencyHz', 'Lowest frequency')}
        {limit('maxFrequencyHz', 'Highest frequency')}
      </SimpleGrid>
      <QuantityInput
        label="Wavelet width ω₀"
        description="From 6 to 24. A wider wavelet gives more points, each noisier, and does not reach as low."
        inputWrapperOrder={['label', 'input', 'description', 'error']}
        unit=""
        placeholder={String(USUAL_WIDTH)}
        value={settings.omega0}
        onChange={(omega0) => onChange({ ...settings, omega0: omega0 ?? USUAL_WIDTH })}
      />
    </>
  );
}
