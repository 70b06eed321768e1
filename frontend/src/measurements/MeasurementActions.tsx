import { Button, Menu, Modal } from '@mantine/core';
import { IconArrowsDiff, IconFileDownload, IconLink, IconPencil, IconTrash } from '@tabler/icons-react';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { Link, useNavigate } from 'react-router';
import { useCanEdit } from '../accounts/session';
import { FitExportMenu } from '../export/FitExportMenu';
import { FitForm } from '../fits/FitForm';
import type { Fit } from '../fits/shown';
import { RecordLink } from '../records/RecordLink';
import { stackQuery } from '../stacks/queries';
import { ConfirmModal } from '../ui/ConfirmModal';
import { MoreMenu } from '../ui/MoreMenu';
import { notifyDone } from '../ui/notify';
import { Loaded } from '../ui/states';
import { BulkEditButton } from '../uploads/BulkEditButton';
import { RereadButton } from '../uploads/RereadButton';
import { type Measurement, moveToBin } from './queries';
import { RenameForm } from './RenameForm';

function isFromTimeRecord(measurement: Measurement): boolean {
  return measurement.format === 'Time record';
}

async function copyLink() {
  await navigator.clipboard.writeText(window.location.href);
  notifyDone('The link to this view was copied.');
}

interface MeasurementActionsProps {
  measurement: Measurement;
  /** The fit that leads the page, which is the one exported. */
  fitId?: number;
  onQueued: (fit: Fit) => void;
}

export function MeasurementActions({ measurement, fitId, onQueued }: MeasurementActionsProps) {
  const navigate = useNavigate();
  const canEdit = useCanEdit();
  const [dialog, setDialog] = useState<'fit' | 'rename' | 'delete'>();
  const close = () => setDialog(undefined);
  const stack = useQuery(stackQuery(measurement.stackId));
  const copy = useMutation({ mutationFn: copyLink });
  const remove = useMutation({
    mutationFn: () => moveToBin(measurement.id),
    onSuccess: () => {
      notifyDone(`${measurement.name} is in the bin.`);
      return navigate(`/stacks/${measurement.stackId}?tab=measurements`);
    },
  });
  return (
    <>
      {isFromTimeRecord(measurement) && <RecordLink stackId={measurement.stackId} measurementId={measurement.id} />}
      {canEdit && !isFromTimeRecord(measurement) && <RereadButton measurementId={measurement.id} />}
      {canEdit && <BulkEditButton stackId={measurement.stackId} measurementIds={[measurement.id]} />}
      {fitId !== undefined && <FitExportMenu fitId={fitId} />}
      {canEdit && <Button onClick={() => setDialog('fit')}>New fit</Button>}
      <MoreMenu>
        {/* Browsers offer the clipboard only to HTTPS and localhost. */}
        {window.isSecureContext && (
          <Menu.Item leftSection={<IconLink size={16} />} onClick={() => copy.mutate()}>
            Copy the link
          </Menu.Item>
        )}
        <Menu.Item
          leftSection={<IconArrowsDiff size={16} />}
          component={Link}
          to={`/compare?measurements=${measurement.id}`}
        >
          Compare with others
        </Menu.Item>
        <Menu.Item
          leftSection={<IconFileDownload size={16} />}
          component="a"
          href={`/api/measurements/${measurement.id}/file`}
          download
        >
          Download the original file
        </Menu.Item>
        {canEdit && (
          <Menu.Item leftSection={<IconPencil size={16} />} onClick={() => setDialog('rename')}>
            Rename
          </Menu.Item>
        )}
        {canEdit && (
          <Menu.Item leftSection={<IconTrash size={16} />} onClick={() => setDialog('delete')}>
            Move to the bin
          </Menu.Item>
        )}
      </MoreMenu>
      <Modal opened={dialog === 'fit'} onClose={close} title="New fit" size="lg">
        <Loaded query={stack}>
          {(settings) => (
            <FitForm
              measurement={measurement}
              stack={settings}
              onQueued={(fit) => {
                close();
                onQueued(fit);
              }}
            />
          )}
        </Loaded>
      </Modal>
      <Modal opened={dialog === 'rename'} onClose={close} title="Rename the measurement">
        <RenameForm measurement={measurement} onSaved={close} />
      </Modal>
      <ConfirmModal
        opened={dialog === 'delete'}
        title="Move this measurement to the bin?"
        action="Move to the bin"
        busy={remove.isPending}
        onConfirm={remove.mutate}
        onClose={close}
      >
        It leaves the history, and can be restored from the bin with its fits.
      </ConfirmModal>
    </>
  );
}
