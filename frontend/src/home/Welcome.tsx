import { Card, Group, SimpleGrid, Text, ThemeIcon } from '@mantine/core';
import { IconChartDots, IconHeartRateMonitor, IconUpload } from '@tabler/icons-react';
import { useCanEdit } from '../accounts/session';
import { NewStackButton } from '../stacks/NewStackButton';
import { EmptyState } from '../ui/states';
import { DemoButton } from './DemoButton';

const STEPS = [
  {
    Icon: IconUpload,
    title: 'Drop spectra on a stack',
    text: 'Files, folders or zips, as your instrument saved them. A single cell is a stack too.',
  },
  {
    Icon: IconChartDots,
    title: 'Read the fit',
    text: 'A circuit is fitted with no starting values, and every number comes with its uncertainty.',
  },
  {
    Icon: IconHeartRateMonitor,
    title: 'Follow its health',
    text: 'From the second spectrum on, you learn whether the stack has changed, and how sure that is.',
  },
];

export function Welcome() {
  const canEdit = useCanEdit();
  return (
    <Card pb="xl">
      <EmptyState
        title="No stacks yet"
        action={
          <Group gap="xs" justify="center" mt="xs">
            <NewStackButton />
            <DemoButton />
          </Group>
        }
      >
        {canEdit
          ? 'Create a stack, or look around first: the demo is a simulated six-cell stack in which one cell fails.'
          : 'Stacks appear here when a member of the lab creates them.'}
      </EmptyState>
      <SimpleGrid cols={{ base: 1, sm: 3 }} spacing="xl" maw={960} mx="auto" mt="md">
        {STEPS.map(({ Icon, title, text }) => (
          <Group key={title} gap="sm" wrap="nowrap" align="flex-start">
            <ThemeIcon variant="light" size={40}>
              <Icon size={22} stroke={1.5} aria-hidden />
            </ThemeIcon>
            <div>
              <Text size="sm" fw={600}>
                {title}
              </Text>
              <Text size="sm" c="dimmed">
                {text}
              </Text>
            </div>
          </Group>
        ))}
      </SimpleGrid>
    </Card>
  );
}
