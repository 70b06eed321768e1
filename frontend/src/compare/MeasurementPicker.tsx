import { Select, Stack } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api, unwrap } from '../api/client';
import { channelName, formatHours } from '../lab/conditions';
import { measurementsQuery } from '../lab/measurementQueries';
import { joinFacts } from '../ui/format';
import { ErrorState } from '../ui/states';
import { FIRST_PAGE } from '../ui/tableView';
import { formatDateTime } from '../ui/time';

interface PickerProps {
  /** The stack to offer first. */
  stackId?: number;
  /** While it is not yet known which stack that is. */
  waiting: boolean;
  taken: number[];
  onPick: (measurementId: number) => void;
}

export function MeasurementPicker({ stackId: suggested, waiting, taken, onPick }: PickerProps) {
  const stacks = useQuery({
    queryKey: ['stacks', 'names'],
    queryFn: () => unwrap(api.GET('/api/stacks', { params: { query: { size: 1000 } } })),
  });
  const [chosen, setChosen] = useState<number>();
  const stackId = chosen ?? suggested ?? (waiting ? undefined : stacks.data?.items[0]?.id);
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed, 200);
  const found = useQuery({
    ...measurementsQuery(stackId ?? 0, { ...FIRST_PAGE, search, descending: true }, 100),
    enabled: stackId !== undefined,
  });
  const options = (found.data?.items ?? [])
    .filter(({ id }) => !taken.includes(id))
    .map(({ id, name, channel, operatingHours, measuredAt }) => ({
      value: String(id),
      label: joinFacts([
        name,
        channelName(channel),
        operatingHours == null ? measuredAt && formatDateTime(measuredAt) : formatHours(operatingHours),
      ]),
    }));
  return (
    <Stack gap="xs" className="no-print">
      <Select
        label="Stack"
        searchable
        allowDeselect={false}
        data={stacks.data?.items.map(({ id, name }) => ({ value: String(id), label: name }))}
        value={stackId === undefined ? null : String(stackId)}
        onChange={(value) => setChosen(Number(value))}
        nothingFoundMessage="No such stack"
      />
      <Select
        label="Add a measurement"
        placeholder="Search by name or channel; latest first"
        searchable
        disabled={stackId === undefined}
        data={options}
        filter={(all) => all.options}
        value={null}
        searchValue={typed}
        onSearchChange={setTyped}
        onChange={(value) => value && onPick(Number(value))}
        nothingFoundMessage="No such measurement"
      />
      <ErrorState error={stacks.error ?? found.error} />
    </Stack>
  );
}
