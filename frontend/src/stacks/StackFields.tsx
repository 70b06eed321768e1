import { NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import type { Schema } from '../api/client';
import { KIND_NAMES } from '../lab/stackFacts';
import { QuantityInput } from '../ui/QuantityInput';
import { WholeNumberInput } from '../ui/WholeNumberInput';

export type StackFacts = Pick<Schema<'StackSettings'>, 'name' | 'cells' | 'activeAreaCm2'> & {
  kind?: Schema<'StackKind'>;
};

/** What is asked of a new stack. */
export function StackFields({
  facts,
  onChange,
}: {
  facts: StackFacts;
  onChange: (changes: Partial<StackFacts>) => void;
}) {
  return (
    <>
      <TextInput
        label="Name"
        required
        data-autofocus
        maxLength={200}
        value={facts.name}
        onChange={(event) => onChange({ name: event.currentTarget.value })}
      />
      <NativeSelect
        label="Kind"
        description="Sets the default bands, the causes named and the circuits offered."
        data={Object.entries(KIND_NAMES).map(([value, label]) => ({ value, label }))}
        value={facts.kind ?? 'solid-oxide-fuel-cell'}
        onChange={(event) => onChange({ kind: event.currentTarget.value as Schema<'StackKind'> })}
      />
      <SimpleGrid cols={2}>
        <WholeNumberInput
          label="Cells"
          placeholder="Optional"
          value={facts.cells}
          onChange={(cells) => onChange({ cells })}
        />
        <QuantityInput
          label="Active area of a cell"
          placeholder="Optional"
          unit="cm²"
          value={facts.activeAreaCm2}
          onChange={(activeAreaCm2) => onChange({ activeAreaCm2 })}
        />
      </SimpleGrid>
    </>
  );
}
