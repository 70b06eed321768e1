import { Alert, Anchor, Box, Button, Group, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { Link } from 'react-router';
import { api, byId, unwrap } from '../api/client';
import { formatCount, joinFacts } from '../ui/format';
import { notifyDone } from '../ui/notify';

/** The portal works for a moment at each call, and says how much is left. */
async function readAllAgain(stackId: number) {
  const sum = { changed: 0, added: 0, binned: 0 };
  for (let left = 1; left > 0; ) {
    const turn = await unwrap(api.POST('/api/stacks/{id}/misread/read-again', byId(stackId)));
    sum.changed += turn.changed;
    sum.added += turn.added;
    sum.binned += turn.binned;
    left = turn.left;
  }
  return sum;
}

/** Lists the measurements whose files now read differently than when they were stored. */
export function MisreadNotice({ stackId }: { stackId: number }) {
  const queryClient = useQueryClient();
  const queryKey = ['stack', stackId, 'misread'];
  const { data } = useQuery({
    queryKey,
    queryFn: () => unwrap(api.GET('/api/stacks/{id}/misread', byId(stackId))),
    refetchInterval: ({ state }) => (state.data?.unchecked ? 500 : false),
  });
  const readAgain = useMutation({
    mutationFn: () => readAllAgain(stackId),
    onSuccess: ({ changed, added, binned }) =>
      notifyDone(
        joinFacts([
          `${formatCount(changed, 'measurement')} corrected`,
          added > 0 && `${added} added`,
          binned > 0 && `${binned} put in the bin`,
        ]),
      ),
    onSettled: () => queryClient.invalidateQueries({ queryKey }),
  });
  if (!data?.total) return null;
  const { items, total, unchecked } = data;
  return (
    <Alert
      color="yellow"
      icon={<IconAlertTriangle />}
      role="note"
      title={`${formatCount(total, 'measurement')} would now be read differently`}
      style={{ overflowWrap: 'anywhere' }}
    >
      <Group justify="space-between" align="flex-start" gap="xs">
        <Text size="sm" flex="1 1 280px">
          An earlier version of Arcwise misread or left out part of these files. Reading them again replaces the fits
          where values change, and keeps the conditions that you gave.
          {unchecked > 0 && ` Still checking ${unchecked} more.`}
        </Text>
        <Button size="xs" loading={readAgain.isPending} disabled={unchecked > 0} onClick={() => readAgain.mutate()}>
          Read them again
        </Button>
      </Group>
      <Box
        component="ul"
        aria-label="Measurements that now read differently"
        tabIndex={0}
        mah={170}
        mt="xs"
        mb={0}
        pl="md"
        fz="sm"
        style={{ overflowY: 'auto' }}
      >
        {items.map(({ measurementId, name, difference }) => (
          <li key={measurementId}>
            <Anchor component={Link} to={`/measurements/${measurementId}`} inherit c="inherit" underline="always">
              {name}
            </Anchor>
            : {difference}
          </li>
        ))}
        {total > items.length && <li>and {total - items.length} more</li>}
      </Box>
    </Alert>
  );
}
