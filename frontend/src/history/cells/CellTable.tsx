import { Anchor } from '@mantine/core';
import { channelName } from '../../lab/conditions';
import { type Column, DataTable } from '../../ui/DataTable';
import { Section } from '../../ui/Page';
import { StatusBadge } from '../../ui/StatusBadge';
import { TwoLines } from '../../ui/TwoLines';
import type { Ranking } from '../queries';
import { Signed } from '../Signed';

type Cell = Ranking['cells'][number];

export function CellTable({ ranking, onShowSeries }: { ranking: Ranking; onShowSeries: (seriesId: number) => void }) {
  const columns: Column<Cell>[] = [
    {
      key: 'cell',
      header: 'Cell',
      render: (cell) => (
        <TwoLines detail={cell.apart && `left the others${cell.apartIn ? ` in ${cell.apartIn.inWords}` : ''}`}>
          <Anchor component="button" type="button" inherit onClick={() => onShowSeries(cell.seriesId)}>
            {channelName(cell.channel)}
          </Anchor>
        </TwoLines>
      ),
      sort: (cell) => cell.channel,
    },
    { key: 'status', header: 'Status', render: (cell) => <StatusBadge status={cell.status} />, wideOnly: true },
    {
      key: 'change',
      header: 'Change (%)',
      render: (cell) => <Signed interval={cell.percent} />,
      sort: (cell) => Math.abs(cell.percent.median),
    },
    {
      key: 'rate',
      header: 'Today, % per 1,000\u00a0h',
      render: (cell) => cell.currentPercentPerKh && <Signed interval={cell.currentPercentPerKh} />,
      sort: (cell) => cell.currentPercentPerKh?.median,
    },
  ];
  return (
    <Section
      title="Cells ranked"
      description={`${ranking.headline}. By ${ranking.indicator.inWords}, from each cell’s own baseline.`}
    >
      <DataTable
        label="Cells"
        rows={ranking.cells}
        columns={columns}
        rowKey={(cell) => cell.seriesId}
        searchText={ranking.cells.length > 10 ? (cell) => cell.channel : undefined}
        initialView={{ sort: 'change', descending: true }}
        pageSize={10}
      />
    </Section>
  );
}
