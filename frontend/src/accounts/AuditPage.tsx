import { Anchor, Card } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { Link } from 'react-router';
import { api, type Schema, unwrap } from '../api/client';
import { type Column, DataTable } from '../ui/DataTable';
import { formatDateTime } from '../ui/format';
import { Page } from '../ui/Page';
import { EmptyState, Loaded } from '../ui/states';
import { FIRST_PAGE } from '../ui/tableView';

const PAGE_SIZE = 50;
const KINDS_WITH_A_PAGE = ['stack', 'measurement', 'record'];

const columns: Column<Schema<'AuditEntryView'>>[] = [
  {
    key: 'when',
    header: 'When',
    render: (entry) => <span style={{ whiteSpace: 'nowrap' }}>{formatDateTime(entry.actedAt)}</span>,
  },
  { key: 'who', header: 'Who', render: (entry) => entry.author },
  { key: 'did', header: 'Did', render: (entry) => `${entry.action} ${entry.kind}` },
  {
    key: 'what',
    header: 'What',
    render: ({ kind, subjectId, summary }) =>
      KINDS_WITH_A_PAGE.includes(kind) ? (
        <Anchor component={Link} to={`/${kind}s/${subjectId}`} size="sm">
          {summary}
        </Anchor>
      ) : (
        summary
      ),
  },
];

export function AuditPage() {
  const [view, setView] = useState(FIRST_PAGE);
  const [search] = useDebouncedValue(view.search, 250);
  const query = { search, page: view.page, size: PAGE_SIZE };
  const entries = useQuery({
    queryKey: ['audit', query],
    queryFn: () => unwrap(api.GET('/api/admin/audit', { params: { query } })),
    placeholderData: keepPreviousData,
  });
  return (
    <Page title="Audit log" description="Who uploaded, changed or deleted what, newest first.">
      <Card>
        <Loaded query={entries}>
          {({ items, total }) => (
            <DataTable
              label="Audit log"
              rows={items}
              columns={columns}
              rowKey={(entry) => entry.id}
              pageSize={PAGE_SIZE}
              remote={{ total, view, onChange: setView }}
              empty={<EmptyState title="Nothing has happened yet" />}
            />
          )}
        </Loaded>
      </Card>
    </Page>
  );
}
