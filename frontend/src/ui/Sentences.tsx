import { List, Text } from '@mantine/core';
import { Prose } from './Prose';

/** Warnings from the server: one as it is, several as a list. */
export function Sentences({ children }: { children: readonly string[] }) {
  const distinct = [...new Set(children)];
  if (distinct.length === 1)
    return (
      <Text size="sm">
        <Prose>{distinct.join()}</Prose>
      </Text>
    );
  return (
    <List size="sm" spacing={4} pr="md">
      {distinct.map((sentence) => (
        <List.Item key={sentence}>
          <Prose>{sentence}</Prose>
        </List.Item>
      ))}
    </List>
  );
}
