import { Alert, Button, Checkbox, Group, Modal, SimpleGrid, Stack, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconInfoCircle } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { Schema } from '../api/client';
import { nyquistAxes } from '../charts/axes';
import { Plot } from '../charts/Plot';
import { nyquistPoints } from '../charts/traces';
import { formatCount, formatDateTime, formatQuantity, siScale } from '../ui/format';
import { Sentences } from '../ui/Sentences';
import { ErrorState, Loaded } from '../ui/states';
import { DialogFooter } from './DialogFooter';
import { PreviewTable } from './PreviewTable';
import { ReadingFields } from './ReadingFields';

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
    <Modal
      opened
      onClose={props.onClose}
      title={props.title}
      size={1040}
      styles={{ title: { overflowWrap: 'anywhere' } }}
    >
      <Loaded query={first} height={420}>
        {(preview) => <ReadingForm {...props} first={preview} />}
      </Loaded>
    </Modal>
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
  const [options, setOptions] = useState<Options>({ ...first.chosen, layout: first.layout });
  const [changed, setChanged] = useState(false);
  const [remember, setRemember] = useState(true);
  const [settled] = useDebouncedValue(options, 200);
  const query = useQuery({
    queryKey: ['reading', source, settled],
    queryFn: ({ signal }) => load(settled, signal),
    enabled: changed,
    placeholderData: (previous) => previous,
    ...NEVER_STALE,
  });
  const preview = query.data ?? first;
  const { sweep, problem } = preview;
  const current = settled === options && !query.isFetching;

  return (
    <Stack gap="sm">
      <Text size="sm" c="dimmed">
        {[
          `Format: ${preview.format}`,
          preview.tableLabel,
          formatCount(preview.rowCount, 'row'),
          sweep && formatCount(sweep.sweeps, 'spectrum', 'spectra'),
          sweep?.measuredAt && formatDateTime(sweep.measuredAt),
        ]
          .filter(Boolean)
          .join(' · ')}
      </Text>
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <ReadingFields
          preview={preview}
          options={options}
          onChange={(next) => {
            setOptions(next);
            setChanged(true);
          }}
        />
        <Stack gap="xs" miw={0} aria-live="polite">
          {query.error || problem ? (
            <ErrorState error={query.error ?? new Error(problem ?? '')} />
          ) : (
            sweep && <SweepPlot sweep={sweep} />
          )}
        </Stack>
      </SimpleGrid>
      {sweep && sweep.warnings.length > 0 && !query.error && (
        <Alert color="yellow" icon={<IconInfoCircle />} role="note">
          <Sentences>{sweep.warnings}</Sentences>
        </Alert>
      )}
      <PreviewTable preview={preview} />
      <DialogFooter>
        <Checkbox
          flex="1 1 280px"
          label="Read this stack’s next files with these columns in the same way"
          description={note}
          checked={remember}
          onChange={(event) => setRemember(event.currentTarget.checked)}
        />
        <Group gap="xs">
          <Button variant="default" onClick={onClose}>
            Cancel
          </Button>
          <Button
            disabled={!sweep || query.isError || !current}
            loading={busy}
            onClick={() => onSubmit(options, remember && changed)}
          >
            {action}
          </Button>
        </Group>
      </DialogFooter>
    </Stack>
  );
}

function SweepPlot({ sweep }: { sweep: Schema<'PreviewSweep'> }) {
  const scale = siScale([...sweep.zRealOhm, ...sweep.zImagOhm], 'Ω');
  const [lowest, highest] = [Math.min(...sweep.frequencyHz), Math.max(...sweep.frequencyHz)];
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
        {formatCount(sweep.frequencyHz.length, 'point')} from {formatQuantity(lowest, 'Hz')} to{' '}
        {formatQuantity(highest, 'Hz')}. A cell’s arcs should lie above the axis.
      </Text>
    </>
  );
}
