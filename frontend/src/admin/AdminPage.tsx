import { Button, Progress, SimpleGrid, Stack, Text } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { api, type Schema, unwrap } from '../api/client';
import { formatBytes } from '../ui/bytes';
import { type Column, DataTable } from '../ui/DataTable';
import { formatCount, joinFacts } from '../ui/format';
import { Notes } from '../ui/Notes';
import { Page, Section } from '../ui/Page';
import { Loaded } from '../ui/states';
import { TwoLines } from '../ui/TwoLines';
import { formatDateTime } from '../ui/time';
import { UrlTabs } from '../ui/UrlTabs';
import { DeliveryLog } from './DeliveryLog';
import { MailSection, WebhooksSection } from './Destinations';

type Status = Schema<'SystemStatus'>;

const REFRESH_MS = 3000;
const DISK_COLOURS = { ok: undefined, low: 'yellow', full: 'red' };

export function AdminPage() {
  const query = useQuery({
    queryKey: ['system'],
    queryFn: () => unwrap(api.GET('/api/admin/status')),
    refetchInterval: REFRESH_MS,
  });
  const known = query.data;
  return (
    <Page
      title="Administration"
      description={known && joinFacts([`Arcwise ${known.version}`, `PostgreSQL ${known.databaseVersion}`])}
    >
      <Loaded query={query}>
        {(status) => (
          <UrlTabs
            initial="system"
            tabs={[
              {
                value: 'system',
                label: 'System',
                panel: (
                  <Stack>
                    <SimpleGrid cols={{ base: 1, md: 2 }}>
                      <Backups backup={status.backup} onStarted={query.refetch} />
                      <Disks {...status} />
                    </SimpleGrid>
                    <Queue {...status} />
                  </Stack>
                ),
              },
              {
                value: 'alerts',
                label: 'Webhooks and e-mail',
                panel: (
                  <Stack>
                    <WebhooksSection />
                    <MailSection {...status} />
                    <DeliveryLog />
                  </Stack>
                ),
              },
            ]}
          />
        )}
      </Loaded>
    </Page>
  );
}

function Backups({ backup, onStarted }: { backup: Status['backup']; onStarted: () => Promise<unknown> }) {
  const start = useMutation({ mutationFn: () => unwrap(api.POST('/api/admin/backups')), onSuccess: onStarted });
  const { keep, backups, failure, sameDisk, running, disk } = backup;
  const [last] = backups;
  const cautions = [
    failure && `The backup of ${formatDateTime(failure.failedAt)} failed. ${failure.reason}`,
    keep === 0 && 'Automatic backups are off, because ARCWISE_BACKUP_KEEP is 0.',
    keep > 0 &&
      sameDisk &&
      'The backups are on the same disk as the database, and would be lost with it. Set ARCWISE_BACKUP_DIR to a folder on another disk.',
  ];
  return (
    <Section
      title="Backups"
      description={keep > 0 && `One is made each day and before each upgrade. The latest ${keep} of each are kept.`}
      actions={
        keep > 0 && (
          <Button variant="default" size="xs" loading={start.isPending || running} onClick={() => start.mutate()}>
            Back up now
          </Button>
        )
      }
    >
      <Text size="sm" component="div" style={{ overflowWrap: 'anywhere' }}>
        <TwoLines detail={`${formatCount(backups.length, 'backup')} in ${disk.folder}`}>
          {last ? `Last backup: ${formatDateTime(last.madeAt)}, ${formatBytes(last.bytes)}` : 'No backup yet'}
        </TwoLines>
      </Text>
      <Notes tone="caution" sentences={cautions.filter((caution) => typeof caution === 'string')} />
    </Section>
  );
}

function Disks({ disks, backup, databaseBytes }: Status) {
  return (
    <Section title="Disks" description={`The database takes ${formatBytes(databaseBytes)}.`}>
      {[...disks, ...(backup.sameDisk ? [] : [backup.disk])].map(({ holds, folder, freeBytes, totalBytes, state }) => (
        <Stack key={holds} gap={4} fz="sm" style={{ overflowWrap: 'anywhere' }}>
          <div>
            <TwoLines detail={folder}>
              For {holds}: {formatBytes(freeBytes)} of {formatBytes(totalBytes)} free
            </TwoLines>
          </div>
          <Progress
            aria-label={`Use of the disk for ${holds}`}
            value={totalBytes && 100 * (1 - freeBytes / totalBytes)}
            color={DISK_COLOURS[state]}
          />
        </Stack>
      ))}
    </Section>
  );
}

const INSTANCE_COLUMNS: Column<Schema<'RunningInstance'>>[] = [
  { key: 'host', header: 'Instance', render: ({ host, pid }) => <TwoLines detail={`process ${pid}`}>{host}</TwoLines> },
  { key: 'busy', header: 'Workers', render: ({ busy, threads }) => (threads ? `${busy} of ${threads} busy` : 'None') },
  { key: 'since', header: 'Connected since', render: ({ connectedAt }) => formatDateTime(connectedAt) },
];

function Queue({ queue, instances }: Status) {
  return (
    <Section
      title="Queue and workers"
      description={joinFacts([
        `${formatCount(queue.waiting, 'job')} waiting`,
        `${queue.running} running`,
        queue.failing > 0 && `${queue.failing} failed and to be tried again`,
        queue.oldestQueuedAt && `the oldest from ${formatDateTime(queue.oldestQueuedAt)}`,
      ])}
    >
      {instances.every((instance) => instance.threads === 0) && (
        <Notes tone="caution" sentences={['No instance has workers, so nothing is fitted. Check ARCWISE_WORKERS.']} />
      )}
      <DataTable
        label="Instances"
        rows={instances}
        columns={INSTANCE_COLUMNS}
        rowKey={({ host, pid, connectedAt }) => `${host} ${pid} ${connectedAt}`}
      />
    </Section>
  );
}
