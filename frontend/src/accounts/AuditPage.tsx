import { Anchor, Card } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { api, type Schema, unwrap } from '../api/client';
import { type Column, DataTable } from '../ui/DataTable';
import { Page } from '../ui/Page';
import { EmptyState, Loaded } from '../ui/states';
import { TwoLines } from '../ui/TwoLines';
import { formatDateTime } from '../ui/time';
import { useRemoteView } from '../ui/useRemoteView';

const PAGE_SIZE = 50;
const KINDS_WITH_A_PAGE = ['stack', 'measurement', 'record'];

const columns: Column<Schema<'AuditEntryView'>>[] = [
  {
    key: 'when',
    header: 'When',
    sort: true,
    render: (entry) => formatDateTime(entry.actedAt),
  },
  {
    key: 'who',
    header: 'Who',
    render: ({ author, action, kind }) => <TwoLines detail={`${action} ${kind}`}>{author}</TwoLines>,
  },
  {
    key: 'what',
    header: 'What',
    render: ({ kind, subjectId, summary }) =>
      KINDS_WITH_A_PAGE.includes(kind) ? (
        <Anchor component={Link} to={`/${kind}s/${subjectId}`} size="sm" style={{ overflowWrap: 'anywhere' }}>
          {summary}
        </Anchor>
      ) : (
        summary
      ),
  },
];

export function AuditPage() {
  const {
    asked: { search, page, descending },
    ...remote
  } = useRemoteView({ sort: 'when', descending: true });
  const query = { search, page, descending, size: PAGE_SIZE };
  const entries = useQuery({
    queryKey: ['audit', query],
    queryFn: () => unwrap(api.GET('/api/admin/audit', { params: { query } })),
    placeholderData: keepPreviousData,
  });
  return (
    <Page title="Audit log" description="Who uploaded, changed or deleted what.">
      <Card>
        <Loaded query={entries}>
          {({ items, total }) => (
            <DataTable
              label="Audit log"
              rows={items}
              columns={columns}
              rowKey={(entry) => entry.id}
              pageSize={PAGE_SIZE}
              remote={{ total, ...remote }}
              empty={<EmptyState title="Nothing has happened yet" />}
            />
          )}
        </Loaded>
      </Card>
    </Page>
  );
}
