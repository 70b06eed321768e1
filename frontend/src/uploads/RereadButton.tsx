import { Button, type ButtonProps } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { api, type Schema, unwrap } from '../api/client';
import { formatCount } from '../ui/format';
import { notifyDone } from '../ui/notify';
import { ReadingDialog } from './ReadingDialog';

/** Shows how a measurement was read from its file, and reads it again in another way. */
export function RereadButton({ measurementId, size }: { measurementId: number; size?: ButtonProps['size'] }) {
  const [opened, setOpened] = useState(false);
  const params = { path: { id: measurementId } };
  const reread = useMutation({
    mutationFn: (body: Schema<'Rereading'>) => unwrap(api.PUT('/api/measurements/{id}/reading', { params, body })),
    onSuccess: ({ measurementIds }) => {
      notifyDone(`${formatCount(measurementIds.length, 'measurement')} read again`);
      setOpened(false);
    },
  });
  return (
    <>
      <Button variant="default" size={size} onClick={() => setOpened(true)}>
        Check the reading
      </Button>
      {opened && (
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
          onClose={() => setOpened(false)}
        />
      )}
    </>
  );
}
