import { TextInput } from '@mantine/core';
import type { Schema } from '../api/client';
import { DateTimeInput } from '../ui/DateTimeInput';
import { QuantityInput } from '../ui/QuantityInput';

export const NUMERIC_CONDITIONS = [
  { field: 'operatingHours', name: 'operating-hours', label: 'Operating hours', unit: 'h' },
  { field: 'currentA', name: 'current', label: 'Current', unit: 'A' },
  { field: 'voltageV', name: 'voltage', label: 'Voltage', unit: 'V' },
  { field: 'temperatureC', name: 'temperature', label: 'Temperature', unit: '°C' },
  { field: 'fuelUtilisationPercent', name: 'fuel-utilisation', label: 'Fuel utilisation', unit: '%' },
] as const;

interface ConditionFieldsProps {
  value: Schema<'Conditions'>;
  onChange: (value: Schema<'Conditions'>) => void;
  /** What an empty field means. */
  placeholder?: string;
}

/** The cells of a grid that the caller lays out. */
export function ConditionFields({ value, onChange, placeholder }: ConditionFieldsProps) {
  return (
    <>
      <TextInput
        label="Channel"
        placeholder={placeholder ?? 'Whole stack, or such as cell 3'}
        maxLength={100}
        value={value.channel ?? ''}
        onChange={(event) => onChange({ ...value, channel: event.currentTarget.value || null })}
      />
      <DateTimeInput
        label="Measured at"
        initial={value.measuredAt}
        onChange={(measuredAt) => onChange({ ...value, measuredAt })}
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
