import { Box, Button, Group, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconFolderSearch } from '@tabler/icons-react';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useCanEdit } from '../accounts/session';
import { api, byId, type Schema, unwrap } from '../api/client';
import { type Column, DataTable } from '../ui/DataTable';
import { Dialog, DialogFooter } from '../ui/Dialog';
import { formatCount, joinFacts } from '../ui/format';
import { Notes } from '../ui/Notes';
import { TwoLines } from '../ui/TwoLines';
import { formatDateTime } from '../ui/time';

/** A share that hangs sends no event. */
const REFRESH_MS = 30_000;

const COLUMNS: Column<Schema<'WatchedFile'>>[] = [
  {
    key: 'file',
    header: 'File',
    render: ({ name, reason }) => (
      <Box style={{ overflowWrap: 'anywhere' }}>
        <TwoLines detail={reason}>{name}</TwoLines>
      </Box>
    ),
  },
  { key: 'when', header: 'Read', wideOnly: true, render: ({ readAt }) => formatDateTime(readAt) },
];

/** How a stack's watched folder is doing. */
export function WatchPanel({ stackId }: { stackId: number }) {
  const canEdit = useCanEdit();
  const [listing, list] = useDisclosure();
  const { data: watch, refetch } = useQuery({
    queryKey: ['stack', stackId, 'watch'],
    queryFn: () => unwrap(api.GET('/api/stacks/{id}/watch', byId(stackId))),
    refetchInterval: REFRESH_MS,
  });
  const retry = useMutation({
    mutationFn: () => unwrap(api.POST('/api/stacks/{id}/watch/retry', byId(stackId))),
    onSuccess: () => refetch().then(list.close),
  });
  if (!watch) return null;
  const { folder, lastFile, waiting, problem, refused, refusedCount } = watch;
  return (
    <Stack gap="xs" className="no-print">
      <Group gap="xs">
        <Group gap={6} wrap="nowrap" align="flex-start" miw={0}>
          <IconFolderSearch size={18} style={{ flexShrink: 0 }} />
          <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
            {joinFacts([
              `Watching ${folder}`,
              lastFile ? `last file ${lastFile.name}, ${formatDateTime(lastFile.readAt)}` : 'no file yet',
              waiting > 0 && `${formatCount(waiting, 'file')} being written or waiting`,
            ])}
          </Text>
        </Group>
        {refusedCount > 0 && (
          <Button variant="default" size="compact-xs" onClick={list.open}>
            {formatCount(refusedCount, 'file')} refused
          </Button>
        )}
      </Group>
      {problem && <Notes tone="caution" title="No files can come in" sentences={[problem]} />}
      {listing && (
        <Dialog title="Refused files" size="xl" onClose={list.close}>
          <Stack gap="sm">
            <Text size="sm">
              A file is read again when it changes. If its columns need choosing, upload one such file yourself, let the
              stack remember the reading, and try again.
              {refusedCount > refused.length && ` These are the latest ${refused.length}.`}
            </Text>
            <DataTable label="Refused files" rows={refused} columns={COLUMNS} rowKey={({ name }) => name} />
            {canEdit && (
              <DialogFooter>
                <Button loading={retry.isPending} onClick={() => retry.mutate()}>
                  Try them again
                </Button>
              </DialogFooter>
            )}
          </Stack>
        </Dialog>
      )}
    </Stack>
  );
}
