import { Stack, Text } from '@mantine/core';
import type { Schema } from '../api/client';
import { channelName } from '../lab/conditions';
import { type Column, DataTable } from '../ui/DataTable';
import { formatCount, formatNumber } from '../ui/format';
import { Notes } from '../ui/Notes';
import { formatDateTime } from '../ui/time';
import { NUMERIC_CONDITIONS } from './ConditionFields';

type Conditions = Schema<'Conditions'>;
type Change = Schema<'ConditionChange'>;

const SHOWN: { field: keyof Conditions; label: string; text: (conditions: Conditions) => string }[] = [
  { field: 'channel', label: 'Channel', text: ({ channel }) => channelName(channel ?? 'stack') },
  { field: 'measuredAt', label: 'Measured at', text: ({ measuredAt }) => formatDateTime(measuredAt) },
  ...NUMERIC_CONDITIONS.map(({ field, label, unit }) => ({
    field,
    label: `${label} (${unit})`,
    text: (conditions: Conditions) => formatNumber(conditions[field], 5),
  })),
];

/** Old and new values, in the columns that change. */
export function ChangeList({
  changes: { changes, unchanged, unmatched, warnings },
}: {
  changes: Schema<'ConditionChanges'>;
}) {
  const columns: Column<Change>[] = SHOWN.filter(({ field }) =>
    changes.some(({ before, after }) => before[field] !== after[field]),
  ).map(({ field, label, text }) => ({
    key: field,
    header: label,
    render: ({ before, after }) => (
      <Text size="sm" style={{ whiteSpace: 'nowrap' }}>
        {before[field] !== after[field] && before[field] != null && (
          <Text span inherit c="dimmed">
            {text(before)} →{' '}
          </Text>
        )}
        {text(after)}
      </Text>
    ),
  }));
  for (const label of new Set(changes.flatMap(({ after }) => Object.keys(after.own ?? {})))) {
    if (changes.some(({ before, after }) => before.own?.[label] !== after.own?.[label]))
      columns.push({ key: label, header: label, render: ({ after }) => formatNumber(after.own?.[label], 5) });
  }
  const notes = [...warnings];
  if (unmatched.length > 0) {
    notes.push(`Nothing was found for ${formatCount(unmatched.length, 'measurement')}, such as ${unmatched[0]}.`);
  }
  return (
    <Stack gap="xs">
      <Notes tone="caution" sentences={notes} />
      <Text size="sm" fw={600} role="status">
        {changes.length === 0 ? 'Nothing would change' : `${formatCount(changes.length, 'measurement')} will change`}
        {changes.length > 0 && unchanged > 0 && `, and ${unchanged} will stay the same`}
      </Text>
      {changes.length > 0 && (
        <DataTable
          label="Changes"
          rows={changes}
          rowKey={({ measurementId }) => measurementId}
          pageSize={8}
          columns={[
            {
              key: 'name',
              header: 'Measurement',
              render: ({ name }) => (
                <Text size="sm" miw={160} style={{ overflowWrap: 'anywhere' }}>
                  {name}
                </Text>
              ),
            },
            ...columns,
          ]}
        />
      )}
    </Stack>
  );
}
