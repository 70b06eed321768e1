import { TextInput } from '@mantine/core';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { api, byId, type Schema, unwrap } from '../api/client';
import { type Measurement, measurementQuery } from '../lab/measurementQueries';
import { FormDialog } from '../ui/FormDialog';
import { NUMERIC_CONDITIONS } from '../uploads/ConditionFields';
export function RenameDialog({ measurement, onClose }: { measurement: Measurement; onClose: () => void }) {
  const queryClient = useQueryClient();
  // A copy, with the version that was read: live updates must not let this form overwrite a colleague's edit.
  const [edit, setEdit] = useState<Schema<'MeasurementEdit'>>(() => {
    const { version, name, channel, measuredAt } = measurement;
    const numbers = Object.fromEntries(NUMERIC_CONDITIONS.map(({ field }) => [field, measurement[field]]));
    return { version, name, channel, measuredAt, ...numbers };
  });
  const save = useMutation({
    meta: { inlineError: true },
    mutationFn: () => unwrap(api.PUT('/api/measurements/{id}', { ...byId(measurement.id), body: edit })),
    onSuccess: (saved) => {
      queryClient.setQueryData(measurementQuery(saved.id).queryKey, saved);
      onClose();
    },
  });
  return (
    <FormDialog title="Rename the measurement" action="Rename" mutation={save} onClose={onClose}>
      <TextInput
        label="Name"
        required
        data-autofocus
        value={edit.name}
        onChange={(event) => setEdit({ ...edit, name: event.currentTarget.value })}
      />
    </FormDialog>
  );
}
