import { Card, Group, SimpleGrid, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schema } from '../api/client';
import { Estimate } from '../ui/Estimate';
import { formatEstimate, formatQuantity } from '../ui/format';
import { areaSpecificMeans } from '../ui/glossary';
import { Notes } from '../ui/Notes';
import { Term } from '../ui/Term';
import { ResistanceName, whereRead } from './names';
import type { Curve } from './queries';

type Resistance = Schema<'ReadResistance'>;

interface ResistanceCardProps {
  curve: Curve;
  areaPerCellCm2?: number | null;
  /** What speaks against a usable spectrum; it stands above the numbers. */
  objection?: ReactNode;
}

/** What a measurement's page says first. It needs no fit. */
export function ResistanceCard({ curve, areaPerCellCm2, objection }: ResistanceCardProps) {
  const grid = (ofBands: boolean) => (
    <SimpleGrid cols={3} spacing="xs" flex="1 1 480px" verticalSpacing="sm">
      {Object.entries(curve.resistances)
        .filter(([, { kind }]) => (kind === 'band') === ofBands)
        .map(([name, resistance]) => (
          <Figure key={name} name={name} resistance={resistance} areaCm2={areaPerCellCm2} />
        ))}
    </SimpleGrid>
  );
  return (
    <Card component="section" aria-label="Resistances as measured">
      {curve.usable ? (
        <Stack gap="sm">
          {objection}
          <Group align="flex-start" gap="md">
            {grid(false)}
            {grid(true)}
          </Group>
          <Text component="div" size="sm" c="dimmed">
            As measured, with no circuit assumed, and with{' '}
            <Term means="Given the noise of this spectrum, the true value lies in this range with a probability of 95 %.">
              95 % intervals
            </Term>
            . The noise is about {formatQuantity(curve.noisePercent, '%', 2)} of |Z|.{' '}
            {curve.crossesAxis
              ? 'The ohmic resistance is read where the spectrum crosses the real axis.'
              : 'The spectrum does not cross the real axis at high frequency, so the ohmic resistance is read at its highest usable frequency.'}
          </Text>
          <Notes sentences={curve.warnings} />
        </Stack>
      ) : (
        <Notes tone="unreliable" title="This spectrum cannot be used" sentences={curve.warnings} />
      )}
    </Card>
  );
}

function Figure({ name, resistance, areaCm2 }: { name: string; resistance: Resistance; areaCm2?: number | null }) {
  const small = { base: 'xs', sm: resistance.kind === 'band' ? 'xs' : 'sm' };
  return (
    <div style={{ overflowWrap: 'anywhere' }}>
      <Text component="div" fz={{ base: 'xs', xs: 'sm' }} c="dimmed" mb={2}>
        <ResistanceName name={name} kind={resistance.kind} />
      </Text>
      <Estimate interval={resistance} unit="Ω" prominent={resistance.kind !== 'band'} />
      <Text component="div" fz={small} c="dimmed">
        <div>{whereRead(resistance)}</div>
        {areaCm2 != null && <AreaSpecific resistance={resistance} areaCm2={areaCm2} />}
      </Text>
    </div>
  );
}

function AreaSpecific({ resistance: { median, q025, q975 }, areaCm2 }: { resistance: Resistance; areaCm2: number }) {
  const { value, range } = formatEstimate(
    { median: median * areaCm2, q025: q025 * areaCm2, q975: q975 * areaCm2 },
    'Ω·cm²',
  );
  return <Term means={`${range}. ${areaSpecificMeans(areaCm2)}`}>{value}</Term>;
}
