import { ActionIcon, Box, CloseButton, Group, Text, Tooltip } from '@mantine/core';
import { IconArrowBarToUp } from '@tabler/icons-react';
import { useValidity } from '../analysis/queries';
import { usePalette } from '../charts/Plot';
import { describeConditions } from '../lab/conditions';
import { MeasurementLink } from '../lab/MeasurementLink';
import { StatusBadge } from '../ui/StatusBadge';
import type { Compared } from './compared';

function IfInvalid({ measurementId }: { measurementId: number }) {
  const invalid = useValidity(measurementId).data?.verdict === 'invalid';
  return invalid && <StatusBadge status="invalid">Kramers-Kronig: invalid</StatusBadge>;
}

/** The first is the reference. */
export function ComparedList({ compared, onChange }: { compared: Compared[]; onChange: (ids: number[]) => void }) {
  const palette = usePalette();
  const without = (id: number) => compared.map(({ measurement }) => measurement.id).filter((other) => other !== id);
  return compared.map(({ measurement, curve, letter, colour }, index) => (
    <Group key={measurement.id} gap="xs" wrap="nowrap" align="flex-start">
      <Text fw={620} w={26} pl={6} flex="none" style={{ borderLeft: `4px solid ${colour(palette)}` }}>
        {letter}
      </Text>
      <Box flex={1} miw={0}>
        <MeasurementLink id={measurement.id} name={measurement.name} />
        <Text size="xs" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
          {measurement.stackName} · {describeConditions(measurement)}
        </Text>
        {curve.usable ? (
          <IfInvalid measurementId={measurement.id} />
        ) : (
          <StatusBadge status="failed">Not usable</StatusBadge>
        )}
      </Box>
      <Group gap={0} wrap="nowrap" className="no-print">
        {index > 0 && (
          <Tooltip label="Use as the reference">
            <ActionIcon
              variant="subtle"
              color="gray"
              aria-label={`Use ${measurement.name} as the reference`}
              onClick={() => onChange([measurement.id, ...without(measurement.id)])}
            >
              <IconArrowBarToUp size={16} />
            </ActionIcon>
          </Tooltip>
        )}
        <CloseButton aria-label={`Remove ${measurement.name}`} onClick={() => onChange(without(measurement.id))} />
      </Group>
    </Group>
  ));
}
