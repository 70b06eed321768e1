import { Box, Button, Group, Progress, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import { formatCount, joinFacts } from '../ui/format';
import { OutcomeLine } from './OutcomeLine';
import { isPending, isProblem, type Outcome, warningsOf } from './outcomes';
import { useUploadQueue } from './queue';
import type { Fields } from './send';
import { UploadPreviewDialog } from './UploadPreviewDialog';
import { type Fitted, useFitted } from './useFitted';

/** A list this short is shown whole. A longer one begins with only the files that need the user. */
const FEW = 3;
const LINES_AT_FIRST = 100;

type Line = { outcome: Outcome; fitted: Fitted };

function summary(lines: Line[]): string {
  const outcomes = lines.map(({ outcome }) => outcome);
  const counted = (count: number, noun: string, words: string) => count > 0 && `${formatCount(count, noun)} ${words}`;
  const files = (test: (outcome: Outcome) => boolean, words: string) =>
    counted(outcomes.filter(test).length, 'file', words);
  const stored = outcomes.flatMap(({ measurements = [] }) => measurements).filter(({ duplicate }) => !duplicate);
  const unreliable = lines.flatMap(({ fitted }) => fitted.unreliable).length;
  const parts = [
    counted(stored.length, 'measurement', 'stored'),
    unreliable > 0 && `${stored.length > 0 ? unreliable : formatCount(unreliable, 'measurement')} unreliable`,
    files(({ status, recordId }) => status === 'stored' && recordId != null, 'taken as time records'),
    files(({ status }) => status === 'duplicate', 'already here'),
    files(hasNotes, 'with notes to check'),
    files(isProblem, 'not read'),
    files(({ status }) => status === 'skipped', 'skipped'),
    files(({ status }) => status === 'held', 'not sent yet'),
    files(isPending, 'to go'),
  ];
  return joinFacts(parts) || 'Nothing stored';
}

function hasNotes(outcome: Outcome): boolean {
  return warningsOf(outcome).length > 0;
}

/** The most urgent first. */
const NEEDS_THE_USER: ((line: Line) => boolean)[] = [
  ({ outcome }) => outcome.status === 'sending',
  ({ outcome }) => isProblem(outcome),
  ({ fitted }) => fitted.unreliable.length > 0,
  ({ outcome }) => outcome.status === 'held' || hasNotes(outcome),
];

interface OutcomeListProps {
  stackId: number;
  /** The upload options as they stand now, for files that are sent again. */
  retryFields: Fields;
}

export function OutcomeList({ stackId, retryFields }: OutcomeListProps) {
  const { queue, outcomes } = useUploadQueue(stackId);
  const fittedOf = useFitted(stackId);
  const [previewed, setPreviewed] = useState<Outcome>();
  const [showAll, setShowAll] = useState(false);

  const lines = outcomes.map((outcome) => ({ outcome, fitted: fittedOf(outcome) }));
  const urgent = new Set(NEEDS_THE_USER.flatMap((needs) => lines.filter(needs)));
  const shown =
    showAll || lines.length <= FEW ? [...new Set([...urgent, ...lines])] : [...urgent].slice(0, LINES_AT_FIRST);
  const pending = outcomes.filter(isPending).length;
  const held = outcomes.filter(({ status }) => status === 'held');
  const problems = outcomes.filter(isProblem);
  const actions = [
    shown.length < lines.length && { label: `Show all ${lines.length} files`, run: () => setShowAll(true) },
    held.length > 0 && { label: `Store ${formatCount(held.length, 'file')}`, run: () => queue.send(held, retryFields) },
    pending === 0 && problems.length > 0 && { label: 'Try again', run: () => queue.send(problems, retryFields) },
    pending > 0 ? { label: 'Stop', run: () => queue.stop() } : { label: 'Clear the list', run: () => queue.clear() },
  ].filter((action) => action !== false);

  return (
    <Stack gap="xs">
      <Group justify="space-between" gap="xs">
        <Text size="sm" fw={600} role="status">
          {summary(lines)}
        </Text>
        <Group gap="xs">
          {actions.map(({ label, run }) => (
            <Button key={label} variant="default" size="xs" onClick={run}>
              {label}
            </Button>
          ))}
        </Group>
      </Group>
      {pending > 0 && outcomes.length > 1 && (
        <Progress size="sm" aria-label="Files done" value={100 * (1 - pending / outcomes.length)} />
      )}
      {shown.length > 0 && (
        <Box
          component="ul"
          aria-label="Uploaded files"
          tabIndex={0}
          mah={shown.length > FEW ? 360 : undefined}
          m={0}
          p={0}
          style={{ overflowY: 'auto', listStyle: 'none' }}
        >
          {shown.map((line) => (
            <OutcomeLine key={line.outcome.path} {...line} onPreview={() => setPreviewed(line.outcome)} />
          ))}
        </Box>
      )}
      {previewed && (
        <UploadPreviewDialog
          stackId={stackId}
          outcome={previewed}
          onClose={() => setPreviewed(undefined)}
          onStore={(reading, remember) => {
            const others = remember ? problems.filter(({ path, mappable }) => mappable && path !== previewed.path) : [];
            queue.send([previewed], { reading: JSON.stringify(reading), remember });
            queue.send(others, { reading: JSON.stringify(reading) });
            setPreviewed(undefined);
          }}
        />
      )}
    </Stack>
  );
}
