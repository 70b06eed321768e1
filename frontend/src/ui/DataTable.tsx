import { Checkbox, Group, Pagination, Stack, Table, Text, UnstyledButton } from '@mantine/core';
import { IconArrowDown, IconArrowsSort, IconArrowUp } from '@tabler/icons-react';
import { type ReactNode, useEffect, useState } from 'react';
import { formatCount } from './format';
import { ScrollingTable } from './ScrollingTable';
import { SearchInput } from './SearchInput';
import { EmptyState } from './states';
import { FIRST_PAGE, type SortValue, searched, sorted, type TableView } from './tableView';

export interface Column<Row> {
  key: string;
  header: ReactNode;
  render: (row: Row) => ReactNode;
  /** Makes the column sortable: by this value, or with `true` by the server. */
  sort?: ((row: Row) => SortValue) | true;
  align?: 'right';
  /** Left out on a narrow screen, so that the columns that matter fit. */
  wideOnly?: boolean;
}

interface DataTableProps<Row, Key> {
  /** What the rows are, in the plural: "Measurements". */
  label: string;
  rows: readonly Row[];
  columns: Column<Row>[];
  rowKey: (row: Row) => Key;
  /** Turns the search box on. */
  searchText?: (row: Row) => string;
  initialView?: Partial<TableView>;
  pageSize?: number;
  /** For a list that the server searches, sorts and pages; `rows` is then one page. */
  remote?: { total: number; view: TableView; onChange: (view: TableView) => void };
  selection?: { keys: Key[]; onChange: (keys: Key[]) => void; nameOf: (row: Row) => string };
  toolbar?: ReactNode;
  empty?: ReactNode;
}

/** A searchable, sortable, paged list. */
export function DataTable<Row, Key extends string | number>(props: DataTableProps<Row, Key>) {
  const { label, columns, rowKey, searchText, pageSize = 25, remote, selection, toolbar } = props;
  const [localView, setLocalView] = useState({ ...FIRST_PAGE, ...props.initialView });
  // An empty list has no search box, but one in use must not vanish while its answer is on the way.
  const [searchUsed, setSearchUsed] = useState(false);
  const view = remote?.view ?? localView;
  const setView = remote?.onChange ?? setLocalView;

  let rows = props.rows;
  if (!remote && searchText) rows = searched(rows, view.search, searchText);
  const sortValue = columns.find((column) => column.key === view.sort)?.sort;
  if (!remote && typeof sortValue === 'function') rows = sorted(rows, sortValue, view.descending);
  const total = remote?.total ?? rows.length;
  const pages = Math.max(1, Math.ceil(total / pageSize));
  if (!remote) rows = rows.slice(view.page * pageSize, (view.page + 1) * pageSize);

  // Deleting the last rows of the last page must not leave an empty page behind.
  useEffect(() => {
    if (view.page >= pages) setView({ ...view, page: pages - 1 });
  }, [view, pages, setView]);

  const searchable = (searchText || remote) && (total > 0 || view.search !== '' || searchUsed);
  const shownKeys = rows.map(rowKey);
  const selectedHere = shownKeys.filter((key) => selection?.keys.includes(key)).length;
  const select = (keys: Key[], on: boolean) =>
    selection?.onChange([...selection.keys.filter((key) => !keys.includes(key)), ...(on ? keys : [])]);

  return (
    <Stack gap="sm">
      {(searchable || toolbar) && (
        <Group gap="xs" justify="space-between" className="no-print">
          {searchable && (
            <SearchInput
              label={`Search ${label.toLowerCase()}`}
              value={view.search}
              onChange={(search) => {
                setSearchUsed(true);
                setView({ ...view, search, page: 0 });
              }}
            />
          )}
          {toolbar}
        </Group>
      )}
      {total === 0 && view.search && <EmptyState title="Nothing matches the search" />}
      {total === 0 && !view.search && (props.empty ?? <EmptyState title={`No ${label.toLowerCase()} yet`} />)}
      {total > 0 && (
        <ScrollingTable label={label}>
          <Table.Thead>
            <Table.Tr>
              {selection && (
                <Table.Th w={36}>
                  <Checkbox
                    size="xs"
                    aria-label="Select all on this page"
                    checked={selectedHere > 0 && selectedHere === rows.length}
                    indeterminate={selectedHere > 0 && selectedHere < rows.length}
                    onChange={() => select(shownKeys, selectedHere < rows.length)}
                  />
                </Table.Th>
              )}
              {columns.map((column) => (
                <ColumnHeader key={column.key} column={column} view={view} onChange={setView} />
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {rows.map((row) => (
              <Table.Tr key={rowKey(row)}>
                {selection && (
                  <Table.Td>
                    <Checkbox
                      size="xs"
                      aria-label={`Select ${selection.nameOf(row)}`}
                      checked={selection.keys.includes(rowKey(row))}
                      onChange={(event) => select([rowKey(row)], event.currentTarget.checked)}
                    />
                  </Table.Td>
                )}
                {columns.map((column) => (
                  <Table.Td key={column.key} ta={column.align} visibleFrom={column.wideOnly ? 'md' : undefined}>
                    {column.render(row)}
                  </Table.Td>
                ))}
              </Table.Tr>
            ))}
          </Table.Tbody>
        </ScrollingTable>
      )}
      {pages > 1 && (
        <Group justify="space-between" gap="xs">
          <Text size="sm" c="dimmed">
            {view.page * pageSize + 1} to {Math.min(total, (view.page + 1) * pageSize)} of {formatCount(total, 'row')}
          </Text>
          <Pagination total={pages} value={view.page + 1} onChange={(page) => setView({ ...view, page: page - 1 })} />
        </Group>
      )}
    </Stack>
  );
}

function ColumnHeader<Row>({
  column,
  view,
  onChange,
}: {
  column: Column<Row>;
  view: TableView;
  onChange: (view: TableView) => void;
}) {
  const active = view.sort === column.key;
  const [direction, ActiveIcon] = view.descending
    ? (['descending', IconArrowDown] as const)
    : (['ascending', IconArrowUp] as const);
  const Icon = active ? ActiveIcon : IconArrowsSort;
  return (
    <Table.Th
      ta={column.align}
      aria-sort={active ? direction : undefined}
      visibleFrom={column.wideOnly ? 'md' : undefined}
      style={{ whiteSpace: 'nowrap' }}
    >
      {column.sort ? (
        <UnstyledButton
          style={{ font: 'inherit' }}
          onClick={() => onChange({ ...view, sort: column.key, descending: active && !view.descending, page: 0 })}
        >
          {column.header} <Icon size={13} opacity={active ? 1 : 0.4} style={{ verticalAlign: -1 }} aria-hidden />
        </UnstyledButton>
      ) : (
        column.header
      )}
    </Table.Th>
  );
}
