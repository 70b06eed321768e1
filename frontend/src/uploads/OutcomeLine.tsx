import { Anchor, Badge, Box, Button, Group, Progress, Text } from '@mantine/core';
import { Link } from 'react-router';
import type { Point } from '../history/queries';
import { formatCount, joinFacts } from '../ui/format';
import { Sentences } from '../ui/Sentences';
import { StatusBadge } from '../ui/StatusBadge';
import { formatDateTime } from '../ui/time';
import { type Outcome, type Status, warningsOf } from './outcomes';
import { RereadButton } from './RereadDialog';
import type { Fitted } from './useFitted';

const BADGES: Record<Status, [label: string, colour: string]> = {
  held: ['Not sent', 'gray'],
  waiting: ['Waiting', 'gray'],
  sending: ['Sending', 'brand'],
  stored: ['Stored', 'teal'],
  duplicate: ['Already here', 'gray'],
  used: ['Conditions', 'teal'],
  skipped: ['Skipped', 'gray'],
  rejected: ['Not read', 'red'],
  failed: ['Failed', 'red'],
};

function contents({ measurements = [], recordId }: Outcome, { pending, unreliable }: Fitted): string {
  const [first] = measurements;
  if (!first) return recordId == null ? '' : 'Time record, being processed';
  const size =
    measurements.length > 1
      ? formatCount(measurements.length, 'spectrum', 'spectra')
      : formatCount(first.points, 'point');
  return joinFacts([
    size,
    first.measuredAt && formatDateTime(first.measuredAt),
    pending > 0 && 'being fitted',
    measurements.length > 1 && unreliable.length > 0 && `${unreliable.length} unreliable`,
  ]);
}

function WhyUnreliable({ point }: { point: Point }) {
  return <Sentences>{[`Stored, but left out of the stack’s verdict. ${point.note ?? ''}`]}</Sentences>;
}

export function OutcomeLine({
  outcome,
  fitted,
  onPreview,
}: {
  outcome: Outcome;
  fitted: Fitted;
  onPreview: () => void;
}) {
  const { path, status, fraction = 0, message, recordId, measurements: [first] = [] } = outcome;
  const [label, colour] = status === 'sending' && fraction === 1 ? ['Reading', 'brand'] : BADGES[status];
  const warnings = warningsOf(outcome);
  const [unreliable] = fitted.unreliable;
  const link =
    recordId != null ? `/records/${recordId}` : first && `/measurements/${unreliable?.measurementId ?? first.id}`;
  return (
    <Box component="li" py={6} pr="xs" style={{ borderTop: '1px solid var(--mantine-color-default-border)' }}>
      <Group gap="xs" align="flex-start">
        <Box w={108}>
          {unreliable ? (
            <StatusBadge status="unreliable" />
          ) : (
            <Badge color={colour} fz="xs">
              {label}
            </Badge>
          )}
        </Box>
        <Box flex="1 1 240px" miw={0} style={{ overflowWrap: 'anywhere' }}>
          <Text size="sm">
            {link ? (
              <Anchor component={Link} to={link} inherit>
                {path}
              </Anchor>
            ) : (
              path
            )}{' '}
            <Text span size="sm" c="dimmed" display="inline-block">
              {contents(outcome, fitted)}
            </Text>
          </Text>
          {status === 'sending' && <Progress size="xs" mt={4} aria-label={`Sending ${path}`} value={100 * fraction} />}
          {unreliable && <WhyUnreliable point={unreliable} />}
          <Box c={status === 'rejected' || status === 'failed' ? undefined : 'dimmed'}>
            {message && <Text size="sm">{message}</Text>}
            {warnings.length > 0 && <Sentences>{warnings}</Sentences>}
          </Box>
        </Box>
        {(status === 'held' || (status === 'rejected' && outcome.mappable)) && (
          <Button variant="default" size="xs" onClick={onPreview}>
            {status === 'held' ? 'Preview' : 'Choose the columns'}
          </Button>
        )}
        {first && recordId == null && <RereadButton measurementId={first.id} />}
      </Group>
    </Box>
  );
}
