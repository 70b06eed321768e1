import { Text, Textarea } from '@mantine/core';
import { useState } from 'react';
import { api, unwrap } from '../../api/client';
import { FormDialog } from '../../ui/FormDialog';
import { type StackFinding, useHistoryChange } from '../queries';

interface AcknowledgeDialogProps {
  stackId: number;
  shared: StackFinding;
  onClose: () => void;
}

export function AcknowledgeDialog({ stackId, shared: { finding, who }, onClose }: AcknowledgeDialogProps) {
  const [comment, setComment] = useState('');
  const params = { path: { id: stackId, measurementId: finding.measurementId } };
  const save = useHistoryChange(
    stackId,
    () =>
      unwrap(
        api.POST('/api/stacks/{id}/history/findings/{measurementId}/acknowledgement', { params, body: { comment } }),
      ),
    onClose,
  );
  return (
    <FormDialog title="Acknowledge the finding" action="Acknowledge" mutation={save} onClose={onClose}>
      <Text size="sm">
        {who}: {finding.headline}. It leaves the home page, and returns if the change doubles.
      </Text>
      <Textarea
        label="Comment"
        placeholder="What was found, or what was done"
        data-autofocus
        rows={3}
        value={comment}
        onChange={(event) => setComment(event.currentTarget.value)}
      />
    </FormDialog>
  );
}
