import { Button, Spoiler, Text } from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useParams } from 'react-router';
import { useCanEdit } from '../accounts/session';
import type { Schema } from '../api/client';
import { HistoryPanel } from '../history/HistoryPanel';
import { measurementsQuery } from '../lab/measurementQueries';
import { stackFacts } from '../lab/stackFacts';
import { stackQuery } from '../lab/stackQueries';
import { MeasurementList } from '../measurements/MeasurementList';
import { RecordsPanel } from '../records/RecordsPanel';
import { ExportMenu } from '../ui/ExportMenu';
import { LoadedPage, Page } from '../ui/Page';
import { Loaded } from '../ui/states';
import { FIRST_PAGE } from '../ui/tableView';
import { UrlTabs } from '../ui/UrlTabs';
import { UploadPanel } from '../uploads/UploadPanel';
import { WatchPanel } from '../watch/WatchPanel';
import { StackActions } from './StackActions';

const TABLES: Record<Schema<'StackTable'>, string> = { history: 'History', trends: 'Trends' };

export function StackPage() {
  const id = Number(useParams().id);
  const stack = useQuery(stackQuery(id));
  const firstPage = useQuery({ ...measurementsQuery(id, FIRST_PAGE, 1), placeholderData: undefined });
  return (
    <LoadedPage noun="Stack" query={stack}>
      {(loaded) => (
        <Loaded query={firstPage} height={320}>
          {({ total }) => <StackContent key={id} stack={loaded} measurements={total} />}
        </Loaded>
      )}
    </LoadedPage>
  );
}

function StackContent({ stack, measurements }: { stack: Schema<'StackView'>; measurements: number }) {
  const canEdit = useCanEdit();
  const [uploading, setUploading] = useState(false);
  const empty = measurements === 0;
  return (
    <Page
      title={stack.name}
      parents={[{ label: 'Stacks', to: '/' }]}
      description={stackFacts(stack)}
      actions={
        <>
          {canEdit && !empty && (
            <Button
              leftSection={<IconUpload size={16} />}
              aria-expanded={uploading}
              onClick={() => setUploading(!uploading)}
            >
              Upload
            </Button>
          )}
          {!empty && <ExportMenu path={`/api/stacks/${stack.id}/export`} tables={TABLES} />}
          <StackActions stack={stack} />
        </>
      }
    >
      {stack.notes && (
        <Spoiler
          maxHeight={44}
          showLabel="All the notes"
          hideLabel="Fewer notes"
          styles={{ control: { fontSize: 'inherit' } }}
          fz="sm"
        >
          <Text size="sm" style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
            {stack.notes}
          </Text>
        </Spoiler>
      )}
      {stack.watchFolder && <WatchPanel stackId={stack.id} />}
      {canEdit && <UploadPanel stackId={stack.id} opened={uploading || empty} large={empty} />}
      <UrlTabs
        initial={measurements > 1 ? 'history' : 'measurements'}
        tabs={[
          { value: 'history', label: 'History', panel: <HistoryPanel stackId={stack.id} /> },
          {
            value: 'measurements',
            label: `Measurements (${measurements.toLocaleString('en-GB')})`,
            panel: <MeasurementList stackId={stack.id} />,
          },
          { value: 'records', label: 'Time records', panel: <RecordsPanel stackId={stack.id} /> },
        ]}
      />
    </Page>
  );
}
