import { Checkbox, NativeSelect, Stack } from '@mantine/core';
import type { Schema } from '../api/client';
import { QuantityInput } from '../ui/QuantityInput';

type Signals = Schema<'SignalChoice'>;

/** Something to start from: the first array as the current, and the second as a voltage. */
export function firstSignals([current = '', ...rest]: readonly string[]): Signals {
  return { current, voltages: rest.slice(0, 1) };
}

interface SignalFieldsProps {
  arrays: readonly string[];
  signals: Signals;
  onChange: (signals: Signals) => void;
}

/** Which arrays of a MATLAB, TDMS or LVM file are the signals of a time record. */
export function SignalFields({ arrays, signals, onChange }: SignalFieldsProps) {
  const change = (changes: Partial<Signals>) => {
    const next = { ...signals, ...changes };
    onChange({ ...next, voltages: next.voltages.filter((name) => name !== next.current && name !== next.time) });
  };
  return (
    <Stack gap="xs">
      <NativeSelect
        label="Time"
        data={[{ value: '', label: 'The file’s own sampling rate' }, ...arrays]}
        value={signals.time ?? ''}
        onChange={({ currentTarget }) => change({ time: currentTarget.value || null })}
      />
      <NativeSelect
        label="Current"
        data={arrays}
        value={signals.current}
        onChange={({ currentTarget }) => change({ current: currentTarget.value })}
      />
      <QuantityInput
        label="Amperes for each unit of the current"
        description="Only for a shunt or a probe: 100 for 10 mV/A."
        unit="A"
        value={signals.amperesPerUnit}
        onChange={(amperesPerUnit) => change({ amperesPerUnit })}
      />
      <Checkbox.Group label="Voltages" value={signals.voltages} onChange={(voltages) => change({ voltages })}>
        <Stack gap={6} mt={4} mah={160} style={{ overflowY: 'auto', overflowWrap: 'anywhere' }}>
          {arrays
            .filter((name) => name !== signals.current && name !== signals.time)
            .map((name) => (
              <Checkbox key={name} value={name} label={name} />
            ))}
        </Stack>
      </Checkbox.Group>
    </Stack>
  );
}
