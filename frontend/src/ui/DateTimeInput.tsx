import { TextInput } from '@mantine/core';
import { useState } from 'react';
import { fromLabClock, labTimeZone, toLabClock } from './time';

interface DateTimeInputProps {
  label: string;
  /** An instant. */
  initial: string | null | undefined;
  onChange: (instant: string | null) => void;
}

/** A time on the lab's clock. */
export function DateTimeInput({ label, initial, onChange }: DateTimeInputProps) {
  const [shown] = useState(initial ? toLabClock(initial).replace(/:00$/, '') : '');
  return (
    <TextInput
      type="datetime-local"
      // Seconds are offered only where there are some, since they would then have to be typed.
      step={shown.split(':').length > 2 ? 1 : undefined}
      label={`${label} (${labTimeZone()})`}
      defaultValue={shown}
      onChange={(event) => onChange(fromLabClock(event.currentTarget.value))}
    />
  );
}
