import { Anchor, Badge, Box, Button, Group, Progress, Text } from '@mantine/core';
import { Link } from 'react-router';
import { formatCount, formatDateTime } from '../ui/format';
import { Sentences } from '../ui/Sentences';
import { type Outcome, type Status, warningsOf } from './outcomes';
import { RereadButton } from './RereadButton';

const BADGES: Record<Status, [label: string, colour: string]> = {
  held: ['Not sent', 'gray'],
  waiting: ['Waiting', 'gray'],
  sending: ['Sending', 'blue'],
  stored: ['Stored', 'teal'],
  duplicate: ['Already here', 'gray'],
  used: ['Conditions', 'teal'],
  skipped: ['Skipped', 'gray'],
  rejected: ['Not read', 'red'],
  failed: ['Failed', 'red'],
};

function contents({ measurements = [], recordId }: Outcome): string {
  const [first] = measurements;
  if (!first) return recordId == null ? '' : 'Time record, being processed';
  const size =
    measurements.length > 1
      ? formatCount(measurements.length, 'spectrum', 'spectra')
      : formatCount(first.points, 'point');
  return first.measuredAt ? `${size} · ${formatDateTime(first.measuredAt)}` : size;
}

export function OutcomeLine({ outcome, onPreview }: { outcome: Outcome; onPreview: () => void }) {
  const { path, status, fraction = 0, message, recordId, measurements: [first] = [] } = outcome;
  const [label, colour] = status === 'sending' && fraction === 1 ? ['Reading', 'blue'] : BADGES[status];
  const warnings = status === 'stored' ? warningsOf(outcome) : [];
  const link = recordId != null ? `/records/${recordId}` : first && `/measurements/${first.id}`;
  return (
    <Box component="li" py={6} pr="xs" style={{ borderTop: '1px solid var(--mantine-color-default-border)' }}>
      <Group gap="xs" align="flex-start">
        <Badge variant="light" color={colour} w={104} mt={1}>
          {label}
        </Badge>
        <Box flex="1 1 240px" miw={0} style={{ overflowWrap: 'anywhere' }}>
          <Text size="sm">
            {link ? (
              <Anchor component={Link} to={link} inherit>
                {path}
              </Anchor>
            ) : (
              path
            )}
            <Text span size="sm" c="dimmed" ml="xs">
              {contents(outcome)}
            </Text>
          </Text>
          {status === 'sending' && <Progress size="xs" mt={4} aria-label={`Sending ${path}`} value={100 * fraction} />}
          <Box c={status === 'rejected' || status === 'failed' ? undefined : 'dimmed'}>
            {message && <Text size="sm">{message}</Text>}
            {warnings.length > 0 && <Sentences>{warnings}</Sentences>}
          </Box>
        </Box>
        {(status === 'held' || status === 'rejected') && (
          <Button variant="default" size="xs" onClick={onPreview}>
            {status === 'held' ? 'Preview' : 'Preview and map'}
          </Button>
        )}
        {first && recordId == null && <RereadButton measurementId={first.id} size="xs" />}
      </Group>
    </Box>
  );
}
