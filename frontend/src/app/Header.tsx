import {
  ActionIcon,
  Box,
  Button,
  Container,
  Group,
  Menu,
  UnstyledButton,
  useComputedColorScheme,
  useMantineColorScheme,
} from '@mantine/core';
import { IconMenu2, IconMoon, IconSun } from '@tabler/icons-react';
import { Link, useLocation } from 'react-router';
import { AccountMenu } from '../accounts/AccountMenu';
import { AlertBell } from '../alerts/AlertBell';
import { Logo } from '../ui/Logo';

const sections = [
  { label: 'Stacks', to: '/', covers: /^\/($|stacks|measurements|records)/ },
  { label: 'Compare', to: '/compare', covers: /^\/compare/ },
  { label: 'Simulator', to: '/simulator', covers: /^\/simulator/ },
];

export function Header() {
  const { pathname } = useLocation();
  return (
    <Box
      component="header"
      className="no-print"
      bg="var(--mantine-color-body)"
      style={{ borderBottom: '1px solid var(--mantine-color-default-border)' }}
    >
      <Container size={1360} px={{ base: 'xs', sm: 'lg' }}>
        <Group h={56} gap="xs" wrap="nowrap">
          <UnstyledButton component={Link} to="/" mr="md">
            <Logo />
          </UnstyledButton>
          <Group component="nav" aria-label="Main" gap={4} visibleFrom="sm">
            {sections.map(({ label, to, covers }) => (
              <Button
                key={to}
                component={Link}
                to={to}
                variant={covers.test(pathname) ? 'light' : 'subtle'}
                color={covers.test(pathname) ? undefined : 'gray'}
                aria-current={covers.test(pathname) ? 'true' : undefined}
                px="sm"
              >
                {label}
              </Button>
            ))}
          </Group>
          <Group gap="xs" ml="auto" wrap="nowrap">
            <AlertBell />
            <ColourSchemeSwitch />
            <AccountMenu />
            <Menu position="bottom-end">
              <Menu.Target>
                <ActionIcon variant="default" size="lg" aria-label="Pages" hiddenFrom="sm">
                  <IconMenu2 size={18} />
                </ActionIcon>
              </Menu.Target>
              <Menu.Dropdown>
                {sections.map(({ label, to }) => (
                  <Menu.Item key={to} component={Link} to={to}>
                    {label}
                  </Menu.Item>
                ))}
              </Menu.Dropdown>
            </Menu>
          </Group>
        </Group>
      </Container>
    </Box>
  );
}

function ColourSchemeSwitch() {
  const { setColorScheme } = useMantineColorScheme();
  const other = useComputedColorScheme() === 'dark' ? 'light' : 'dark';
  return (
    <ActionIcon
      variant="subtle"
      color="gray"
      size="lg"
      aria-label={`Use the ${other} theme`}
      onClick={() => setColorScheme(other)}
    >
      {other === 'dark' ? <IconMoon size={18} /> : <IconSun size={18} />}
    </ActionIcon>
  );
}
