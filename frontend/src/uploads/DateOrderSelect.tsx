import { NativeSelect } from '@mantine/core';
import type { Schema } from '../api/client';

type Order = Schema<'DateOrder'>;

const ORDERS = [
  { value: '', label: 'Automatic' },
  { value: 'day-first', label: '4 November' },
  { value: 'month-first', label: '11 April' },
];

export function DateOrderSelect({
  value,
  onChange,
}: {
  value: Order | null | undefined;
  onChange: (order: Order | null) => void;
}) {
  return (
    <NativeSelect
      label="The date 4/11 means"
      data={ORDERS}
      value={value ?? ''}
      onChange={({ currentTarget }) => onChange((currentTarget.value as Order) || null)}
    />
  );
}
