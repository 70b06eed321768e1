import { Card, Container, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Logo } from '../ui/Logo';
import { OutageBanner } from '../ui/OutageBanner';

/** The frame of the pages that a stranger sees. */
export function Doorway({
  title,
  description,
  children,
}: {
  title: string;
  description?: string;
  children: ReactNode;
}) {
  useDocumentTitle(`${title} · Arcwise`);
  return (
    <Container component="main" size={440} pt="12vh" pb="xl">
      <Stack align="center" mb="lg">
        <Logo />
      </Stack>
      <OutageBanner />
      <Card p="xl">
        <Stack>
          <div>
            <Title order={1}>{title}</Title>
            {description && (
              <Text size="sm" c="dimmed" mt={4}>
                {description}
              </Text>
            )}
          </div>
          {children}
        </Stack>
      </Card>
    </Container>
  );
}
