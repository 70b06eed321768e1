import { Anchor, Breadcrumbs, Card, Group, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { isGone } from '../api/client';
import { Loaded } from './states';

interface PageProps {
  title: string;
  /** The pages above this one, outermost first. */
  parents?: { label: string; to: string }[];
  badges?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Page({ title, parents, badges, description, actions, children }: PageProps) {
  useDocumentTitle(`${title} · Arcwise`);
  return (
    <Stack gap="md">
      <Group justify="space-between" align="flex-start" gap="sm">
        <Stack gap={4} miw={0} flex="1 1 320px">
          {parents && (
            <Breadcrumbs className="no-print" separatorMargin={6}>
              {parents.map(({ label, to }) => (
                <Anchor key={to} component={Link} to={to} size="sm" truncate maw={260} lh={1.5}>
                  {label}
                </Anchor>
              ))}
            </Breadcrumbs>
          )}
          <Group gap="xs">
            <Title order={1}>{title}</Title>
            {badges}
          </Group>
          {description && (
            <Text component="div" size="sm" c="dimmed">
              {description}
            </Text>
          )}
        </Stack>
        {actions && (
          <Group gap="xs" className="no-print" mt={{ sm: parents ? 22 : 0 }}>
            {actions}
          </Group>
        )}
      </Group>
      {children}
    </Stack>
  );
}

interface SectionProps {
  title: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  /** One small control that keeps the corner, also where the actions wrap. */
  corner?: ReactNode;
  children?: ReactNode;
}

/** A titled card: what pages are made of. */
export function Section({ title, description, actions, corner, children }: SectionProps) {
  return (
    <Card component="section" miw={0}>
      <Stack gap="sm">
        <div>
          <Group gap="sm" wrap="nowrap" align="flex-start">
            <Group justify="space-between" gap="xs" mih={30} flex={1} miw={0}>
              <Title order={2}>{title}</Title>
              {actions && (
                <Group gap="sm" className="no-print">
                  {actions}
                </Group>
              )}
            </Group>
            {corner}
          </Group>
          {description && (
            <Text component="div" size="sm" c="dimmed" mt={4} maw={960}>
              {description}
            </Text>
          )}
        </div>
        {children}
      </Stack>
    </Card>
  );
}

/** The loading and error states of a page about one thing, such as a "Stack". */
export function LoadedPage<Data>({
  noun,
  query,
  children,
}: {
  noun: string;
  query: UseQueryResult<Data>;
  children: (data: Data) => ReactNode;
}) {
  const content = (
    <Loaded query={query} height={320}>
      {children}
    </Loaded>
  );
  if (!query.isError || (query.data !== undefined && !isGone(query.error))) return content;
  return (
    <Page title={isGone(query.error) ? `${noun} not found` : noun} parents={[{ label: 'Stacks', to: '/' }]}>
      {content}
      {isGone(query.error) && (
        <Anchor component={Link} to="/bin" size="sm">
          Look in the bin
        </Anchor>
      )}
    </Page>
  );
}
