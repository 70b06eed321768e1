import { NumberInput, type NumberInputProps } from '@mantine/core';

interface WholeNumberInputProps extends Omit<NumberInputProps, 'value' | 'onChange'> {
  value: number | null | undefined;
  onChange: (value: number | null) => void;
}

/** A count that may be left empty. */
export function WholeNumberInput({ value, onChange, ...input }: WholeNumberInputProps) {
  return (
    <NumberInput
      {...input}
      allowDecimal={false}
      allowNegative={false}
      value={value ?? ''}
      onChange={(typed) => onChange(typed === '' ? null : Number(typed))}
    />
  );
}
