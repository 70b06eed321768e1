import { TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { api, type Schema, unwrap } from '../api/client';
import { QuantityInput } from '../ui/QuantityInput';

export const NUMERIC_CONDITIONS = [
  { field: 'operatingHours', name: 'operating-hours', label: 'Operating hours', unit: 'h' },
  { field: 'currentA', name: 'current', label: 'Current', unit: 'A' },
  { field: 'voltageV', name: 'voltage', label: 'Voltage', unit: 'V' },
  { field: 'temperatureC', name: 'temperature', label: 'Temperature', unit: '°C' },
  { field: 'fuelUtilisationPercent', name: 'fuel-utilisation', label: 'Fuel utilisation', unit: '%' },
] as const;

/** The time is as typed: on the lab's clock, without a zone. */
export type TypedConditions = Schema<'Conditions'>;

export function useLabTimeZone(): string | undefined {
  const queryFn = () => unwrap(api.GET('/api/time-zone'));
  return useQuery({ queryKey: ['time-zone'], queryFn, staleTime: Infinity }).data?.timeZone;
}

/** An instant as a clock in the lab shows it, in the form of a datetime-local input. */
export function labClock(instant: string, timeZone: string): string {
  return new Date(instant).toLocaleString('sv-SE', { timeZone: timeZone === 'Z' ? 'UTC' : timeZone }).replace(' ', 'T');
}

interface ConditionFieldsProps {
  value: TypedConditions;
  onChange: (value: TypedConditions) => void;
  /** What an empty field means. */
  placeholder?: string;
}

/** The cells of a grid that the caller lays out. */
export function ConditionFields({ value, onChange, placeholder }: ConditionFieldsProps) {
  const timeZone = useLabTimeZone();
  return (
    <>
      <TextInput
        label="Channel"
        placeholder={placeholder ?? 'Whole stack, or such as cell 3'}
        maxLength={100}
        value={value.channel ?? ''}
        onChange={(event) => onChange({ ...value, channel: event.currentTarget.value || null })}
      />
      <TextInput
        type="datetime-local"
        step={1}
        label={timeZone ? `Measured at (${timeZone})` : 'Measured at'}
        value={value.measuredAt ?? ''}
        onChange={(event) => onChange({ ...value, measuredAt: event.currentTarget.value || null })}
      />
      {NUMERIC_CONDITIONS.map(({ field, label, unit }) => (
        <QuantityInput
          key={field}
          label={label}
          unit={unit}
          placeholder={placeholder}
          value={value[field]}
          onChange={(number) => onChange({ ...value, [field]: number })}
        />
      ))}
    </>
  );
}
