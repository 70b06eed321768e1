import { Group, NativeSelect, Pagination, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api, type Schema, unwrap } from '../api/client';
import { NewStackButton } from '../stacks/NewStackButton';
import { formatCount } from '../ui/format';
import { Page } from '../ui/Page';
import { SearchInput } from '../ui/SearchInput';
import { EmptyState, Loaded } from '../ui/states';
import { searched, sorted } from '../ui/tableView';
import { DemoButton } from './DemoButton';
import { StackCard } from './StackCard';
import { Welcome } from './Welcome';

type Overview = Schema<'StackOverview'>;

const PAGE_SIZE = 20;
const FEWEST_FOR_SEARCH = 4;
const ORDERS: Record<string, (stacks: readonly Overview[]) => readonly Overview[]> = {
  'Worst first': (stacks) => stacks,
  'By name': (stacks) => sorted(stacks, (stack) => stack.name, false),
  'Last measured': (stacks) => sorted(stacks, (stack) => stack.health?.last.date, true),
};

export function HomePage() {
  const query = useQuery({ queryKey: ['stacks', 'overview'], queryFn: () => unwrap(api.GET('/api/overview')) });
  const stacks = query.data ?? [];
  return (
    <Page
      title="Stacks"
      description={stacks.length > 0 && tally(stacks)}
      actions={
        stacks.length > 0 && (
          <>
            {stacks.length < FEWEST_FOR_SEARCH && <DemoButton />}
            <NewStackButton />
          </>
        )
      }
    >
      <Loaded query={query}>{(loaded) => (loaded.length === 0 ? <Welcome /> : <StackList stacks={loaded} />)}</Loaded>
    </Page>
  );
}

function tally(stacks: Overview[]): string {
  const count = (status: string) => stacks.filter((stack) => stack.health?.status === status).length;
  return `${formatCount(stacks.length, 'stack')}: ${count('changed')} changed, ${count('watch')} to watch.`;
}

function StackList({ stacks }: { stacks: Overview[] }) {
  const [search, setSearch] = useState('');
  const [order, setOrder] = useState('Worst first');
  const [wanted, setWanted] = useState(1);
  const found = searched(
    ORDERS[order]?.(stacks) ?? stacks,
    search,
    (stack) => `${stack.name} ${stack.health?.status ?? ''}`,
  );
  const pages = Math.ceil(found.length / PAGE_SIZE);
  const page = Math.max(1, Math.min(wanted, pages));
  return (
    <Stack gap="sm">
      {(stacks.length >= FEWEST_FOR_SEARCH || search !== '') && (
        <Group gap="xs">
          <SearchInput label="Search stacks" value={search} onChange={setSearch} />
          <NativeSelect
            aria-label="Order"
            data={Object.keys(ORDERS)}
            value={order}
            onChange={(event) => setOrder(event.currentTarget.value)}
          />
        </Group>
      )}
      {found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map((stack) => (
        <StackCard key={stack.id} stack={stack} />
      ))}
      {found.length === 0 && <EmptyState title="No stack matches the search" />}
      {pages > 1 && <Pagination total={pages} value={page} onChange={setWanted} />}
    </Stack>
  );
}
