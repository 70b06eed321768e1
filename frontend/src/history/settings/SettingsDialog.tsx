import {
  ActionIcon,
  Button,
  Fieldset,
  Group,
  NativeSelect,
  NumberInput,
  SimpleGrid,
  Stack,
  Text,
  TextInput,
} from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { api, unwrap } from '../../api/client';
import { FormDialog } from '../../ui/FormDialog';
import { type History, type Series, useHistoryChange } from '../queries';
import { type SettingsDraft, toDraft, toRules } from './settingsDraft';

const TOLERANCES = [
  ['currentPercent', 'Current (%)'],
  ['currentA', 'but at least (A)'],
  ['temperatureC', 'Temperature (°C)'],
  ['fuelUtilisationPercent', 'Fuel utilisation (points)'],
] as const;

interface SettingsDialogProps {
  stackId: number;
  history: History;
  series: Series;
  onClose: () => void;
}

export function SettingsDialog({ stackId: id, history, series, onClose }: SettingsDialogProps) {
  // The version of the settings as the form opened, whatever arrives while it is open.
  const [version] = useState(history.settingsVersion);
  const [draft, setDraft] = useState(toDraft(history.rules));
  const set = (changes: Partial<SettingsDraft>) => setDraft({ ...draft, ...changes });
  const save = useHistoryChange(
    id,
    () =>
      unwrap(
        api.PUT('/api/stacks/{id}/history/settings', {
          params: { path: { id } },
          body: { rules: toRules(draft), version },
        }),
      ),
    onClose,
  );
  const indicators = [
    ...new Set(['Rlf', ...Object.keys(series.indicators), ...draft.limits.map((limit) => limit.indicator)]),
  ];
  return (
    <FormDialog title="Threshold and limits" action="Save" size="xl" mutation={save} onClose={onClose}>
      <NumberInput
        label="Threshold (%)"
        description="The smallest move from the baseline that counts as a change."
        required
        maw={380}
        value={draft.threshold}
        onChange={(threshold) => set({ threshold })}
      />
      <Fieldset legend="One operating point">
        <Hint>Measurements are compared only where their conditions lie within these tolerances.</Hint>
        <SimpleGrid cols={{ base: 2, sm: 4 }} spacing="xs" style={{ alignItems: 'end' }}>
          {TOLERANCES.map(([key, label]) => (
            <NumberInput
              key={key}
              label={label}
              required
              min={0}
              value={draft.tolerances[key]}
              onChange={(value) => set({ tolerances: { ...draft.tolerances, [key]: value } })}
            />
          ))}
        </SimpleGrid>
      </Fieldset>
      <Fieldset legend="Frequency bands">
        <Hint>Which process lies in which band differs between cell types, so set these for yours.</Hint>
        <Rows
          noun="band"
          rows={draft.bands}
          blank={{ name: '', from: '', to: '', consistentWith: '' }}
          onChange={(bands) => set({ bands })}
        >
          {(band, edit) => (
            <>
              <TextInput
                label="Name"
                required
                w={96}
                value={band.name}
                onChange={(event) => edit({ name: event.currentTarget.value })}
              />
              <NumberInput label="From (Hz)" required w={88} value={band.from} onChange={(from) => edit({ from })} />
              <NumberInput label="To (Hz)" required w={88} value={band.to} onChange={(to) => edit({ to })} />
              <TextInput
                label="Growth is consistent with"
                flex="1 1 200px"
                value={band.consistentWith}
                onChange={(event) => edit({ consistentWith: event.currentTarget.value })}
              />
            </>
          )}
        </Rows>
      </Fieldset>
      <Fieldset legend="Limits">
        <Hint>The rates of ageing say when each limit would be reached.</Hint>
        <Rows
          noun="limit"
          rows={draft.limits}
          blank={{ indicator: 'Rlf', amount: 20, byPercent: true }}
          onChange={(limits) => set({ limits })}
        >
          {(limit, edit) => (
            <>
              <NativeSelect
                label="Indicator"
                data={indicators.map((value) => ({ value, label: series.indicators[value]?.label ?? value }))}
                value={limit.indicator}
                onChange={(event) => edit({ indicator: event.currentTarget.value })}
              />
              <NumberInput
                label="Limit"
                required
                w={110}
                value={limit.amount}
                onChange={(amount) => edit({ amount })}
              />
              <NativeSelect
                label="Given in"
                data={[
                  { value: 'percent', label: '% from the start' },
                  { value: 'value', label: series.indicators[limit.indicator]?.unit || 'its own value' },
                ]}
                value={limit.byPercent ? 'percent' : 'value'}
                onChange={(event) => edit({ byPercent: event.currentTarget.value === 'percent' })}
              />
            </>
          )}
        </Rows>
      </Fieldset>
    </FormDialog>
  );
}

function Hint({ children }: { children: ReactNode }) {
  return (
    <Text size="xs" c="dimmed" mb="xs">
      {children}
    </Text>
  );
}

interface RowsProps<Row> {
  noun: string;
  rows: Row[];
  blank: Omit<Row, 'key'>;
  onChange: (rows: Row[]) => void;
  children: (row: Row, edit: (changes: Partial<Row>) => void) => ReactNode;
}

function Rows<Row extends { key: number }>({ noun, rows, blank, onChange, children }: RowsProps<Row>) {
  const nextKey = Math.max(0, ...rows.map(({ key }) => key)) + 1;
  return (
    <Stack gap="xs">
      {rows.map((row, index) => (
        <Group key={row.key} gap="xs" align="flex-end" role="group" aria-label={`${noun} ${index + 1}`}>
          {children(row, (changes) => onChange(rows.with(index, { ...row, ...changes })))}
          <ActionIcon
            variant="subtle"
            color="gray"
            mb={4}
            aria-label={`Remove ${noun} ${index + 1}`}
            onClick={() => onChange(rows.toSpliced(index, 1))}
          >
            <IconTrash size={16} />
          </ActionIcon>
        </Group>
      ))}
      <Button
        variant="default"
        size="xs"
        w="fit-content"
        onClick={() => onChange([...rows, { ...blank, key: nextKey } as Row])}
      >
        Add a {noun}
      </Button>
    </Stack>
  );
}
