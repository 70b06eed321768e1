import { Button, Group, Stack } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useParams, useSearchParams } from 'react-router';
import { api, unwrap } from '../api/client';
import { LoadedPage, Page, Section } from '../ui/Page';
import { Loaded } from '../ui/states';
import { CircuitField } from './CircuitField';
import { ComparedCircuits } from './ComparedCircuits';
import { useReading } from './queries';

const MOST_ADDED = 5;

/** Circuits side by side on one spectrum. Those that the user adds stand in the address, so a link shows the same list. */
export function CircuitsPage() {
  const id = Number(useParams().id);
  const [address, setAddress] = useSearchParams();
  const added = address.getAll('circuit');
  const measurement = useQuery({
    queryKey: ['measurement', id, 'data'],
    queryFn: () => unwrap(api.GET('/api/measurements/{id}', { params: { path: { id } } })),
  });
  // Not under the measurement's key, which every finished fit refreshes.
  const comparison = useQuery({
    queryKey: ['circuit-comparison', id, measurement.data?.version, added],
    queryFn: () =>
      unwrap(api.GET('/api/measurements/{id}/circuits', { params: { path: { id }, query: { circuit: added } } })),
    enabled: measurement.isSuccess,
    placeholderData: keepPreviousData,
    refetchOnWindowFocus: false,
  });
  const add = (notation: string) =>
    setAddress({ circuit: [...new Set([...added, notation])].slice(-MOST_ADDED) }, { replace: true });
  return (
    <LoadedPage noun="Measurement" query={measurement}>
      {({ name, stackId, stackName }) => (
        <Page
          title="Compare circuits"
          parents={[
            { label: 'Stacks', to: '/' },
            { label: stackName, to: `/stacks/${stackId}` },
            { label: name, to: `/measurements/${id}` },
          ]}
          description="The evidence says which circuit predicts this spectrum best, not which is physically true. Of two that are close, take the one that you can defend."
        >
          <Loaded query={comparison} height={320}>
            {(data) => <ComparedCircuits comparison={data} stackId={stackId} />}
          </Loaded>
          <AddCircuit onAdd={add} busy={comparison.isPlaceholderData} />
        </Page>
      )}
    </LoadedPage>
  );
}

function AddCircuit({ onAdd, busy }: { onAdd: (notation: string) => void; busy: boolean }) {
  const [notation, setNotation] = useState('');
  const reading = useReading(notation);
  return (
    <Section title="Another circuit">
      <form
        onSubmit={(event) => {
          event.preventDefault();
          onAdd(notation.trim());
        }}
      >
        <Stack gap="xs" maw={720}>
          <CircuitField value={notation} onChange={setNotation} />
          <Group>
            <Button type="submit" loading={busy} disabled={!reading?.structure || reading.notation !== notation}>
              Add to the comparison
            </Button>
          </Group>
        </Stack>
      </form>
    </Section>
  );
}
