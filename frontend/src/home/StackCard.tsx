import { Anchor, Box, Card, Group, Stack, Text, Title } from '@mantine/core';
import { Link } from 'react-router';
import type { Schema } from '../api/client';
import { whenText } from '../history/naming';
import { channelName } from '../lab/conditions';
import { formatCount, joinFacts } from '../ui/format';
import { Prose } from '../ui/Prose';
import { StatusBadge } from '../ui/StatusBadge';
import { Sparkline } from './Sparkline';

export function StackCard({ stack: { id, name, cells, health } }: { stack: Schema<'StackOverview'> }) {
  return (
    <Card component="article" aria-label={name}>
      <Group align="flex-start" gap="md">
        <Stack gap={4} flex="1 1 280px" miw={0}>
          <Group gap="xs">
            <Title order={2}>
              <Anchor component={Link} to={`/stacks/${id}`} inherit>
                {name}
              </Anchor>
            </Title>
            {health && <StatusBadge status={health.status} />}
          </Group>
          <Text size="sm" c="dimmed">
            {joinFacts([
              cells != null && formatCount(cells, 'cell'),
              health ? formatCount(health.measurements, 'measurement') : 'No measurements yet',
              health && health.pending > 0 && `${health.pending} being fitted`,
            ])}
          </Text>
          {health && <LastMeasurement last={health.last} />}
        </Stack>
        {health && (
          <>
            <Box flex="2 1 360px" miw={0}>
              <OpenFindings stackId={id} health={health} />
            </Box>
            <Box w={190}>{health.sparkline && <Sparkline {...health.sparkline} />}</Box>
          </>
        )}
      </Group>
    </Card>
  );
}

function LastMeasurement({ last }: { last: Schema<'LastMeasurement'> }) {
  const timed = last.date != null || last.operatingHours != null;
  return (
    <Text size="sm" c="dimmed" truncate>
      Last:{' '}
      <Anchor component={Link} to={`/measurements/${last.id}`} inherit>
        {timed ? whenText({ hours: last.operatingHours, date: last.date }) : last.name}
      </Anchor>
    </Text>
  );
}

function OpenFindings({ stackId, health }: { stackId: number; health: Schema<'StackHealth'> }) {
  if (health.openFindings === 0) {
    return (
      <>
        <Text size="sm" fw={600}>
          {health.channel !== 'stack' && health.status !== 'normal' && `${channelName(health.channel)}: `}
          {health.headline}
        </Text>
        {health.status === 'watch' && (
          <Text size="sm">
            <Prose>{health.explanation}</Prose>
          </Text>
        )}
        {health.status !== 'watch' && (
          <Text size="sm" c="dimmed">
            No open findings
          </Text>
        )}
      </>
    );
  }
  return (
    <Stack gap={4}>
      {health.findings.map((finding) => (
        <Text size="sm" key={finding.measurementId} c={finding.ongoing ? undefined : 'dimmed'}>
          <Anchor
            component={Link}
            to={`/stacks/${stackId}?tab=history&series=${finding.measurementId}`}
            inherit
            fw={600}
          >
            {finding.who}
          </Anchor>
          : <Prose>{`${finding.headline}, ${finding.when}.`}</Prose>
        </Text>
      ))}
      <Text size="sm" c="dimmed">
        {formatCount(health.openFindings, 'open finding')}
      </Text>
    </Stack>
  );
}
