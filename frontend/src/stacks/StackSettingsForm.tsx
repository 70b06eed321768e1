import { Divider, Text, Textarea, TextInput } from '@mantine/core';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import type { Schema } from '../api/client';
import { CircuitChoice, FrequencyRange, ModelPriors, modelDraftOf, modelSettings } from '../fits/ModelFields';
import { Form } from '../ui/Form';
import { fromLocalInput, toLocalInput } from '../ui/localTime';
import { notifyDone } from '../ui/notify';
import { saveStack } from './queries';
import { StackFields } from './StackFields';

export function StackSettingsForm({ stack, onSaved }: { stack: Schema<'StackView'>; onSaved: () => void }) {
  const queryClient = useQueryClient();
  // A copy, with the version that was read: live updates must not let this form overwrite a colleague's edit.
  const [draft, setDraft] = useState(stack);
  const [model, setModel] = useState(() => modelDraftOf(stack));
  const save = useMutation({
    meta: { inlineError: true },
    mutationFn: () => saveStack(queryClient, draft, modelSettings(model)),
    onSuccess: () => {
      notifyDone('The settings were saved.');
      onSaved();
    },
  });
  return (
    <Form action="Save the settings" mutation={save}>
      <StackFields facts={draft} onChange={(changes) => setDraft({ ...draft, ...changes })} />
      <TextInput
        type="datetime-local"
        label="Start of operation"
        defaultValue={toLocalInput(stack.startedAt)}
        onChange={(event) => setDraft({ ...draft, startedAt: fromLocalInput(event.currentTarget.value) })}
      />
      <Textarea
        label="Notes"
        autosize
        minRows={2}
        maxRows={8}
        value={draft.notes}
        onChange={(event) => setDraft({ ...draft, notes: event.currentTarget.value })}
      />
      <Divider mt="xs" />
      <div>
        <Text fw={600}>Automatic fits</Text>
        <Text size="sm" c="dimmed">
          A change here fits every measurement again, in the background.
        </Text>
      </div>
      <CircuitChoice model={model} onChange={setModel} />
      <FrequencyRange model={model} onChange={setModel} />
      <ModelPriors model={model} onChange={setModel} />
    </Form>
  );
}
