import { Box, Pagination } from '@mantine/core';
import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api, byId, type Schema, unwrap } from '../api/client';
import { type Column, DataTable } from '../ui/DataTable';
import { formatCount } from '../ui/format';
import { Section } from '../ui/Page';
import { RowButton } from '../ui/RowButton';
import { EmptyState, Loaded } from '../ui/states';
import { TwoLines } from '../ui/TwoLines';
import { formatDateTime } from '../ui/time';

type Delivery = Schema<'DeliveryView'>;

const PAGE_SIZE = 25;

function outcome({ status, attempts, error, nextAttemptAt }: Delivery): string {
  if (status === 'delivered') return attempts > 1 ? `Delivered at attempt ${attempts}` : 'Delivered';
  if (status === 'failed') return `Failed after ${formatCount(attempts, 'attempt')}`;
  return error ? `Next attempt: ${formatDateTime(nextAttemptAt)}` : 'On its way';
}

export function DeliveryLog() {
  const [page, setPage] = useState(0);
  const log = useQuery({
    queryKey: ['alerts', 'deliveries', page],
    queryFn: () => unwrap(api.GET('/api/admin/deliveries', { params: { query: { page, size: PAGE_SIZE } } })),
    placeholderData: keepPreviousData,
  });
  const retry = useMutation({
    mutationFn: (id: number) => unwrap(api.POST('/api/admin/deliveries/{id}/retry', byId(id))),
    onSettled: () => log.refetch(),
  });
  const columns: Column<Delivery>[] = [
    {
      key: 'alert',
      header: 'Alert',
      render: ({ message, recipient }) => (
        <Box style={{ overflowWrap: 'anywhere' }}>
          <TwoLines detail={`${formatDateTime(message.raisedAt)}, to ${recipient}`}>{message.title}</TwoLines>
        </Box>
      ),
    },
    {
      key: 'outcome',
      header: 'Outcome',
      render: (delivery) => (
        <>
          <TwoLines detail={delivery.error}>{outcome(delivery)}</TwoLines>
          {delivery.error && (
            <RowButton label="Try now" subject={delivery.message.title} onClick={() => retry.mutate(delivery.id)} />
          )}
        </>
      ),
    },
  ];
  return (
    <Section title="Deliveries" description="An alert that does not arrive is tried again for a day.">
      <Loaded query={log}>
        {({ items, total }) => (
          <>
            <DataTable
              label="Deliveries"
              rows={items}
              columns={columns}
              rowKey={({ id }) => id}
              pageSize={PAGE_SIZE}
              empty={<EmptyState title="Nothing has been sent yet" />}
            />
            {total > PAGE_SIZE && (
              <Pagination total={Math.ceil(total / PAGE_SIZE)} value={page + 1} onChange={(to) => setPage(to - 1)} />
            )}
          </>
        )}
      </Loaded>
    </Section>
  );
}
