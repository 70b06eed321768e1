import { Checkbox, Group, SimpleGrid, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { Schema } from '../api/client';
import { type Measurement, measurementQuery } from '../lab/measurementQueries';
import { QuantityInput } from '../ui/QuantityInput';
import { Loaded } from '../ui/states';
import { ConditionFields, NUMERIC_CONDITIONS } from './ConditionFields';

type Edit = Schema<'ConditionEdit'>;
type OnChange = (edit: Edit) => void;

const CONDITIONS = [
  { field: 'channel', name: 'channel', label: 'Channel' },
  { field: 'measuredAt', name: 'measured-at', label: 'Time' },
  ...NUMERIC_CONDITIONS,
] as const;

/** One measurement shows its values to be edited; for several, an empty field leaves each as it is. */
export function TypedEditFields({ measurementIds, onChange }: { measurementIds?: number[]; onChange: OnChange }) {
  const only = measurementIds?.length === 1 ? measurementIds[0] : undefined;
  return only === undefined ? <ForSeveral onChange={onChange} /> : <LoadedOne id={only} onChange={onChange} />;
}

function ForSeveral({ onChange }: { onChange: OnChange }) {
  const [edit, setEdit] = useState<Edit>({});
  const change = (changes: Edit) => {
    setEdit({ ...edit, ...changes });
    onChange({ ...edit, ...changes });
  };
  return (
    <Stack gap="sm">
      <SimpleGrid cols={{ base: 1, xs: 2, sm: 3 }} verticalSpacing="xs">
        <ConditionFields value={edit} onChange={change} placeholder="Unchanged" />
        <QuantityInput
          label="Move the times by"
          placeholder="For a wrong clock"
          unit="h"
          value={edit.shiftHours}
          onChange={(shiftHours) => change({ shiftHours })}
        />
      </SimpleGrid>
      <Checkbox.Group
        label="Remove"
        value={edit.clear ?? []}
        onChange={(names) => change({ clear: names as Schema<'ConditionName'>[] })}
      >
        <Group gap="sm" mt={4}>
          {CONDITIONS.map(({ name, label }) => (
            <Checkbox key={name} size="xs" value={name} label={label} aria-label={`Remove ${label.toLowerCase()}`} />
          ))}
        </Group>
      </Checkbox.Group>
    </Stack>
  );
}

function LoadedOne({ id, onChange }: { id: number; onChange: OnChange }) {
  const query = useQuery(measurementQuery(id));

  return <Loaded query={query}>{(measurement) => <ForOne measurement={measurement} onChange={onChange} />}</Loaded>;
}

function ForOne({ measurement, onChange }: { measurement: Measurement; onChange: OnChange }) {
  // As first seen, so that a colleague's edit in the meantime is refused and not overwritten.
  const [read] = useState(measurement);
  const [typed, setTyped] = useState<Schema<'Conditions'>>(read);
  const change = (next: Schema<'Conditions'>) => {
    const edited = CONDITIONS.filter(({ field }) => next[field] !== read[field]);
    setTyped(next);
    onChange({
      ...Object.fromEntries(edited.map(({ field }) => [field, next[field]])),
      clear: edited.filter(({ field }) => next[field] == null).map(({ name }) => name),
      versions: { [read.id]: read.version },
    });
  };
  return (
    <SimpleGrid cols={{ base: 1, xs: 2, sm: 3 }} verticalSpacing="xs">
      <ConditionFields value={typed} onChange={change} />
    </SimpleGrid>
  );
}
