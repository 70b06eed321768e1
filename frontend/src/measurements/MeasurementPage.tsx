import { Alert, Stack } from '@mantine/core';
import { IconInfoCircle } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { DrtPanel } from '../analysis/DrtPanel';
import { ValidityBadge } from '../analysis/ValidityBadge';
import { ValidityPanel } from '../analysis/ValidityPanel';
import { CorrelationCharts } from '../fits/CorrelationCharts';
import { DensityChart } from '../fits/DensityChart';
import { DiagnosticsPanel } from '../fits/DiagnosticsPanel';
import { FitList } from '../fits/FitList';
import { fitsQuery } from '../fits/queries';
import { chosenFits, type Fit, isDone, styleFits } from '../fits/shown';
import { LoadedPage, Page } from '../ui/Page';
import { Sentences } from '../ui/Sentences';
import { EmptyState, Loaded } from '../ui/states';
import { UrlTabs, useUrlParameter } from '../ui/UrlTabs';
import { AnswerCard } from './AnswerCard';
import { describeMeasurement } from './conditions';
import { FitTab } from './FitTab';
import { MeasurementActions } from './MeasurementActions';
import { type Measurement, measurementQuery } from './queries';

export function MeasurementPage() {
  const id = Number(useParams().id);
  const measurement = useQuery(measurementQuery(id));
  const fits = useQuery(fitsQuery(id));
  return (
    <LoadedPage noun="Measurement" query={measurement}>
      {(data) => <Loaded query={fits}>{(all) => <MeasurementContent key={id} measurement={data} fits={all} />}</Loaded>}
    </LoadedPage>
  );
}

function MeasurementContent({ measurement, fits }: { measurement: Measurement; fits: Fit[] }) {
  const [inAddress, setInAddress] = useUrlParameter('fit');
  const chosen = chosenFits(fits, inAddress);
  const shown = styleFits(chosen.filter(isDone));
  const show = (ids: number[]) => setInAddress(ids.join(',') || null);
  const whenFitted = (panel: ReactNode) =>
    shown.length > 0 ? panel : <EmptyState title="No result yet">This appears when a fit has ended.</EmptyState>;

  return (
    <Page
      title={measurement.name}
      parents={[
        { label: 'Stacks', to: '/' },
        { label: measurement.stackName, to: `/stacks/${measurement.stackId}` },
      ]}
      badges={<ValidityBadge measurementId={measurement.id} />}
      description={describeMeasurement(measurement)}
      // A new fit is laid over the one that led until now.
      actions={
        <MeasurementActions
          fitId={shown[0]?.id}
          measurement={measurement}
          onQueued={(fit) => show([fit, ...shown.slice(0, 1)].map(({ id }) => id))}
        />
      }
    >
      <AnswerCard
        measurementId={measurement.id}
        chosen={chosen}
        shown={shown}
        onReset={inAddress ? () => show([]) : undefined}
      />
      {measurement.warnings.length > 0 && (
        <Alert variant="default" icon={<IconInfoCircle />} title="Notes on the file" py="xs" role="note">
          <Sentences>{measurement.warnings}</Sentences>
        </Alert>
      )}
      <UrlTabs
        initial="fit"
        tabs={[
          {
            value: 'fit',
            label: 'Fit',
            panel: <FitTab measurement={measurement} fits={shown} onRefit={() => show([])} />,
          },
          {
            value: 'posteriors',
            label: 'Posteriors',
            panel: whenFitted(
              <Stack>
                <DensityChart fits={shown} />
                <CorrelationCharts fits={shown} />
              </Stack>,
            ),
          },
          { value: 'validity', label: 'Validity', panel: <ValidityPanel measurementId={measurement.id} /> },
          { value: 'drt', label: 'DRT', panel: <DrtPanel measurementId={measurement.id} fitId={shown[0]?.id} /> },
          { value: 'diagnostics', label: 'Diagnostics', panel: whenFitted(<DiagnosticsPanel fits={shown} />) },
          {
            value: 'fits',
            label: `All fits (${fits.length})`,
            panel: <FitList fits={fits} shownIds={chosen.map(({ id }) => id)} onShow={show} />,
          },
        ]}
      />
    </Page>
  );
}
