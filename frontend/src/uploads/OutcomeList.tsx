import { Box, Button, Group, Progress, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import { formatCount } from '../ui/format';
import { OutcomeLine } from './OutcomeLine';
import { isPending, isProblem, type Outcome, warningsOf } from './outcomes';
import { useUploadQueue } from './queue';
import type { Fields } from './send';
import { UploadPreviewDialog } from './UploadPreviewDialog';

const LINES_AT_FIRST = 100;

function summary(outcomes: readonly Outcome[]): string {
  const count = (test: (outcome: Outcome) => boolean) => outcomes.filter(test).length;
  const stored = outcomes.flatMap(({ measurements = [] }) => measurements).filter(({ duplicate }) => !duplicate).length;
  const parts: [number, string][] = [
    [stored, `${formatCount(stored, 'measurement')} stored`],
    ...(
      [
        [count(({ status, recordId }) => status === 'stored' && recordId != null), 'taken as time records'],
        [count(({ status }) => status === 'duplicate'), 'already here'],
        [count((outcome) => outcome.status === 'stored' && warningsOf(outcome).length > 0), 'with notes to check'],
        [count(isProblem), 'not read'],
        [count(({ status }) => status === 'held'), 'not sent yet'],
        [count(isPending), 'to go'],
      ] as const
    ).map(([files, words]): [number, string] => [files, `${formatCount(files, 'file')} ${words}`]),
  ];
  return parts.flatMap(([number, text]) => (number > 0 ? text : [])).join(' · ') || 'Nothing stored';
}

/** What needs the user comes first. */
function urgency(outcome: Outcome): number {
  if (outcome.status === 'sending') return 0;
  if (isProblem(outcome)) return 1;
  if (outcome.status === 'used' || outcome.status === 'skipped') return 5;
  return outcome.status === 'waiting' ? 4 : warningsOf(outcome).length > 0 ? 2 : 3;
}

export function OutcomeList({ stackId, retryFields }: { stackId: number; retryFields: Fields }) {
  const { queue, outcomes } = useUploadQueue(stackId);
  const [previewed, setPreviewed] = useState<Outcome>();
  const [lines, setLines] = useState(LINES_AT_FIRST);
  if (outcomes.length === 0) return null;

  const pending = outcomes.filter(isPending).length;
  const held = outcomes.filter(({ status }) => status === 'held');
  const problems = outcomes.filter(isProblem);
  const actions = [
    held.length > 0 && { label: `Store ${formatCount(held.length, 'file')}`, run: () => queue.send(held, retryFields) },
    pending === 0 && problems.length > 0 && { label: 'Try again', run: () => queue.send(problems, retryFields) },
    pending > 0 ? { label: 'Stop', run: () => queue.stop() } : { label: 'Clear the list', run: () => queue.clear() },
  ].filter((action) => action !== false);

  return (
    <Stack gap="xs">
      <Group justify="space-between" gap="xs">
        <Text size="sm" fw={600} role="status">
          {summary(outcomes)}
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
      <Box
        component="ul"
        aria-label="Uploaded files"
        tabIndex={0}
        mah={300}
        m={0}
        p={0}
        style={{ overflowY: 'auto', listStyle: 'none' }}
      >
        {outcomes
          .toSorted((a, b) => urgency(a) - urgency(b))
          .slice(0, lines)
          .map((outcome) => (
            <OutcomeLine key={outcome.path} outcome={outcome} onPreview={() => setPreviewed(outcome)} />
          ))}
        {outcomes.length > lines && (
          <li>
            <Button variant="default" size="xs" my="xs" onClick={() => setLines(Infinity)}>
              Show all {outcomes.length} files
            </Button>
          </li>
        )}
      </Box>
      {previewed && (
        <UploadPreviewDialog
          stackId={stackId}
          outcome={previewed}
          onClose={() => setPreviewed(undefined)}
          onStore={(reading, remember) => {
            const others = remember ? problems.filter(({ path }) => path !== previewed.path) : [];
            queue.send([previewed], { reading: JSON.stringify(reading), remember });
            queue.send(others, { reading: JSON.stringify(reading) });
            setPreviewed(undefined);
          }}
        />
      )}
    </Stack>
  );
}
