import { Box, Button, Group, Progress, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import { formatCount, joinFacts } from '../ui/format';
import { Sentences } from '../ui/Sentences';
import { OutcomeLine } from './OutcomeLine';
import { commonWarnings, isPending, isProblem, type Outcome, warningsOf } from './outcomes';
import { useUploadQueue } from './queue';
import type { Fields } from './send';
import { UploadPreviewDialog } from './UploadPreviewDialog';
import { type Fitted, useFitted } from './useFitted';

/** A list this short is shown whole. A longer one begins with only the files that need the user. */
const FEW = 3;
const LINES_AT_FIRST = 100;

/** `ownNotes`: it has a note that is not said once for many files. */
type Line = { outcome: Outcome; fitted: Fitted; ownNotes: boolean };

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
    files((outcome) => warningsOf(outcome).length > 0, 'with notes to check'),
    files(isProblem, 'not read'),
    files(({ status }) => status === 'skipped', 'skipped'),
    files(({ status }) => status === 'held', 'not sent yet'),
    files(isPending, 'to go'),
  ];
  return joinFacts(parts) || 'Nothing stored';
}

/** The most urgent first. */
const NEEDS_THE_USER: ((line: Line) => boolean)[] = [
  ({ outcome }) => outcome.status === 'sending',
  ({ outcome }) => isProblem(outcome),
  ({ fitted }) => fitted.unreliable.length > 0,
  ({ outcome, ownNotes }) => outcome.status === 'held' || ownNotes,
];

interface OutcomeListProps {
  stackId: number;
  /** The upload options as they stand now, for files that are sent again. */
  retryFields: Fields;
}

export function OutcomeList({ stackId, retryFields }: OutcomeListProps) {
  const { queue, outcomes: answers } = useUploadQueue(stackId);
  const fittedOf = useFitted(stackId);
  const [previewed, setPreviewed] = useState<Outcome>();
  const [showAll, setShowAll] = useState(false);

  const pending = answers.filter(isPending).length;
  // Until the last file is there, a table's rows for those still to come match nothing.
  const outcomes = answers.map((one) => (pending > 0 && one.status === 'used' ? { ...one, warnings: [] } : one));
  const common = commonWarnings(outcomes, FEW);
  const lines = outcomes.map((outcome) => ({
    outcome,
    fitted: fittedOf(outcome),
    ownNotes: warningsOf(outcome).some((warning) => !common.has(warning)),
  }));
  const urgent = new Set(NEEDS_THE_USER.flatMap((needs) => lines.filter(needs)));
  const shown =
    showAll || lines.length <= FEW ? [...new Set([...urgent, ...lines])] : [...urgent].slice(0, LINES_AT_FIRST);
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
      {common.size > 0 && (
        <Sentences>{[...common].map(([warning, files]) => `${formatCount(files, 'file')}: ${warning}`)}</Sentences>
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
          {shown.map(({ outcome, fitted }) => (
            <OutcomeLine key={outcome.path} outcome={outcome} fitted={fitted} onPreview={() => setPreviewed(outcome)} />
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
