import { TextInput } from '@mantine/core';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { api, unwrap } from '../api/client';
import { Form } from '../ui/Form';
import { type Measurement, measurementQuery } from './queries';

export function RenameForm({ measurement, onSaved }: { measurement: Measurement; onSaved: () => void }) {
  const queryClient = useQueryClient();
  const {
    id,
    version,
    name,
    channel,
    measuredAt,
    operatingHours,
    currentA,
    voltageV,
    temperatureC,
    fuelUtilisationPercent,
  } = measurement;
  const [edit, setEdit] = useState({
    version,
    name,
    channel,
    measuredAt,
    operatingHours,
    currentA,
    voltageV,
    temperatureC,
    fuelUtilisationPercent,
  });
  const save = useMutation({
    meta: { inlineError: true },
    mutationFn: () => unwrap(api.PUT('/api/measurements/{id}', { params: { path: { id } }, body: edit })),
    onSuccess: (saved) => {
      queryClient.setQueryData(measurementQuery(id).queryKey, saved);
      onSaved();
    },
  });
  return (
    <Form action="Rename" mutation={save}>
      <TextInput
        label="Name"
        required
        data-autofocus
        value={edit.name}
        onChange={(event) => setEdit({ ...edit, name: event.currentTarget.value })}
      />
    </Form>
  );
}
