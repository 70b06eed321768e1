import { Button, Code, Group, TextInput } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api, byId, type Schema, unwrap } from '../api/client';
import { ConfirmDialog } from '../ui/ConfirmDialog';
import { CopyDialog } from '../ui/CopyDialog';
import { type Column, DataTable } from '../ui/DataTable';
import { submitting } from '../ui/forms';
import { Section } from '../ui/Page';
import { RowButton } from '../ui/RowButton';
import { EmptyState, ErrorState, Loaded } from '../ui/states';
import { formatDateTime } from '../ui/time';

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
  const revoke = ({ id }: Token) => unwrap(api.DELETE('/api/account/tokens/{id}', byId(id))).finally(tokens.refetch);

  const columns: Column<Token>[] = [
    { key: 'name', header: 'Name', sort: (token) => token.name, render: (token) => token.name },
    {
      key: 'created',
      header: 'Created',
      wideOnly: true,
      sort: (token) => token.createdAt,
      render: (token) => formatDateTime(token.createdAt),
    },
    {
      key: 'used',
      header: 'Last used',
      sort: (token) => token.lastUsedAt,
      render: (token) => (token.lastUsedAt ? formatDateTime(token.lastUsedAt) : 'Never'),
    },
    {
      key: 'revoke',
      header: 'Action',
      align: 'right',
      render: (token) => <RowButton label="Revoke" subject={token.name} onClick={() => setDoomed(token)} />,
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
        <CopyDialog
          title={`Token for ${create.data.name}`}
          label="Token"
          text={create.data.token}
          onClose={create.reset}
        >
          Copy it now: it is not shown again. To upload to stack 1:
          <Code block mt="xs">
            {`curl -H "Authorization: Bearer TOKEN" -F file=@sweep.csv \\\n  ${window.location.origin}/api/stacks/1/measurements`}
          </Code>
        </CopyDialog>
      )}
      {doomed && (
        <ConfirmDialog
          title="Revoke this token?"
          action="Revoke"
          onConfirm={() => revoke(doomed)}
          onClose={() => setDoomed(undefined)}
        >
          Whatever uses “{doomed.name}” is refused from now on.
        </ConfirmDialog>
      )}
    </Section>
  );
}
