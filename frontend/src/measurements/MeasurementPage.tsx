import { Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { useCanEdit } from '../accounts/session';
import { DrtPanel } from '../analysis/DrtPanel';
import { ValidityBadge } from '../analysis/ValidityBadge';
import { ValidityPanel } from '../analysis/ValidityPanel';
import { CorrelationCharts } from '../fits/CorrelationCharts';
import { DensityChart } from '../fits/DensityChart';
import { DiagnosticsPanel } from '../fits/DiagnosticsPanel';
import { FitList } from '../fits/FitList';
import { fitsQuery } from '../fits/queries';
import { chosenFits, type Fit, isDone, styleFits } from '../fits/shown';
import { useAddress } from '../ui/address';
import { joinFacts } from '../ui/format';
import { Notes } from '../ui/Notes';
import { LoadedPage, Page } from '../ui/Page';
import { EmptyState, Loaded } from '../ui/states';
import { UrlTabs } from '../ui/UrlTabs';
import { RereadButton } from '../uploads/RereadDialog';
import { AnswerCard } from './AnswerCard';
import { describeConditions, describeSweep } from './conditions';
import { FitTab } from './FitTab';
import { MeasurementActions } from './MeasurementActions';
import { isFromTimeRecord, type Measurement, measurementQuery } from './queries';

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
  const [address, change] = useAddress();
  const canEdit = useCanEdit();
  const inAddress = address.get('fit');
  const chosen = chosenFits(fits, inAddress);
  const shown = styleFits(chosen.filter(isDone));
  const show = (ids: number[]) => change({ fit: ids.join(',') });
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
      description={joinFacts([describeConditions(measurement), describeSweep(measurement.frequencyHz)])}
      // A new fit is laid over the one that led until now.
      actions={
        <MeasurementActions
          fitId={shown[0]?.id}
          measurement={measurement}
          onQueued={(fit) => show([fit, ...shown.slice(0, 1)].map(({ id }) => id))}
        />
      }
    >
      <AnswerCard measurement={measurement} chosen={chosen} shown={shown} pinned={inAddress !== null} onShow={show} />
      <Notes
        title="Notes on the file"
        sentences={measurement.warnings}
        action={canEdit && !isFromTimeRecord(measurement) && <RereadButton measurementId={measurement.id} />}
      />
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
          { value: 'drt', label: 'DRT', panel: <DrtPanel measurementId={measurement.id} fit={shown[0]} /> },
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
