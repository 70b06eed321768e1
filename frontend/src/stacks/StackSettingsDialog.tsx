import { Divider, Text, Textarea } from '@mantine/core';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import type { Schema } from '../api/client';
import { CircuitChoice, FrequencyRange, ModelPriors, modelDraftOf, modelSettings } from '../fits/ModelFields';
import { saveStack } from '../lab/stackQueries';
import { DateTimeInput } from '../ui/DateTimeInput';
import { FormDialog } from '../ui/FormDialog';
import { notifyDone } from '../ui/notify';
import { WatchFields } from '../watch/WatchFields';
import { StackFields } from './StackFields';

export function StackSettingsDialog({ stack, onClose }: { stack: Schema<'StackView'>; onClose: () => void }) {
  const queryClient = useQueryClient();
  // A copy, with the version that was read: live updates must not let this form overwrite a colleague's edit.
  const [draft, setDraft] = useState(stack);
  const [model, setModel] = useState(() => modelDraftOf(stack));
  const save = useMutation({
    meta: { inlineError: true },
    mutationFn: () => saveStack(queryClient, draft, modelSettings(model)),
    onSuccess: () => {
      notifyDone('The settings were saved.');
      onClose();
    },
  });
  return (
    <FormDialog title="Settings of the stack" size="lg" onClose={onClose} action="Save the settings" mutation={save}>
      <StackFields facts={draft} onChange={(changes) => setDraft({ ...draft, ...changes })} />
      <DateTimeInput
        label="Start of operation"
        initial={stack.startedAt}
        onChange={(startedAt) => setDraft({ ...draft, startedAt })}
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
      <Text fw={600}>The bench</Text>
      <WatchFields bench={draft} onChange={(changes) => setDraft({ ...draft, ...changes })} />
      <Divider mt="xs" />
      <div>
        <Text fw={600}>Automatic fits</Text>
        <Text size="sm" c="dimmed">
          A change here fits every measurement again, in the background.
        </Text>
      </div>
      <CircuitChoice kind={draft.kind} model={model} onChange={setModel} />
      <FrequencyRange model={model} onChange={setModel} />
      <ModelPriors model={model} onChange={setModel} />
    </FormDialog>
  );
}
