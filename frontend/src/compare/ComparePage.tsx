import { Alert, Button, Stack, Switch } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Page, Section } from '../ui/Page';
import { Sentences } from '../ui/Sentences';
import { ErrorState, Loading } from '../ui/states';
import { UrlTabs, useUrlParameter } from '../ui/UrlTabs';
import { AverageChart } from './AverageChart';
import { ComparedList } from './ComparedList';
import { labelled } from './compared';
import { DifferenceTable } from './DifferenceTable';
import { MeasurementPicker } from './MeasurementPicker';
import { DensityOverlay, NyquistOverlay } from './OverlayCharts';
import { comparisonQuery, MAX_COMPARED } from './queries';

export function ComparePage() {
  const [listed, setListed] = useUrlParameter('measurements');
  const [unit, setUnit] = useUrlParameter('unit');
  const ids = [...new Set(listed?.split(',').map(Number))].filter((id) => Number.isInteger(id) && id > 0);
  const setIds = (next: number[]) => setListed(next.length > 0 ? next.join(',') : null);
  const perArea = unit === 'area';
  const query = useQuery({ ...comparisonQuery(ids, perArea), enabled: ids.length > 0 });
  const comparison = ids.length > 0 ? query.data : undefined;
  const compared = labelled(comparison?.measurements ?? []);

  const differences = (
    <Stack gap="md">
      <DifferenceTable compared={compared} />
      <NyquistOverlay compared={compared} />
      <DensityOverlay compared={compared} />
    </Stack>
  );
  return (
    <Page
      title="Compare"
      description="Measurements of any stacks, each against the first."
      actions={
        (perArea || comparison?.perAreaPossible) && (
          <Switch label="Area-specific (Ω·cm²)" checked={perArea} onChange={() => setUnit(perArea ? null : 'area')} />
        )
      }
    >
      <Section
        title="Measurements"
        description={ids.length < 2 && "Add two or more here, or tick them in a stack's list and press Compare."}
        actions={
          ids.length > 0 && (
            <Button variant="default" size="xs" onClick={() => setIds([])}>
              Clear
            </Button>
          )
        }
      >
        <ComparedList compared={compared} onChange={setIds} />
        {ids.length < MAX_COMPARED && (
          <MeasurementPicker
            stackId={compared[0]?.measurement.stackId}
            taken={ids}
            onPick={(id) => setIds([...ids, id])}
          />
        )}
      </Section>
      <ErrorState error={query.error} />
      {query.isLoading && <Loading />}
      {comparison && comparison.cautions.length > 0 && (
        <Alert color="yellow" icon={<IconAlertTriangle />}>
          <Sentences>{comparison.cautions}</Sentences>
        </Alert>
      )}
      {compared.length > 1 && (
        <UrlTabs
          initial="differences"
          tabs={[
            { value: 'differences', label: 'Differences', panel: differences },
            { value: 'average', label: 'Average against one fit', panel: <AverageChart compared={compared} /> },
          ]}
        />
      )}
    </Page>
  );
}
