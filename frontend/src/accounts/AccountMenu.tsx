import { ActionIcon, Menu, Text } from '@mantine/core';
import { IconKey, IconListDetails, IconLogout, IconServer, IconTrash, IconUser, IconUsers } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { Link } from 'react-router';
import { api, unwrap } from '../api/client';
import { ROLES, useUser } from './session';

export function AccountMenu() {
  const user = useUser();
  const signOut = useMutation({
    mutationFn: () => unwrap(api.POST('/api/account/sign-out')),
    // A fresh load leaves no data in the tab's memory.
    onSuccess: () => window.location.assign('/'),
  });
  if (!user) return null;
  return (
    <Menu position="bottom-end" width={230}>
      <Menu.Target>
        <ActionIcon variant="default" size="lg" aria-label={`Account of ${user.displayName}`}>
          <IconUser size={18} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>
          <Text size="sm" fw={600} c="var(--mantine-color-text)" truncate>
            {user.displayName}
          </Text>
          {ROLES[user.role].label}
        </Menu.Label>
        <Menu.Item component={Link} to="/account" leftSection={<IconKey size={16} />}>
          Account and tokens
        </Menu.Item>
        <Menu.Item component={Link} to="/bin" leftSection={<IconTrash size={16} />}>
          Bin
        </Menu.Item>
        {user.role === 'administrator' && (
          <>
            <Menu.Item component={Link} to="/admin" leftSection={<IconServer size={16} />}>
              Administration
            </Menu.Item>
            <Menu.Item component={Link} to="/people" leftSection={<IconUsers size={16} />}>
              People
            </Menu.Item>
            <Menu.Item component={Link} to="/audit" leftSection={<IconListDetails size={16} />}>
              Audit log
            </Menu.Item>
          </>
        )}
        <Menu.Divider />
        <Menu.Item leftSection={<IconLogout size={16} />} onClick={() => signOut.mutate()}>
          Sign out
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
