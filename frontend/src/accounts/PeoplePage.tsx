import { Button, Card, Group, NativeSelect, Text } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api, type Schema, unwrap } from '../api/client';
import { ConfirmModal } from '../ui/ConfirmModal';
import { type Column, DataTable } from '../ui/DataTable';
import { Page } from '../ui/Page';
import { Loaded } from '../ui/states';
import { InviteModal } from './InviteModal';
import { SecretModal } from './SecretModal';
import { ROLES, useUser } from './session';

type Account = Schema<'AccountView'>;

const ROLE_OPTIONS = Object.entries(ROLES).map(([value, { label }]) => ({ value, label }));
const SIGN_IN_METHODS = { password: 'Password', oidc: 'Single sign-on', none: 'Link not used yet' };

export function PeoplePage() {
  const me = useUser()?.username;
  const [inviting, setInviting] = useState(false);
  const [link, setLink] = useState<Schema<'IssuedLink'>>();
  const [disabling, setDisabling] = useState<Account>();
  const [resetting, setResetting] = useState<Account>();
  const accounts = useQuery({ queryKey: ['accounts'], queryFn: () => unwrap(api.GET('/api/admin/accounts')) });

  function settle() {
    setInviting(false);
    setDisabling(undefined);
    setResetting(undefined);
    return accounts.refetch();
  }
  const change = useMutation({
    mutationFn: ({ id, role, disabled, version }: Account) =>
      unwrap(api.PUT('/api/admin/accounts/{id}', { params: { path: { id } }, body: { role, disabled, version } })),
    onSettled: settle,
  });
  const reset = useMutation({
    mutationFn: ({ id }: Account) => unwrap(api.POST('/api/admin/accounts/{id}/reset', { params: { path: { id } } })),
    onSuccess: setLink,
    onSettled: settle,
  });

  const columns: Column<Account>[] = [
    { key: 'name', header: 'Name', sort: (account) => account.displayName, render: (account) => account.displayName },
    { key: 'username', header: 'Username', sort: (account) => account.username, render: (account) => account.username },
    {
      key: 'role',
      header: 'Role',
      sort: (account) => account.role,
      render: (account) =>
        account.username === me ? (
          ROLES[account.role].label
        ) : (
          <NativeSelect
            size="xs"
            w={140}
            aria-label={`Role of ${account.username}`}
            data={ROLE_OPTIONS}
            value={account.role}
            onChange={(event) => change.mutate({ ...account, role: event.currentTarget.value as Account['role'] })}
          />
        ),
    },
    { key: 'access', header: 'Sign-in', sort: accessOf, render: accessOf },
    {
      key: 'actions',
      header: 'Actions',
      align: 'right',
      render: (account) =>
        account.username === me ? (
          <Text size="sm" c="dimmed">
            You
          </Text>
        ) : (
          <Group gap={6} justify="flex-end" wrap="nowrap" miw="max-content">
            {!account.disabled && account.signsInWith === 'none' && (
              <RowButton label="New link" account={account} onClick={reset.mutate} />
            )}
            {!account.disabled && account.signsInWith === 'password' && (
              <RowButton label="Reset password" account={account} onClick={setResetting} />
            )}
            {account.disabled ? (
              <RowButton label="Enable" account={{ ...account, disabled: false }} onClick={change.mutate} />
            ) : (
              <RowButton label="Disable" account={account} onClick={setDisabling} />
            )}
          </Group>
        ),
    },
  ];

  return (
    <Page
      title="People"
      description="Viewers see everything. Members also upload, fit, edit and delete. Administrators also manage people."
      actions={accounts.data && <Button onClick={() => setInviting(true)}>Invite someone</Button>}
    >
      <Card>
        <Loaded query={accounts}>
          {(rows) => (
            <DataTable
              label="People"
              rows={rows}
              columns={columns}
              rowKey={(account) => account.id}
              searchText={(account) => `${account.displayName} ${account.username}`}
            />
          )}
        </Loaded>
      </Card>
      {inviting && (
        <InviteModal
          onClose={() => setInviting(false)}
          onInvited={(issued) => {
            setLink(issued);
            settle();
          }}
        />
      )}
      {link && (
        <SecretModal
          title={`Link for ${link.account.displayName}`}
          label="Link"
          secret={link.url}
          onClose={() => setLink(undefined)}
        >
          Send it to them yourself: Arcwise sends no e-mail. It sets their password, works once, and expires in 7 days.
        </SecretModal>
      )}
      <ConfirmModal
        opened={Boolean(disabling)}
        title="Disable this account?"
        action="Disable"
        busy={change.isPending}
        onConfirm={() => disabling && change.mutate({ ...disabling, disabled: true })}
        onClose={() => setDisabling(undefined)}
      >
        {disabling?.displayName} is signed out at once and their tokens are revoked, also those that test benches use.
        What they uploaded stays.
      </ConfirmModal>
      <ConfirmModal
        opened={Boolean(resetting)}
        title="Reset this password?"
        action="Reset"
        busy={reset.isPending}
        onConfirm={() => resetting && reset.mutate(resetting)}
        onClose={() => setResetting(undefined)}
      >
        {resetting?.displayName} is signed out and the old password stops working. You get a link with which they choose
        a new one.
      </ConfirmModal>
    </Page>
  );
}

function accessOf(account: Account): string {
  return account.disabled ? 'Disabled' : SIGN_IN_METHODS[account.signsInWith];
}

function RowButton({
  label,
  account,
  onClick,
}: {
  label: string;
  account: Account;
  onClick: (account: Account) => void;
}) {
  return (
    <Button
      variant="default"
      size="compact-sm"
      aria-label={`${label}: ${account.username}`}
      onClick={() => onClick(account)}
    >
      {label}
    </Button>
  );
}
