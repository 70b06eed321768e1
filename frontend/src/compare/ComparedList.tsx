import { Anchor, Button, CloseButton, ColorSwatch, Group, Stack, Text } from '@mantine/core';
import { Link } from 'react-router';
import { usePalette } from '../charts/Plot';
import { describeMeasurement } from '../measurements/conditions';
import { StatusBadge } from '../ui/StatusBadge';
import type { Compared } from './compared';

/** The first is the reference. */
export function ComparedList({ compared, onChange }: { compared: Compared[]; onChange: (ids: number[]) => void }) {
  const palette = usePalette();
  const without = (id: number) => compared.map(({ measurement }) => measurement.id).filter((other) => other !== id);
  return (
    <Stack gap="xs">
      {compared.map(({ measurement, fit, letter, colour }, index) => (
        <Group key={measurement.id} gap="xs" justify="space-between">
          <Group gap="xs" wrap="nowrap" flex="1 1 280px" miw={0}>
            <ColorSwatch color={colour(palette)} size={14} withShadow={false} />
            <Text fw={620} w={16} flex="none">
              {letter}
            </Text>
            <div style={{ overflowWrap: 'anywhere' }}>
              <Anchor component={Link} to={`/measurements/${measurement.id}`} size="sm">
                {measurement.name}
              </Anchor>
              <Text size="xs" c="dimmed">
                {measurement.stackName} · {describeMeasurement(measurement)}
              </Text>
            </div>
          </Group>
          <Group gap="xs" className="no-print">
            {!fit && <StatusBadge status="pending">No fit yet</StatusBadge>}
            {fit?.diagnostics?.reliable === false && <StatusBadge status="unreliable" />}
            {index > 0 && (
              <Button
                variant="subtle"
                size="compact-sm"
                onClick={() => onChange([measurement.id, ...without(measurement.id)])}
              >
                Use as reference
              </Button>
            )}
            <CloseButton aria-label={`Remove ${measurement.name}`} onClick={() => onChange(without(measurement.id))} />
          </Group>
        </Group>
      ))}
    </Stack>
  );
}
