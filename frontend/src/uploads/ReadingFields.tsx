import { Button, Grid, NativeSelect } from '@mantine/core';
import type { Schema } from '../api/client';
import { QuantityInput } from '../ui/QuantityInput';
import { DateOrderSelect } from './DateOrderSelect';

type Mapping = Schema<'ColumnMapping'>;
type Units = Partial<Record<Schema<'ColumnUnit'>, string>>;

const FREQUENCY_UNITS: Units = {
  millihertz: 'mHz',
  hertz: 'Hz',
  kilohertz: 'kHz',
  megahertz: 'MHz',
  'radians-per-second': 'rad/s',
};
const IMPEDANCE_UNITS: Units = { microohm: 'µΩ', milliohm: 'mΩ', ohm: 'Ω', kilohm: 'kΩ', megohm: 'MΩ', gigohm: 'GΩ' };
const MODULUS_UNITS: Units = { ...IMPEDANCE_UNITS, 'decibel-ohm': 'dBΩ' };
const LEADS = { '': 'Automatic', false: 'As written', true: 'Swapped: negate Z' };
const ANGLE_UNITS: Units = { degree: 'degrees', radian: 'radians' };
const AREAS = {
  '': 'No',
  'square-centimetre': 'Yes, Ω·cm²',
  'square-millimetre': 'Yes, Ω·mm²',
  'square-metre': 'Yes, Ω·m²',
};
const USUAL: Mapping = {
  frequencyColumn: 0,
  frequencyUnit: 'hertz',
  firstColumn: 1,
  firstUnit: 'ohm',
  secondColumn: 2,
  secondUnit: 'ohm',
};

const choices = (labels: Partial<Record<string, string>>) =>
  Object.entries(labels).map(([value, label]) => ({ value, label: label ?? value }));

/** The three columns of a mapping, as fields and table headings name them. */
export function partsOf(mapping: Mapping) {
  const polar = mapping.secondUnit in ANGLE_UNITS;
  return [
    { label: 'Frequency', column: 'frequencyColumn', unit: 'frequencyUnit', units: FREQUENCY_UNITS },
    {
      label: polar ? 'Modulus' : 'Real part',
      column: 'firstColumn',
      unit: 'firstUnit',
      units: polar ? MODULUS_UNITS : IMPEDANCE_UNITS,
    },
    {
      label: polar ? 'Phase' : 'Imaginary part',
      column: 'secondColumn',
      unit: 'secondUnit',
      units: polar ? ANGLE_UNITS : IMPEDANCE_UNITS,
    },
  ] as const;
}

interface ReadingFieldsProps {
  preview: Schema<'FilePreview'>;
  options: Schema<'ReadOptions'>;
  onChange: (options: Schema<'ReadOptions'>) => void;
}

export function ReadingFields({ preview, options, onChange }: ReadingFieldsProps) {
  const mapping = options.columns ?? preview.columns ?? USUAL;
  const polar = mapping.secondUnit in ANGLE_UNITS;
  const parts = partsOf(mapping);
  const map = (changes: Partial<Mapping>) => onChange({ ...options, columns: { ...mapping, ...changes } });
  const columns = preview.columnNames.map((name, index) => ({
    value: String(index),
    label: `${index + 1}${name && `: ${name}`}`,
  }));
  const signs = polar
    ? { 'true-sign': 'The phase', negated: 'Minus the phase' }
    : { 'true-sign': 'Im Z', negated: '−Im Z' };
  const found = options.sign ? undefined : preview.sweep?.sign;

  /** Choosing a column that another part has swaps the two. */
  const chooseColumn = (field: (typeof parts)[number]['column'], index: number) => {
    const holder = parts.find(({ column }) => mapping[column] === index);
    map({ ...(holder && { [holder.column]: mapping[field] }), [field]: index });
  };
  const chooseUnit = (field: (typeof parts)[number]['unit'], unit: Schema<'ColumnUnit'>) =>
    map(
      field === 'firstUnit' && mapping.firstUnit === mapping.secondUnit
        ? { firstUnit: unit, secondUnit: unit }
        : { [field]: unit },
    );

  return (
    <Grid gap="xs" align="flex-end">
      <Grid.Col span={7}>
        <NativeSelect
          label="Impedance given as"
          data={choices({ parts: 'Real, imaginary', polar: 'Modulus, phase' })}
          value={polar ? 'polar' : 'parts'}
          onChange={({ currentTarget }) =>
            map({ secondUnit: currentTarget.value === 'polar' ? 'degree' : mapping.firstUnit })
          }
        />
      </Grid.Col>
      <Grid.Col span={5}>
        <NativeSelect
          label="Times area"
          data={choices(AREAS)}
          value={mapping.timesArea ?? ''}
          onChange={({ currentTarget }) => map({ timesArea: (currentTarget.value as Schema<'AreaUnit'>) || null })}
        />
      </Grid.Col>
      {parts.flatMap(({ label, column, unit, units }) => [
        <Grid.Col span={7} key={column}>
          <NativeSelect
            label={`${label} column`}
            data={columns}
            value={String(mapping[column])}
            onChange={({ currentTarget }) => chooseColumn(column, Number(currentTarget.value))}
          />
        </Grid.Col>,
        <Grid.Col span={5} key={unit}>
          <NativeSelect
            aria-label={`${label} unit`}
            data={choices(units)}
            value={mapping[unit]}
            onChange={({ currentTarget }) => chooseUnit(unit, currentTarget.value as Schema<'ColumnUnit'>)}
          />
        </Grid.Col>,
      ])}
      <Grid.Col span={7}>
        <NativeSelect
          label={polar ? 'Phase column holds' : 'Imaginary column holds'}
          data={choices({ '': found ? `Automatic: ${signs[found]}` : 'Automatic', ...signs })}
          value={options.sign ?? ''}
          onChange={({ currentTarget }) =>
            onChange({ ...options, sign: (currentTarget.value as Schema<'StoredSign'>) || null })
          }
        />
      </Grid.Col>
      <Grid.Col span={5}>
        {preview.sweep?.measuredAt && (
          <DateOrderSelect value={options.dateOrder} onChange={(dateOrder) => onChange({ ...options, dateOrder })} />
        )}
      </Grid.Col>
      <Grid.Col span={7}>
        <NativeSelect
          label="Leads"
          data={choices(LEADS)}
          value={String(options.swapLeads ?? '')}
          onChange={({ currentTarget }) =>
            onChange({ ...options, swapLeads: currentTarget.value ? currentTarget.value === 'true' : null })
          }
        />
      </Grid.Col>
      {mapping.timesArea && (
        <Grid.Col span={12}>
          <QuantityInput
            label="Active area"
            description="Set it in the stack’s settings to have it used for every file."
            unit="cm²"
            value={options.areaCm2}
            onChange={(areaCm2) => onChange({ ...options, areaCm2 })}
          />
        </Grid.Col>
      )}
      {(options.columns || !preview.columns) && (
        <Grid.Col span={12}>
          <Button
            variant="default"
            size="xs"
            onClick={() => onChange({ ...options, columns: options.columns ? null : mapping })}
          >
            {options.columns ? 'Find the columns automatically' : 'Use these columns'}
          </Button>
        </Grid.Col>
      )}
    </Grid>
  );
}
