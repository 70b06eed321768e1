import { Checkbox, Group, SimpleGrid, Stack, Text } from '@mantine/core';
import type { Schema } from '../api/client';
import { QuantityInput } from '../ui/QuantityInput';
import { ConditionFields } from './ConditionFields';
import { OwnConditionFields } from './OwnConditions';
import type { Fields } from './send';

interface UploadOptions {
  conditions: Schema<'Conditions'>;
  own: Record<string, number>;
  samplingRateHz: number | null;
  hold: boolean;
  skipFit: boolean;
  join: boolean;
}

export const NO_OPTIONS: UploadOptions = {
  conditions: {},
  own: {},
  samplingRateHz: null,
  hold: false,
  skipFit: false,
  join: false,
};

const SWITCHES = [
  ['hold', 'Preview before storing'],
  ['skipFit', 'Store without fitting'],
  ['join', 'Join time records into one spectrum'],
] as const;

export function countSet({ conditions, own, ...rest }: UploadOptions): number {
  return Object.values({ ...own, ...conditions, ...rest }).filter((value) => value != null && value !== false).length;
}

/** Only what is set, so that the fields can be laid over those of an earlier try. */
export function fieldsOf({ conditions, own, samplingRateHz, skipFit, join }: UploadOptions): Fields {
  const fields = { ...own, ...conditions, own: null, samplingRateHz, fit: skipFit ? false : null, join: join || null };
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value != null));
}

export function UploadOptionFields({
  stackId,
  options,
  onChange,
}: {
  stackId: number;
  options: UploadOptions;
  onChange: (options: UploadOptions) => void;
}) {
  return (
    <Stack gap="sm">
      <Text size="sm" c="dimmed">
        These apply to the files you drop next. What you leave empty is taken from an accompanying table such as
        index.csv, or else from each file.
      </Text>
      <SimpleGrid cols={{ base: 1, xs: 2, md: 4 }} verticalSpacing="xs">
        <ConditionFields value={options.conditions} onChange={(conditions) => onChange({ ...options, conditions })} />
        <QuantityInput
          label="Sampling rate"
          placeholder="Of records without times"
          unit="Hz"
          value={options.samplingRateHz}
          onChange={(samplingRateHz) => onChange({ ...options, samplingRateHz })}
        />
      </SimpleGrid>
      <OwnConditionFields
        of="upload"
        stackId={stackId}
        values={options.own}
        onChange={(own) => onChange({ ...options, own })}
      />
      <Group gap="lg">
        {SWITCHES.map(([name, label]) => (
          <Checkbox
            key={name}
            label={label}
            checked={options[name]}
            onChange={(event) => onChange({ ...options, [name]: event.currentTarget.checked })}
          />
        ))}
      </Group>
    </Stack>
  );
}
