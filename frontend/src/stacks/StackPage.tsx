import { Button, Menu, Modal, Spoiler, Text } from '@mantine/core';
import { IconSettings, IconTrash } from '@tabler/icons-react';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useNavigate, useParams } from 'react-router';
import { useCanEdit } from '../accounts/session';
import { api, type Schema, unwrap } from '../api/client';
import { StackExportMenu } from '../export/StackExportMenu';
import { HistoryPanel } from '../history/HistoryPanel';
import { MeasurementList } from '../measurements/MeasurementList';
import { measurementsQuery } from '../measurements/queries';
import { RecordsPanel } from '../records/RecordsPanel';
import { ConfirmModal } from '../ui/ConfirmModal';
import { formatCount, formatDate, formatNumber } from '../ui/format';
import { MoreMenu } from '../ui/MoreMenu';
import { notifyDone } from '../ui/notify';
import { LoadedPage, Page } from '../ui/Page';
import { Loaded } from '../ui/states';
import { FIRST_PAGE } from '../ui/tableView';
import { UrlTabs } from '../ui/UrlTabs';
import { UploadZone } from '../uploads/UploadZone';
import { stackQuery } from './queries';
import { StackSettingsForm } from './StackSettingsForm';

type StackView = Schema<'StackView'>;

export function StackPage() {
  const id = Number(useParams().id);
  return (
    <LoadedPage noun="Stack" query={useQuery(stackQuery(id))}>
      {(stack) => <StackContent key={stack.id} stack={stack} />}
    </LoadedPage>
  );
}

function factsOf(stack: StackView): string {
  return [
    stack.cells && formatCount(stack.cells, 'cell'),
    stack.activeAreaCm2 && `${formatNumber(stack.activeAreaCm2, 5)} cm² active area`,
    stack.startedAt && `in operation since ${formatDate(stack.startedAt)}`,
    stack.circuit ? `fitted with ${stack.circuit}` : stack.arcs && `fitted with ${formatCount(stack.arcs, 'arc')}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

function StackContent({ stack }: { stack: StackView }) {
  const canEdit = useCanEdit();
  const firstPage = useQuery(measurementsQuery(stack.id, FIRST_PAGE, 1));
  return (
    <Page
      title={stack.name}
      parents={[{ label: 'Stacks', to: '/' }]}
      description={factsOf(stack)}
      actions={
        <>
          <StackExportMenu stackId={stack.id} />
          {canEdit && <StackActions stack={stack} />}
        </>
      }
    >
      {stack.notes && (
        <Spoiler maxHeight={44} showLabel="All the notes" hideLabel="Fewer notes" fz="sm">
          <Text size="sm" maw={880} style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
            {stack.notes}
          </Text>
        </Spoiler>
      )}
      {canEdit && <UploadZone stackId={stack.id} />}
      <Loaded query={firstPage}>{({ total }) => <StackTabs stackId={stack.id} measurements={total} />}</Loaded>
    </Page>
  );
}

function StackTabs({ stackId, measurements }: { stackId: number; measurements: number }) {
  // Decided once, so that the tab does not change under someone who is uploading.
  const [initial] = useState(measurements > 1 ? 'history' : 'measurements');
  return (
    <UrlTabs
      initial={initial}
      tabs={[
        { value: 'history', label: 'History', panel: <HistoryPanel stackId={stackId} /> },
        {
          value: 'measurements',
          label: `Measurements (${measurements.toLocaleString('en-GB')})`,
          panel: <MeasurementList stackId={stackId} />,
        },
        { value: 'records', label: 'Time records', panel: <RecordsPanel stackId={stackId} /> },
      ]}
    />
  );
}

function StackActions({ stack }: { stack: StackView }) {
  const navigate = useNavigate();
  const [dialog, setDialog] = useState<'settings' | 'delete'>();
  const close = () => setDialog(undefined);
  const remove = useMutation({
    mutationFn: () => unwrap(api.DELETE('/api/stacks/{id}', { params: { path: { id: stack.id } } })),
    onSuccess: () => {
      notifyDone(`${stack.name} is in the bin.`);
      return navigate('/');
    },
  });
  return (
    <>
      <Button variant="default" leftSection={<IconSettings size={16} />} onClick={() => setDialog('settings')}>
        Settings
      </Button>
      <MoreMenu>
        <Menu.Item leftSection={<IconTrash size={16} />} onClick={() => setDialog('delete')}>
          Move to the bin
        </Menu.Item>
      </MoreMenu>
      <Modal opened={dialog === 'settings'} onClose={close} title="Settings of the stack" size="lg">
        <StackSettingsForm stack={stack} onSaved={close} />
      </Modal>
      <ConfirmModal
        opened={dialog === 'delete'}
        title="Move this stack to the bin?"
        action="Move to the bin"
        busy={remove.isPending}
        onConfirm={remove.mutate}
        onClose={close}
      >
        Its measurements and fits go with it, and all can be restored from the bin.
      </ConfirmModal>
    </>
  );
}
