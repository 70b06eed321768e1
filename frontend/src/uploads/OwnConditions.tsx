import { Button, CloseButton, Group, SimpleGrid, Text, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api, byId, type Schema, unwrap } from '../api/client';
import { FormDialog } from '../ui/FormDialog';
import { QuantityInput } from '../ui/QuantityInput';

type Condition = Schema<'OwnCondition'>;
type Values = Record<string, number>;

function useOwnConditions(stackId: number): Condition[] | undefined {
  return useQuery({
    queryKey: ['stack', stackId, 'own-conditions'],
    queryFn: () => unwrap(api.GET('/api/stacks/{id}/own-conditions', byId(stackId))),
  }).data?.conditions;
}

interface OwnFieldsProps {
  stackId: number;
  values: Values;
  onChange: (values: Values) => void;
  /** An upload takes a value under the condition's name; an edit under its label, which has the unit too. */
  of: 'upload' | 'edit';
}

/** A field for each condition that the stack defines. */
export function OwnConditionFields({ stackId, values, onChange, of }: OwnFieldsProps) {
  const conditions = useOwnConditions(stackId) ?? [];
  if (conditions.length === 0) return null;
  return (
    <SimpleGrid cols={{ base: 1, xs: 2, md: of === 'upload' ? 4 : 3 }} verticalSpacing="xs" mt="xs">
      {conditions.map(({ name, unit }) => {
        const key = unit && of === 'edit' ? `${name} (${unit})` : name;
        const { [key]: value, ...others } = values;
        return (
          <QuantityInput
            key={key}
            label={name}
            unit={unit}
            placeholder={of === 'edit' ? 'Unchanged' : undefined}
            value={value}
            onChange={(typed) => onChange(typed == null ? others : { ...others, [key]: typed })}
          />
        );
      })}
    </SimpleGrid>
  );
}

export function OwnConditionsButton({ stackId }: { stackId: number }) {
  const [opened, { open, close }] = useDisclosure();
  const conditions = useOwnConditions(stackId);
  return (
    <>
      <Button variant="default" disabled={!conditions} onClick={open}>
        Own conditions
      </Button>
      {opened && conditions && <OwnConditionsDialog stackId={stackId} stored={conditions} onClose={close} />}
    </>
  );
}

function OwnConditionsDialog({
  stackId,
  stored,
  onClose,
}: {
  stackId: number;
  stored: Condition[];
  onClose: () => void;
}) {
  // Stored values go by name and unit, so those two are fixed once a condition is saved.
  const [rows, setRows] = useState(stored.map((condition, key) => ({ key, saved: true, condition })));
  const change = (key: number, changes: Partial<Condition>) =>
    setRows(rows.map((row) => (row.key === key ? { ...row, condition: { ...row.condition, ...changes } } : row)));
  const add = () =>
    setRows([
      ...rows,
      { key: (rows.at(-1)?.key ?? 0) + 1, saved: false, condition: { name: '', unit: '%', tolerance: 1 } },
    ]);
  const save = useMutation({
    mutationFn: () =>
      unwrap(
        api.PUT('/api/stacks/{id}/own-conditions', {
          ...byId(stackId),
          body: { conditions: rows.map(({ condition }) => condition) },
        }),
      ),
    meta: { inlineError: true },
    onSuccess: onClose,
  });
  return (
    <FormDialog title="The stack’s own conditions" action="Save" mutation={save} onClose={onClose}>
      <Text size="sm" c="dimmed">
        Such as oxygen, humidity or a flow. Tables, file names and logs can then give them. Spectra that differ by more
        than the tolerance form separate series.
      </Text>
      {rows.map(({ key, saved, condition: { name, unit, tolerance } }) => (
        <Group key={key} gap="xs" align="flex-end" wrap="nowrap">
          <TextInput
            flex={3}
            label="Name"
            required
            disabled={saved}
            maxLength={40}
            value={name}
            onChange={({ currentTarget }) => change(key, { name: currentTarget.value })}
          />
          <TextInput
            flex={2}
            label="Unit"
            disabled={saved}
            maxLength={20}
            value={unit}
            onChange={({ currentTarget }) => change(key, { unit: currentTarget.value })}
          />
          <QuantityInput
            flex={3}
            label="Tolerance"
            unit={unit}
            value={tolerance}
            onChange={(typed) => change(key, { tolerance: typed ?? 0 })}
          />
          <CloseButton
            mb={4}
            aria-label={`Remove ${name}`}
            onClick={() => setRows(rows.filter((row) => row.key !== key))}
          />
        </Group>
      ))}
      <Button variant="default" onClick={add}>
        Add a condition
      </Button>
    </FormDialog>
  );
}
