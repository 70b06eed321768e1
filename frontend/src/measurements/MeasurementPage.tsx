import { Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { useCanEdit } from '../accounts/session';
import { DrtPanel } from '../analysis/DrtPanel';
import { ValidityBadge } from '../analysis/ValidityBadge';
import { ValidityPanel } from '../analysis/ValidityPanel';
import { CauseCard } from '../causes/CauseCard';
import { CurveChart } from '../curves/CurveChart';
import { curveQuery } from '../curves/queries';
import { CorrelationCharts } from '../fits/CorrelationCharts';
import { DensityChart } from '../fits/DensityChart';
import { DiagnosticsPanel } from '../fits/DiagnosticsPanel';
import { FitList } from '../fits/FitList';
import { fitsQuery } from '../fits/queries';
import { chosenFits, type Fit, isDone, styleFits } from '../fits/shown';
import { describeConditions, describeSweep } from '../lab/conditions';
import { isFromTimeRecord, type Measurement, measurementQuery } from '../lab/measurementQueries';
import { useAddress } from '../ui/address';
import { joinFacts } from '../ui/format';
import { Notes } from '../ui/Notes';
import { LoadedPage, Page } from '../ui/Page';
import { Loaded } from '../ui/states';
import { UrlTabs } from '../ui/UrlTabs';
import { RereadButton } from '../uploads/RereadDialog';
import { AnswerCard, CIRCUIT_HEADING } from './AnswerCard';
import { AsMeasured } from './AsMeasured';
import { FitTab } from './FitTab';
import { MeasurementActions } from './MeasurementActions';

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
  const curve = useQuery(curveQuery(measurement.id));
  const inAddress = address.get('fit');
  const chosen = chosenFits(fits, inAddress);
  const shown = styleFits(chosen.filter(isDone));
  const show = (ids: number[]) => change({ fit: ids.join(',') });
  const underCircuit = (panel: ReactNode) => (
    <Stack>
      <AnswerCard measurement={measurement} chosen={chosen} shown={shown} pinned={inAddress !== null} onShow={show} />
      {panel}
    </Stack>
  );
  // A new fit is laid over the one that led until now.
  function follow(fit: Fit) {
    const heading = document.getElementById(CIRCUIT_HEADING);
    change({ fit: [fit, ...shown.slice(0, 1)].map(({ id }) => id).join(','), ...(!heading && { tab: 'fit' }) });
    heading?.scrollIntoView();
  }

  return (
    <Page
      title={measurement.name}
      parents={[
        { label: 'Stacks', to: '/' },
        { label: measurement.stackName, to: `/stacks/${measurement.stackId}` },
      ]}
      badges={<ValidityBadge measurementId={measurement.id} />}
      description={joinFacts([describeConditions(measurement), describeSweep(measurement.frequencyHz)])}
      actions={<MeasurementActions fitId={shown[0]?.id} measurement={measurement} onQueued={follow} />}
    >
      <Loaded query={curve} height={180}>
        {(data) => <AsMeasured measurement={measurement} curve={data} />}
      </Loaded>
      <CauseCard measurement={measurement} />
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
            label: 'Spectrum',
            panel: (
              <Stack>
                {curve.data && <CurveChart curve={curve.data} spectrum={measurement} />}
                {underCircuit(<FitTab measurement={measurement} fits={shown} onRefit={() => show([])} />)}
              </Stack>
            ),
          },
          {
            value: 'posteriors',
            label: 'Posteriors',
            panel: underCircuit(
              shown.length > 0 && (
                <Stack>
                  <DensityChart fits={shown} />
                  <CorrelationCharts fits={shown} />
                </Stack>
              ),
            ),
          },
          { value: 'validity', label: 'Validity', panel: <ValidityPanel measurementId={measurement.id} /> },
          { value: 'drt', label: 'DRT', panel: <DrtPanel measurementId={measurement.id} fit={shown[0]} /> },
          {
            value: 'diagnostics',
            label: 'Diagnostics',
            panel: underCircuit(shown.length > 0 && <DiagnosticsPanel fits={shown} />),
          },
          {
            value: 'fits',
            label: `All fits (${fits.length})`,
            panel: underCircuit(<FitList fits={fits} shownIds={chosen.map(({ id }) => id)} onShow={show} />),
          },
        ]}
      />
    </Page>
  );
}
