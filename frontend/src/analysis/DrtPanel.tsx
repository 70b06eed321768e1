import { Stack, Switch, Table, Text } from '@mantine/core';
import { useState } from 'react';
import { Chart } from '../charts/Chart';
import type { ShownFit } from '../fits/shown';
import { Estimate } from '../ui/Estimate';
import { formatNumber, formatQuantity } from '../ui/format';
import { glossary } from '../ui/glossary';
import { Notes } from '../ui/Notes';
import { Section } from '../ui/Page';
import { peakFrequencyHz } from '../ui/parameters';
import { ScrollingTable } from '../ui/ScrollingTable';
import { ErrorState, Loaded } from '../ui/states';
import { Term } from '../ui/Term';
import { drtFigure, enlargedTopOhm } from './drtFigure';
import { type Drt, useCircuitDrt, useDrt, useValidity } from './queries';

/** The fitted circuit's own distribution is laid over the spectrum's. */
export function DrtPanel({ measurementId, fit }: { measurementId: number; fit?: ShownFit }) {
  const [overlaid, setOverlaid] = useState(true);
  const [enlarged, setEnlarged] = useState(false);
  const circuit = useCircuitDrt(fit?.id);
  const validity = useValidity(measurementId).data;
  const invalid =
    validity?.verdict === 'invalid'
      ? ['This spectrum failed the Kramers-Kronig check, so its peaks may be artefacts.']
      : [];
  return (
    <Loaded query={useDrt(measurementId)} height={360}>
      {(drt) => (
        <Stack>
          <Notes tone="caution" sentences={[...invalid, ...drt.warnings]} />
          <Chart
            title="Distribution of relaxation times (DRT)"
            description="How the polarisation resistance is spread over time constants, with no circuit assumed. Each peak is a process, and its area is that process’s resistance."
            controls={
              <>
                {enlargedTopOhm(drt) !== undefined && (
                  <Switch
                    label="Enlarge small peaks"
                    checked={enlarged}
                    onChange={(event) => setEnlarged(event.currentTarget.checked)}
                  />
                )}
                {fit && (
                  <Switch
                    label="Fitted circuit"
                    checked={overlaid}
                    onChange={(event) => setOverlaid(event.currentTarget.checked)}
                  />
                )}
              </>
            }
            height={400}
            figure={(palette) =>
              drtFigure(
                drt,
                overlaid && fit && circuit.data ? { ...circuit.data, fit } : undefined,
                enlarged ? enlargedTopOhm(drt) : undefined,
                palette,
              )
            }
          >
            <ErrorState error={circuit.error} onRetry={circuit.refetch} />
          </Chart>
          <Peaks drt={drt} />
        </Stack>
      )}
    </Loaded>
  );
}

const SHOULDER =
  'A shoulder has no summit of its own. Two arcs describe the spectrum there better than one, but a single lopsided process can look the same.';

function Peaks({ drt }: { drt: Drt }) {
  const method = drt.peaksByShape
    ? 'Overlapping peaks are separated by their shapes.'
    : 'Peaks are cut at the valleys, so where two overlap, some of one is counted in the other.';
  return (
    <Section
      title="Peaks"
      description={
        drt.peaks.length === 0 ? (
          'The distribution has no peak within the measured range.'
        ) : (
          <>
            Each with its <Term means={glossary.interval}>95 % interval</Term>. {method}
          </>
        )
      }
    >
      {drt.peaks.length > 0 && (
        <ScrollingTable label="Peaks">
          <Table.Thead>
            <Table.Tr>
              <Table.Th>Peak</Table.Th>
              <Table.Th>Time constant τ</Table.Th>
              <Table.Th>Resistance</Table.Th>
              <Table.Th visibleFrom="xs">
                <Term means={glossary.peakFrequency}>Frequency</Term>
              </Table.Th>
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {drt.peaks.map((peak, index) => (
              <Table.Tr key={peak.tauS}>
                <Table.Th scope="row">
                  P{index + 1}
                  {peak.shoulder && (
                    <Text component="div" size="xs" c="dimmed">
                      <Term means={SHOULDER}>shoulder</Term>
                    </Text>
                  )}
                </Table.Th>
                <Table.Td>
                  <Estimate interval={peak.tauIntervalS} unit="s" />
                </Table.Td>
                <Table.Td>
                  <Estimate interval={peak.resistanceIntervalOhm} unit="Ω" />
                </Table.Td>
                <Table.Td visibleFrom="xs">{formatQuantity(peakFrequencyHz(peak.tauS), 'Hz', 2)}</Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </ScrollingTable>
      )}
      <Text size="sm" c="dimmed">
        With a series resistance of {formatQuantity(drt.rsOhm.median, 'Ω')} and an inductance of{' '}
        {formatQuantity(drt.inductanceH.median, 'H', 2)}, the distribution follows the spectrum to{' '}
        {formatNumber(drt.misfitPercent, 2)} %.
      </Text>
    </Section>
  );
}
