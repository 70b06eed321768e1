import { Button, Card, Stack, Switch } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useAddress } from '../ui/address';
import { CopyLinkButton } from '../ui/CopyLinkButton';
import { Notes } from '../ui/Notes';
import { Page, Section } from '../ui/Page';
import { EmptyState, ErrorState, Loading } from '../ui/states';
import { UrlTabs } from '../ui/UrlTabs';
import { AverageChart } from './AverageChart';
import { ComparedList } from './ComparedList';
import { type Compared, labelled } from './compared';
import { DifferenceChart } from './DifferenceChart';
import { DifferenceTable } from './DifferenceTable';
import { MeasurementPicker } from './MeasurementPicker';
import { DensityOverlay, NyquistOverlay } from './OverlayCharts';
import { comparisonQuery, MAX_COMPARED } from './queries';
import { ResistanceTable } from './ResistanceTable';

export function ComparePage() {
  const [address, change] = useAddress();
  const ids = [...new Set(address.get('measurements')?.split(',').map(Number))].filter(
    (id) => Number.isInteger(id) && id > 0,
  );
  const setIds = (next: number[]) => change({ measurements: next.join(',') });
  const perArea = address.get('unit') === 'area';
  const query = useQuery({ ...comparisonQuery(ids, perArea), enabled: ids.length > 0 });
  const comparison = ids.length > 0 ? query.data : undefined;
  const compared = labelled(comparison?.measurements ?? []);
  const circuitCautions = comparison?.circuitCautions ?? [];
  const loading = ids.length > 0 && !comparison && !query.isError;

  return (
    <Page
      title="Compare"
      description="Measurements of any stacks, each against the first."
      actions={
        <>
          {(perArea || comparison?.perAreaPossible) && (
            <Switch
              label="Area-specific (Ω·cm²)"
              checked={perArea}
              onChange={() => change({ unit: perArea ? null : 'area' })}
            />
          )}
          {compared.length > 1 && <CopyLinkButton />}
        </>
      }
    >
      <div className="with-aside" style={{ alignItems: 'start' }}>
        <Stack>
          <ErrorState error={query.error} />
          <Notes
            tone="caution"
            sentences={comparison?.cautions.filter((text) => !circuitCautions.includes(text)) ?? []}
          />
          {loading && <Loading height={320} />}
          {ids.length < 2 && !loading && (
            <Card>
              <EmptyState title={ids.length === 0 ? 'Nothing to compare yet' : 'Add a second measurement'}>
                Add two or more under Measurements, or tick them in a stack’s list and choose Compare. You then see what
                differs, and how sure that is.
              </EmptyState>
            </Card>
          )}
          {ids.length > 1 && compared.length > 1 && (
            <Comparison compared={compared} circuitCautions={circuitCautions} />
          )}
        </Stack>
        <Section
          title="Measurements"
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
              waiting={loading}
              stackId={compared[0]?.measurement.stackId}
              taken={ids}
              onPick={(id) => setIds([...ids, id])}
            />
          )}
        </Section>
      </div>
    </Page>
  );
}

function Comparison({ compared, circuitCautions }: { compared: Compared[]; circuitCautions: string[] }) {
  const differences = (
    <Stack>
      <ResistanceTable compared={compared} />
      <DifferenceChart compared={compared} />
      <NyquistOverlay compared={compared} />
      <DifferenceTable compared={compared} cautions={circuitCautions} />
      <DensityOverlay compared={compared} />
    </Stack>
  );
  return (
    <UrlTabs
      initial="differences"
      tabs={[
        { value: 'differences', label: 'Differences', panel: differences },
        { value: 'average', label: 'Average against one fit', panel: <AverageChart compared={compared} /> },
      ]}
    />
  );
}
