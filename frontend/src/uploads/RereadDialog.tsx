import { Button } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import { api, type Schema, unwrap } from '../api/client';
import { formatCount } from '../ui/format';
import { notifyDone } from '../ui/notify';
import { ReadingDialog } from './ReadingDialog';

/** Shows how a measurement was read from its file, and reads it again in another way. */
export function RereadDialog({ measurementId, onClose }: { measurementId: number; onClose: () => void }) {
  const params = { path: { id: measurementId } };
  const reread = useMutation({
    mutationFn: (body: Schema<'Rereading'>) => unwrap(api.PUT('/api/measurements/{id}/reading', { params, body })),
    onSuccess: ({ measurementIds }) => {
      notifyDone(`${formatCount(measurementIds.length, 'measurement')} read again`);
      onClose();
    },
  });
  return (
    <ReadingDialog
      title="How the file was read"
      action="Read again"
      note="Other sweeps from the same columns change too. Where values change, fits are made afresh."
      source={[measurementId]}
      load={(options, signal) =>
        options
          ? unwrap(api.POST('/api/measurements/{id}/reading/preview', { params, body: options, signal }))
          : unwrap(api.GET('/api/measurements/{id}/reading', { params, signal }))
      }
      busy={reread.isPending}
      onSubmit={(options, remember) => reread.mutate({ options, remember })}
      onClose={onClose}
    />
  );
}

export function RereadButton({ measurementId }: { measurementId: number }) {
  const [opened, { open, close }] = useDisclosure();
  return (
    <>
      <Button variant="default" size="xs" onClick={open}>
        Check the reading
      </Button>
      {opened && <RereadDialog measurementId={measurementId} onClose={close} />}
    </>
  );
}
