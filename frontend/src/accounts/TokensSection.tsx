import { Button, Code, Group, TextInput } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api, type Schema, unwrap } from '../api/client';
import { ConfirmModal } from '../ui/ConfirmModal';
import { type Column, DataTable } from '../ui/DataTable';
import { formatDateTime } from '../ui/format';
import { Section } from '../ui/Page';
import { EmptyState, ErrorState, Loaded } from '../ui/states';
import { submitting } from './forms';
import { SecretModal } from './SecretModal';

type Token = Schema<'TokenView'>;

export function TokensSection() {
  const [name, setName] = useState('');
  const [doomed, setDoomed] = useState<Token>();
  const tokens = useQuery({ queryKey: ['tokens'], queryFn: () => unwrap(api.GET('/api/account/tokens')) });
  const create = useMutation({
    mutationFn: () => unwrap(api.POST('/api/account/tokens', { body: { name } })),
    onSuccess: () => {
      setName('');
      return tokens.refetch();
    },
    meta: { inlineError: true },
  });
  const revoke = useMutation({
    mutationFn: (id: number) => unwrap(api.DELETE('/api/account/tokens/{id}', { params: { path: { id } } })),
    onSettled: () => {
      setDoomed(undefined);
      return tokens.refetch();
    },
  });

  const columns: Column<Token>[] = [
    { key: 'name', header: 'Name', render: (token) => token.name },
    { key: 'created', header: 'Created', render: (token) => formatDateTime(token.createdAt) },
    {
      key: 'used',
      header: 'Last used',
      render: (token) => (token.lastUsedAt ? formatDateTime(token.lastUsedAt) : 'Never'),
    },
    {
      key: 'revoke',
      header: 'Action',
      align: 'right',
      render: (token) => (
        <Button
          variant="default"
          size="compact-sm"
          aria-label={`Revoke ${token.name}`}
          onClick={() => setDoomed(token)}
        >
          Revoke
        </Button>
      ),
    },
  ];

  return (
    <Section
      title="API tokens"
      description="A token lets a test bench or a script act in your name, with your role. Give each its own, so that you can revoke one alone."
    >
      <form onSubmit={submitting(() => create.mutate())}>
        <Group align="flex-end" gap="xs">
          <TextInput
            label="What the token is for"
            placeholder="Test bench 2"
            value={name}
            onChange={(event) => setName(event.currentTarget.value)}
            required
            withAsterisk={false}
            maxLength={100}
            w={260}
          />
          <Button type="submit" loading={create.isPending}>
            Create a token
          </Button>
        </Group>
      </form>
      <ErrorState error={create.error} />
      <Loaded query={tokens} height={80}>
        {(rows) => (
          <DataTable
            label="Tokens"
            rows={rows}
            columns={columns}
            rowKey={(token) => token.id}
            empty={<EmptyState title="You have no tokens" />}
          />
        )}
      </Loaded>
      {create.data && (
        <SecretModal
          title={`Token for ${create.data.name}`}
          label="Token"
          secret={create.data.token}
          onClose={create.reset}
        >
          Copy it now: it is not shown again. To upload to stack 1:
          <Code block mt="xs">
            {`curl -H "Authorization: Bearer TOKEN" -F file=@sweep.csv \\\n  ${window.location.origin}/api/stacks/1/measurements`}
          </Code>
        </SecretModal>
      )}
      <ConfirmModal
        opened={Boolean(doomed)}
        title="Revoke this token?"
        action="Revoke"
        busy={revoke.isPending}
        onConfirm={() => doomed && revoke.mutate(doomed.id)}
        onClose={() => setDoomed(undefined)}
      >
        Whatever uses “{doomed?.name}” is refused from now on.
      </ConfirmModal>
    </Section>
  );
}
