import type { Schema } from '../api/client';
import type { Outcome } from './outcomes';
import { ReadingDialog } from './ReadingDialog';
import { sendPreview } from './send';

interface UploadPreviewDialogProps {
  stackId: number;
  outcome: Outcome;
  onStore: (reading: Schema<'ReadOptions'>, remember: boolean) => void;
  onClose: () => void;
}

/** The preview of a file that is not stored yet. */
export function UploadPreviewDialog({ stackId, outcome: { path, job }, onStore, onClose }: UploadPreviewDialogProps) {
  const own = job.companions.filter((table) => table.path === path);
  const files = own.length > 0 ? own : job.files.slice(0, 1);
  return (
    <ReadingDialog
      title={`Preview of ${path.slice(path.lastIndexOf('/') + 1)}`}
      action="Store"
      source={[stackId, path]}
      load={(options, signal) =>
        sendPreview(
          stackId,
          { files, fields: { member: job.fields.member, reading: options && JSON.stringify(options) } },
          signal,
        )
      }
      onSubmit={onStore}
      onClose={onClose}
    />
  );
}
