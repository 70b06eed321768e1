import { Anchor, Badge, Button, Card, Group, Pagination, SimpleGrid, Stack, Text, TextInput } from '@mantine/core';
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { Link } from 'react-router';
import { api, type Schema, unwrap } from '../api/client';
import { submitting } from '../ui/forms';
import { notifyDone } from '../ui/notify';
import { Page, Section } from '../ui/Page';
import { RowButton } from '../ui/RowButton';
import { Sentences } from '../ui/Sentences';
import { EmptyState, ErrorState, Loaded } from '../ui/states';
import { formatDateTime } from '../ui/time';
import { inboxQuery, ownEmailQuery } from './queries';
import { useFollowing } from './useFollowing';

const PAGE_SIZE = 20;

export function AlertsPage() {
  const queryClient = useQueryClient();
  const [page, setPage] = useState(0);
  const inbox = useQuery(inboxQuery(page, PAGE_SIZE));
  const markSeen = useMutation({
    mutationFn: (throughNumber: number) => unwrap(api.POST('/api/account/alerts/seen', { body: { throughNumber } })),
    onSuccess: () => queryClient.invalidateQueries({ queryKey: ['alerts'] }),
  });
  const latestUnseen = inbox.data?.items.find((entry) => !entry.seen);
  return (
    <Page
      title="Alerts"
      description="New findings and silent benches of the stacks you follow, and backups that failed."
      actions={
        latestUnseen && (
          <Button variant="default" onClick={() => markSeen.mutate(latestUnseen.number)}>
            Mark all as read
          </Button>
        )
      }
    >
      <Card>
        <Loaded query={inbox}>
          {({ items, total }) => (
            <Stack gap="lg">
              {items.map((entry) => (
                <Entry key={entry.number} {...entry} />
              ))}
              {total === 0 && <EmptyState title="No alerts">Follow a stack on its page to hear from it.</EmptyState>}
              {total > PAGE_SIZE && (
                <Pagination total={Math.ceil(total / PAGE_SIZE)} value={page + 1} onChange={(to) => setPage(to - 1)} />
              )}
            </Stack>
          )}
        </Loaded>
      </Card>
      <SimpleGrid cols={{ base: 1, md: 2 }}>
        <Following />
        <OwnEmail />
      </SimpleGrid>
    </Page>
  );
}

function Entry({ message, seen }: Schema<'InboxEntry'>) {
  return (
    <Stack component="article" gap={2} style={{ overflowWrap: 'anywhere' }}>
      <Group gap="xs">
        <Anchor component={Link} to={message.path} fw={600}>
          {message.title}
        </Anchor>
        {!seen && <Badge color="red">New</Badge>}
        <Text size="xs" c="dimmed">
          {formatDateTime(message.raisedAt)}
        </Text>
      </Group>
      <Sentences>{message.sentences}</Sentences>
    </Stack>
  );
}

function Following() {
  const { stacks, change } = useFollowing();
  return (
    <Section title="Stacks you follow" description="You follow the stacks you create.">
      <Loaded query={stacks} height={40}>
        {(followed) =>
          followed.length === 0 ? (
            <Text size="sm">None yet.</Text>
          ) : (
            followed.map(({ id, name }) => (
              <Group key={id} justify="space-between" wrap="nowrap">
                <Anchor component={Link} to={`/stacks/${id}`} size="sm" truncate>
                  {name}
                </Anchor>
                <RowButton label="Unfollow" subject={name} onClick={() => change.mutate({ id, follow: false })} />
              </Group>
            ))
          )
        }
      </Loaded>
    </Section>
  );
}

function OwnEmail() {
  const own = useQuery(ownEmailQuery);
  const save = useMutation({
    mutationFn: (email: string) => unwrap(api.PUT('/api/account/email', { body: { email } })),
    onSuccess: (_, email) => {
      notifyDone(email ? `Your address is ${email}.` : 'You will get no e-mail.');
      return own.refetch();
    },
    meta: { inlineError: true },
  });
  return (
    <Section
      title="E-mail"
      description={
        own.data?.mailSetUp === false
          ? 'This portal has no mail server yet. An administrator can set one.'
          : 'Your alerts also go to this address. Leave it empty for none.'
      }
    >
      <Loaded query={own} height={60}>
        {({ email }) => (
          <form onSubmit={submitting((field) => save.mutate(field('email')))}>
            <Group align="flex-end" gap="xs">
              <TextInput name="email" type="email" label="Your address" defaultValue={email ?? ''} flex="0 1 280px" />
              <Button type="submit" variant="default" loading={save.isPending}>
                Save
              </Button>
            </Group>
          </form>
        )}
      </Loaded>
      <ErrorState error={save.error} />
    </Section>
  );
}
