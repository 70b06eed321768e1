import { Anchor, Button, List, Select, SimpleGrid } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link, useParams } from 'react-router';
import { useCanEdit } from '../accounts/session';
import type { Schema } from '../api/client';
import { nyquistAxes, nyquistHeight } from '../charts/axes';
import { Chart } from '../charts/Chart';
import { frequencyMarks } from '../fits/figures/frequencyMarks';
import { markPoints } from '../fits/figures/points';
import { isUnderWay } from '../fits/shown';
import { describeSweep } from '../lab/conditions';
import { stackQuery } from '../lab/stackQueries';
import { useAddress } from '../ui/address';
import { siScale } from '../ui/format';
import { Notes } from '../ui/Notes';
import { LoadedPage, Page, Section } from '../ui/Page';
import { StatusBadge } from '../ui/StatusBadge';
import { formatDateTime } from '../ui/time';
import { CoherenceChart } from './CoherenceChart';
import { EstimateForm } from './EstimateForm';
import { pointsWithErrorBars } from './errorBars';
import { useRecord } from './queries';
import { RecordProgress } from './RecordProgress';
import { SignalsChart } from './SignalsChart';

export function RecordPage() {
  const query = useRecord(Number(useParams().id));
  return (
    <LoadedPage noun="Time record" query={query}>
      {(record) => <RecordDetails key={record.id} record={record} />}
    </LoadedPage>
  );
}

function RecordDetails({ record }: { record: Schema<'RecordView'> }) {
  const [search, change] = useAddress();
  const stack = useQuery(stackQuery(record.stackId));
  const canEdit = useCanEdit();
  const { estimate } = record;
  const channels = estimate?.channels ?? [];
  const chosen = search.get('measurement');
  const channel =
    channels.find(({ name }) => name === search.get('voltage') || String(record.measurementIds[name]) === chosen) ??
    channels[0];
  const measurementId = channel && record.measurementIds[channel.name];

  return (
    <Page
      title={record.name}
      parents={[
        { label: 'Stacks', to: '/' },
        { label: stack.data?.name ?? 'Stack', to: `/stacks/${record.stackId}?tab=records` },
      ]}
      badges={record.status !== 'done' && <StatusBadge status={record.status} />}
      description={`Time record, uploaded ${formatDateTime(record.uploadedAt)} by ${record.uploadedBy}`}
      actions={
        <>
          {channels.length > 1 && (
            <Select
              aria-label="Voltage"
              w={170}
              allowDeselect={false}
              data={channels.map(({ name }) => name)}
              value={channel?.name}
              onChange={(voltage) => change({ voltage, measurement: null })}
            />
          )}
          {measurementId !== undefined && (
            <Button component={Link} to={`/measurements/${measurementId}`}>
              Open the fit
            </Button>
          )}
        </>
      }
    >
      <RecordProgress record={record} />
      {estimate && channel && (
        <>
          <Notes
            sentences={[
              ...(measurementId === undefined ? ['This spectrum is in the bin, so it is in no history.'] : []),
              ...estimate.warnings,
              ...channel.warnings,
            ]}
          />
          <SpectrumChart spectrum={channel.spectrum} />
          <SimpleGrid cols={{ base: 1, md: 2 }}>
            <SignalsChart records={estimate.signals} voltage={channel.name} />
            <CoherenceChart channel={channel} />
          </SimpleGrid>
        </>
      )}
      <SimpleGrid cols={{ base: 1, md: 2 }} style={{ alignItems: 'start' }}>
        {canEdit && <EstimateForm key={JSON.stringify(record.settings)} record={record} busy={isUnderWay(record)} />}
        <Section title="Original files" description="Exactly as they were uploaded.">
          <List size="sm" listStyleType="none" spacing={4} p={0}>
            {record.files
              .map((name, position) => ({ name, href: `/api/records/${record.id}/files/${position}` }))
              .map(({ name, href }) => (
                <List.Item key={href}>
                  <Anchor href={href} download size="sm" style={{ overflowWrap: 'anywhere' }}>
                    {name}
                  </Anchor>
                </List.Item>
              ))}
          </List>
        </Section>
      </SimpleGrid>
    </Page>
  );
}

function SpectrumChart({ spectrum }: { spectrum: Schema<'Spectrum'> }) {
  const marked = markPoints(spectrum, () => false, []);
  const scale = siScale(spectrum.zRealOhm, 'Ω');

  return (
    <Chart
      title="Spectrum"
      description={`${describeSweep(spectrum.frequencyHz)}. The bars are 95 % intervals, often smaller than the points.`}
      height={nyquistHeight(spectrum.zRealOhm, spectrum.zImagOhm)}
      figure={(palette, widthPx) => ({
        data: [{ ...pointsWithErrorBars(spectrum, scale, palette), showlegend: false }],
        layout: { ...nyquistAxes(scale.unit), annotations: frequencyMarks(marked, undefined, scale, palette, widthPx) },
      })}
    />
  );
}
