import { Button, Menu } from '@mantine/core';
import type { TablerIcon } from '@tabler/icons-react';
import {
  IconArrowsDiff,
  IconFileDownload,
  IconPencil,
  IconTable,
  IconTag,
  IconTemperature,
  IconTrash,
} from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { Link, useNavigate } from 'react-router';
import { useCanEdit } from '../accounts/session';
import type { Schema } from '../api/client';
import { CauseDialog } from '../causes/CauseDialog';
import { FitDialog } from '../fits/FitDialog';
import type { Fit } from '../fits/shown';
import { isFromTimeRecord, type Measurement, moveToBin } from '../lab/measurementQueries';
import { stackQuery } from '../lab/stackQueries';
import { RecordLink } from '../records/RecordLink';
import { ConfirmDialog } from '../ui/ConfirmDialog';
import { CopyLinkButton } from '../ui/CopyLinkButton';
import { ExportItems, ExportMenu } from '../ui/ExportMenu';
import { MoreMenu } from '../ui/MoreMenu';
import { notifyDone } from '../ui/notify';
import { ConditionsDialog } from '../uploads/ConditionsDialog';
import { RereadDialog } from '../uploads/RereadDialog';
import { RenameDialog } from './RenameDialog';

const CURVE_TABLES: Record<Schema<'CurveTable'>, string> = {
  resistances: 'Resistances',
  curve: 'Curve and its band',
  points: 'Points and their noise',
  notes: 'Notes',
};

const FIT_TABLES: Record<Schema<'FitTable'>, string> = {
  parameters: 'Parameters',
  bands: 'Fitted curve and bands',
  draws: 'Posterior draws',
  spectrum: 'Points as fitted',
  provenance: 'Settings and warnings',
};

interface MeasurementActionsProps {
  measurement: Measurement;
  /** The fit that leads the page, which is the one exported. */
  fitId?: number;
  onQueued: (fit: Fit) => void;
}

export function MeasurementActions({ measurement, fitId, onQueued }: MeasurementActionsProps) {
  const { id, stackId, name } = measurement;
  const navigate = useNavigate();
  const canEdit = useCanEdit();
  const [dialog, setDialog] = useState<'fit' | 'conditions' | 'reading' | 'cause' | 'rename' | 'delete'>();
  const close = () => setDialog(undefined);
  const stack = useQuery(stackQuery(stackId)).data;
  const item = (opens: typeof dialog, Icon: TablerIcon, label: string) =>
    canEdit && (
      <Menu.Item leftSection={<Icon size={16} />} onClick={() => setDialog(opens)}>
        {label}
      </Menu.Item>
    );
  async function remove() {
    await moveToBin(id);
    notifyDone(`${name} is in the bin.`);
    await navigate(`/stacks/${stackId}?tab=measurements`);
  }
  return (
    <>
      {canEdit && (
        <Button loading={dialog === 'fit' && !stack} onClick={() => setDialog('fit')}>
          New fit
        </Button>
      )}
      <ExportMenu path={`/api/measurements/${id}/export`} tables={CURVE_TABLES} workbook="All as measured">
        {fitId !== undefined && (
          <ExportItems path={`/api/fits/${fitId}/export`} tables={FIT_TABLES} workbook="All of the circuit fit" />
        )}
      </ExportMenu>
      <CopyLinkButton />
      {isFromTimeRecord(measurement) && <RecordLink stackId={stackId} measurementId={id} />}
      <MoreMenu>
        <Menu.Item leftSection={<IconArrowsDiff size={16} />} component={Link} to={`/compare?measurements=${id}`}>
          Compare with others
        </Menu.Item>
        <Menu.Item
          leftSection={<IconFileDownload size={16} />}
          component="a"
          href={`/api/measurements/${id}/file`}
          download
        >
          Download the original file
        </Menu.Item>
        {!isFromTimeRecord(measurement) && item('reading', IconTable, 'Check the reading')}
        {item('conditions', IconTemperature, 'Edit conditions')}
        {item('cause', IconTag, 'Label its cause')}
        {item('rename', IconPencil, 'Rename')}
        {item('delete', IconTrash, 'Move to the bin')}
      </MoreMenu>
      {dialog === 'fit' && stack && (
        <FitDialog measurement={measurement} stack={stack} onQueued={onQueued} onClose={close} />
      )}
      {dialog === 'conditions' && <ConditionsDialog stackId={stackId} measurementIds={[id]} onClose={close} />}
      {dialog === 'reading' && <RereadDialog measurementId={id} onClose={close} />}
      {dialog === 'cause' && <CauseDialog stackId={stackId} measurementId={id} onClose={close} />}
      {dialog === 'rename' && <RenameDialog measurement={measurement} onClose={close} />}
      {dialog === 'delete' && (
        <ConfirmDialog
          title="Move this measurement to the bin?"
          action="Move to the bin"
          onConfirm={remove}
          onClose={close}
        >
          It leaves the history, and can be restored from the bin with its fits.
        </ConfirmDialog>
      )}
    </>
  );
}
