import { Text, TextInput, type TextInputProps } from '@mantine/core';
import { useState } from 'react';
import { formatQuantity } from './format';
import { parseQuantity } from './parseQuantity';

interface QuantityInputProps extends Omit<TextInputProps, 'value' | 'onChange'> {
  value: number | null | undefined;
  unit: string;
  onChange: (value: number | null) => void;
}

const ADVICE = 'Type a number, such as 0.002, 2e-3 or 2m.';

/** Takes exponents, SI prefixes and a decimal comma, and shows how it read them. Unreadable text blocks the form. */
export function QuantityInput({ value, unit, onChange, ...input }: QuantityInputProps) {
  const [text, setText] = useState(value == null ? '' : String(value));
  const [left, setLeft] = useState(false);
  const read = (typed: string) => (typed.trim() ? parseQuantity(typed, unit) : null);
  const parsed = read(text);
  const echo =
    parsed === null || Number.isNaN(parsed) || String(parsed) === text ? unit : `= ${formatQuantity(parsed, unit, 6)}`;
  return (
    <TextInput
      {...input}
      value={text}
      autoComplete="off"
      error={left && Number.isNaN(parsed) ? ADVICE : undefined}
      rightSectionWidth="auto"
      rightSectionPointerEvents="none"
      rightSection={
        <Text size="xs" c="dimmed" pr="xs">
          {echo}
        </Text>
      }
      onFocus={() => setLeft(false)}
      onBlur={() => setLeft(true)}
      onChange={({ currentTarget }) => {
        const typed = read(currentTarget.value);
        currentTarget.setCustomValidity(Number.isNaN(typed) ? ADVICE : '');
        setText(currentTarget.value);
        if (!Number.isNaN(typed)) onChange(typed);
      }}
    />
  );
}
