import { Button, Card, Group, NativeSelect, Text } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api, byId, type Schema, unwrap } from '../api/client';
import { ConfirmDialog } from '../ui/ConfirmDialog';
import { CopyDialog } from '../ui/CopyDialog';
import { type Column, DataTable } from '../ui/DataTable';
import { Page } from '../ui/Page';
import { RowButton } from '../ui/RowButton';
import { Loaded } from '../ui/states';
import { InviteDialog } from './InviteDialog';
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

  const save = ({ id, role, disabled, version }: Account) =>
    unwrap(
      api.PUT('/api/admin/accounts/{id}', { params: { path: { id } }, body: { role, disabled, version } }),
    ).finally(accounts.refetch);
  const issueLink = ({ id }: Account) =>
    unwrap(api.POST('/api/admin/accounts/{id}/reset', byId(id)))
      .then(setLink)
      .finally(accounts.refetch);
  const change = useMutation({ mutationFn: save });
  const reset = useMutation({ mutationFn: issueLink });

  const columns: Column<Account>[] = [
    { key: 'name', header: 'Name', sort: (account) => account.displayName, render: (account) => account.displayName },
    {
      key: 'username',
      header: 'Username',
      wideOnly: true,
      sort: (account) => account.username,
      render: (account) => account.username,
    },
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
            w={{ base: 100, sm: 140 }}
            aria-label={`Role of ${account.username}`}
            data={ROLE_OPTIONS}
            value={account.role}
            onChange={(event) => change.mutate({ ...account, role: event.currentTarget.value as Account['role'] })}
          />
        ),
    },
    { key: 'access', header: 'Sign-in', wideOnly: true, sort: accessOf, render: accessOf },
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
          <Group gap={6} justify="flex-end">
            {!account.disabled && account.signsInWith === 'none' && (
              <RowButton label="New link" subject={account.username} onClick={() => reset.mutate(account)} />
            )}
            {!account.disabled && account.signsInWith === 'password' && (
              <RowButton label="Reset password" subject={account.username} onClick={() => setResetting(account)} />
            )}
            {account.disabled ? (
              <RowButton
                label="Enable"
                subject={account.username}
                onClick={() => change.mutate({ ...account, disabled: false })}
              />
            ) : (
              <RowButton label="Disable" subject={account.username} onClick={() => setDisabling(account)} />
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
        <InviteDialog
          onClose={() => setInviting(false)}
          onInvited={(issued) => {
            setLink(issued);
            setInviting(false);
            void accounts.refetch();
          }}
        />
      )}
      {link && (
        <CopyDialog
          title={`Link for ${link.account.displayName}`}
          label="Link"
          text={link.url}
          onClose={() => setLink(undefined)}
        >
          {link.mailError && `${link.mailError}. `}
          {link.mailed ? `It was mailed to ${link.account.email}.` : 'Send it to them yourself.'} It sets their
          password, works once, and expires in 7 days.
        </CopyDialog>
      )}
      {disabling && (
        <ConfirmDialog
          title="Disable this account?"
          action="Disable"
          onConfirm={() => save({ ...disabling, disabled: true })}
          onClose={() => setDisabling(undefined)}
        >
          {disabling.displayName} is signed out at once and their tokens are revoked, also those that test benches use.
          What they uploaded stays.
        </ConfirmDialog>
      )}
      {resetting && (
        <ConfirmDialog
          title="Reset this password?"
          action="Reset"
          onConfirm={() => issueLink(resetting)}
          onClose={() => setResetting(undefined)}
        >
          {resetting.displayName} is signed out and the old password stops working. You get a link with which they
          choose a new one.
        </ConfirmDialog>
      )}
    </Page>
  );
}

function accessOf(account: Account): string {
  return account.disabled ? 'Disabled' : SIGN_IN_METHODS[account.signsInWith];
}
