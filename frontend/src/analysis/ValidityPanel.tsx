import { Group, Stack, Text } from '@mantine/core';
import { Chart } from '../charts/Chart';
import { formatCount, formatNumber } from '../ui/format';
import { Section } from '../ui/Page';
import { Prose } from '../ui/Prose';
import { StatusBadge } from '../ui/StatusBadge';
import { Loaded } from '../ui/states';
import { Term } from '../ui/Term';
import { useValidity, type Validity } from './queries';
import { validityFigure } from './validityFigure';

const CONSEQUENCE = {
  doubtful: 'The measurement still counts in the history. Read its resistances with care.',
  invalid:
    'The measurement stays out of the history’s baselines. Leaving out the points at fault, on the Spectrum tab, checks it again.',
};

export function ValidityPanel({ measurementId }: { measurementId: number }) {
  return (
    <Loaded query={useValidity(measurementId)} height={320}>
      {(validity) => (
        <Stack>
          <Section
            title="Kramers-Kronig check"
            description="Whether the cell was steady and linear while it was measured. The check assumes no circuit."
          >
            <Group gap="sm" align="flex-start">
              <StatusBadge status={validity.verdict} size="lg" />
              <Stack flex="1 1 280px" maw={880} gap={4}>
                <Text>
                  <Prose>{validity.summary}</Prose>
                </Text>
                {validity.verdict !== 'valid' && (
                  <Text size="sm" c="dimmed">
                    {CONSEQUENCE[validity.verdict]}
                  </Text>
                )}
              </Stack>
            </Group>
            {validity.noisePercent != null && <Figures validity={validity} />}
          </Section>
          {validity.frequencyHz.length > 0 && (
            <Chart
              title="Kramers-Kronig residuals"
              description="Measured minus the curve, which is the closest steady, linear response. Scatter within the grey band is noise; a wave is not. Open triangles lie beyond the axis."
              figure={(palette) => validityFigure(validity, palette)}
            />
          )}
        </Stack>
      )}
    </Loaded>
  );
}

function Figures({ validity }: { validity: Validity }) {
  return (
    <Group gap="xl" fz="sm" style={{ rowGap: 4 }}>
      <span>
        <Term means="The typical scatter of the points about the curve, as a share of |Z|.">Noise</Term>:{' '}
        {formatNumber(validity.noisePercent, 2)} %
      </span>
      <span>
        <Term means="How far the strongest sign of drift or of a jump stands out of the noise, in standard deviations. Up to 3 is chance. It counts only if it is also large enough to matter.">
          Strongest departure
        </Term>
        : {validity.significance?.toFixed(1)} sd
      </span>
      <span>
        <Term means="Single points far outside their neighbours’ noise. The check ignores them.">Wild</Term>:{' '}
        {formatCount(validity.wildPoints.length, 'point')}
      </span>
    </Group>
  );
}
