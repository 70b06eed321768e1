import { Button, Checkbox, NativeSelect, SimpleGrid, Stack, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { Schema } from '../api/client';
import { nyquistAxes } from '../charts/axes';
import { Plot } from '../charts/Plot';
import { nyquistPoints } from '../charts/traces';
import { describeSweep } from '../lab/conditions';
import { Dialog, DialogFooter } from '../ui/Dialog';
import { formatCount, joinFacts, siScale } from '../ui/format';
import { Notes } from '../ui/Notes';
import { ErrorState, Loaded } from '../ui/states';
import { formatDateTime } from '../ui/time';
import { PreviewTable } from './PreviewTable';
import { ReadingFields } from './ReadingFields';
import { firstSignals, SignalFields } from './SignalFields';

type Options = Schema<'ReadOptions'>;
type Preview = Schema<'FilePreview'>;

interface ReadingDialogProps {
  title: string;
  action: string;
  note?: string;
  /** Tells this file from others in the cache. */
  source: readonly unknown[];
  /** Without options, the reading that the portal would take by itself. */
  load: (options: Options | null, signal: AbortSignal) => Promise<Preview>;
  busy?: boolean;
  onSubmit: (options: Options, remember: boolean) => void;
  onClose: () => void;
}

const NEVER_STALE = { staleTime: Infinity, gcTime: 0, retry: false };

/** A file's table and Nyquist plot, redrawn as columns, units and sign are changed. */
export function ReadingDialog(props: ReadingDialogProps) {
  const first = useQuery({
    queryKey: ['reading', props.source],
    queryFn: ({ signal }) => props.load(null, signal),
    ...NEVER_STALE,
  });
  return (
    <Dialog title={props.title} size={1040} onClose={props.onClose}>
      <Loaded query={first} height={420}>
        {(preview) => <ReadingForm {...props} first={preview} />}
      </Loaded>
    </Dialog>
  );
}

function ReadingForm({
  first,
  action,
  note,
  source,
  load,
  busy,
  onSubmit,
  onClose,
}: ReadingDialogProps & { first: Preview }) {
  const { record } = first;
  // Arrays that make no table of a spectrum can only be a time record.
  const onlyRecord = record?.only === true;
  const [options, setOptions] = useState<Options>({
    ...first.chosen,
    layout: first.layout,
    signals: onlyRecord ? (record.signals ?? firstSignals(record.arrays)) : null,
  });
  const [changed, setChanged] = useState(onlyRecord && record.signals == null);
  const change = (next: Options) => {
    setOptions(next);
    setChanged(true);
  };
  const [remember, setRemember] = useState(true);
  const [settled] = useDebouncedValue(options, 200);
  const query = useQuery({
    queryKey: ['reading', source, settled],
    queryFn: ({ signal }) => load(settled, signal),
    enabled: changed,
    placeholderData: keepPreviousData,
    ...NEVER_STALE,
  });
  const preview = query.data ?? first;
  const { sweep, problem } = preview;
  const current = settled === options && !query.isFetching;

  return (
    <Stack gap="sm">
      <Text size="sm" c="dimmed">
        {joinFacts([
          `Format: ${preview.format}`,
          preview.tableLabel,
          formatCount(preview.rowCount, 'row'),
          sweep && formatCount(sweep.sweeps, 'spectrum', 'spectra'),
          sweep?.measuredAt && formatDateTime(sweep.measuredAt),
        ])}
      </Text>
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <Stack gap="xs" miw={0}>
          {record && !onlyRecord && (
            <NativeSelect
              label="The file holds"
              data={[
                { value: 'spectrum', label: 'A spectrum' },
                { value: 'record', label: 'A time record of current and voltage' },
              ]}
              value={options.signals ? 'record' : 'spectrum'}
              onChange={({ currentTarget }) =>
                change({ ...options, signals: currentTarget.value === 'record' ? firstSignals(record.arrays) : null })
              }
            />
          )}
          {record && options.signals ? (
            <SignalFields
              arrays={record.arrays}
              signals={options.signals}
              onChange={(signals) => change({ ...options, signals })}
            />
          ) : (
            <ReadingFields preview={preview} options={options} onChange={change} />
          )}
        </Stack>
        <Stack gap="xs" miw={0} aria-live="polite">
          {query.error || problem ? (
            <ErrorState error={query.error ?? new Error(problem ?? '')} />
          ) : (
            sweep && <SweepPlot sweep={sweep} />
          )}
        </Stack>
      </SimpleGrid>
      {sweep && !query.error && <Notes tone="caution" sentences={sweep.warnings} />}
      <PreviewTable preview={preview} />
      <Checkbox
        label="Read this stack’s next files with these columns in the same way"
        description={note}
        checked={remember}
        onChange={(event) => setRemember(event.currentTarget.checked)}
      />
      <DialogFooter>
        <Button variant="default" onClick={onClose}>
          Cancel
        </Button>
        <Button
          disabled={problem != null || query.isError || !current}
          loading={busy}
          onClick={() => onSubmit(options, remember && changed)}
        >
          {action}
        </Button>
      </DialogFooter>
    </Stack>
  );
}

function SweepPlot({ sweep }: { sweep: Schema<'PreviewSweep'> }) {
  const scale = siScale([...sweep.zRealOhm, ...sweep.zImagOhm], 'Ω');

  return (
    <>
      <Plot
        label="Nyquist plot of the preview"
        height={290}
        figure={(palette) => ({
          data: [nyquistPoints(sweep, scale, palette)],
          layout: { ...nyquistAxes(scale.unit), showlegend: false },
        })}
      />
      <Text size="xs" c="dimmed" ta="center">
        {describeSweep(sweep.frequencyHz)}. A cell’s arcs should lie above the axis.
      </Text>
    </>
  );
}
