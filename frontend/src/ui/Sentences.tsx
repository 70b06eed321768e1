import { List, Text } from '@mantine/core';
import { unbroken } from './format';

/** Warnings from the server: one as it is, several as a list. */
export function Sentences({ children }: { children: readonly string[] }) {
  const distinct = [...new Set(children.map(unbroken))];
  if (distinct.length === 1) return <Text size="sm">{distinct[0]}</Text>;
  return (
    <List size="sm" spacing={4} pr="md">
      {distinct.map((sentence) => (
        <List.Item key={sentence}>{sentence}</List.Item>
      ))}
    </List>
  );
}
