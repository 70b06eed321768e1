import { Button, Code, FileInput, Group, Tabs, Text, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, skipToken, useMutation, useQuery } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import type { Schema } from '../api/client';
import { FormDialog } from '../ui/FormDialog';
import { formatCount } from '../ui/format';
import { notifyDone } from '../ui/notify';
import { ErrorState } from '../ui/states';
import { ChangeList } from './ChangeList';
import { type ConditionSource, editConditions, keyOf, type Selection } from './conditionEdits';
import { DateOrderSelect } from './DateOrderSelect';
import { OwnConditionFields } from './OwnConditions';
import { TypedEditFields } from './TypedEditFields';

const PLACEHOLDERS = 'date time hours channel current milliamps voltage temperature utilisation'.split(' ');

/** Edits times, channel and conditions, and lists the changes before they are made. */
export function ConditionsDialog({ table, onClose, ...selection }: Selection & { table?: File; onClose: () => void }) {
  const [kind, setKind] = useState<string | null>(table ? 'table' : 'typed');
  const [edit, setEdit] = useState<Schema<'ConditionEdit'> | null>(null);
  const [own, setOwn] = useState<Record<string, number>>({});
  const [file, setFile] = useState(table ?? null);
  const [pattern, setPattern] = useState('');
  const [dateOrder, setDateOrder] = useState<Schema<'DateOrder'> | null>(null);

  const source = useMemo((): ConditionSource | null => {
    if (kind === 'table') return file && { kind, file, dateOrder };
    if (kind === 'names') return pattern.includes('}') ? { kind, pattern, dateOrder } : null;
    return edit || Object.keys(own).length > 0 ? { kind: 'typed', edit: { ...edit, own } } : null;
  }, [kind, edit, own, file, pattern, dateOrder]);
  const [settled] = useDebouncedValue(source, 300);
  const preview = useQuery({
    queryKey: ['condition-changes', selection, keyOf(settled)],
    queryFn: settled ? () => editConditions(selection, settled, true) : skipToken,
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    gcTime: 0,
    retry: false,
  });
  const save = useMutation({
    mutationFn: (chosen: ConditionSource) => editConditions(selection, chosen, false),
    meta: { inlineError: true },
    onSuccess: ({ changes }) => {
      notifyDone(`${formatCount(changes.length, 'measurement')} changed`);
      onClose();
    },
  });
  const shown = source && settled ? preview.data : undefined;
  const count = settled === source && !preview.isFetching ? (shown?.changes.length ?? 0) : 0;
  const { measurementIds } = selection;

  return (
    <FormDialog
      title={`Conditions of ${measurementIds ? formatCount(measurementIds.length, 'measurement') : 'all measurements'}`}
      size={860}
      action={count > 1 ? `Change ${formatCount(count, 'measurement')}` : 'Save'}
      disabled={count === 0}
      mutation={{ ...save, mutate: () => source && save.mutate(source) }}
      onClose={onClose}
    >
      <Tabs value={kind} onChange={setKind}>
        <Tabs.List mb="sm">
          <Tabs.Tab value="typed">By hand</Tabs.Tab>
          <Tabs.Tab value="table">From a table</Tabs.Tab>
          <Tabs.Tab value="names">From file names</Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value="typed">
          <TypedEditFields measurementIds={measurementIds} onChange={setEdit} />
          <OwnConditionFields of="edit" stackId={selection.stackId} values={own} onChange={setOwn} />
        </Tabs.Panel>
        <Tabs.Panel value="table">
          <FileInput
            label="CSV file or workbook"
            placeholder="Choose a file"
            description="It needs a column “file”, and any of measured_at, operating_hours, channel, current_A, voltage_V, temperature_C and fuel_utilisation_percent. Empty cells change nothing."
            value={file}
            onChange={setFile}
          />
        </Tabs.Panel>
        <Tabs.Panel value="names">
          <TextInput
            label="Pattern"
            placeholder="_T{temperature}_{hours}h"
            autoComplete="off"
            value={pattern}
            onChange={(event) => setPattern(event.currentTarget.value)}
          />
          <Text size="sm" c="dimmed" mt={6}>
            Write the part of the name around the values, and <Code>*</Code> for any text. The example reads
            run_T750_120h.csv. Click a value to add it:
          </Text>
          <Group gap={6} mt={6}>
            {PLACEHOLDERS.map((name) => (
              <Button key={name} variant="default" size="compact-xs" onClick={() => setPattern(`${pattern}{${name}}`)}>
                {`{${name}}`}
              </Button>
            ))}
          </Group>
        </Tabs.Panel>
      </Tabs>
      {kind !== 'typed' && <DateOrderSelect value={dateOrder} onChange={setDateOrder} />}
      <ErrorState error={source && preview.error} />
      {shown && <ChangeList changes={shown} />}
    </FormDialog>
  );
}
