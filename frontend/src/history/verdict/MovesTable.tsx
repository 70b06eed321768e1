import { Table } from '@mantine/core';
import { formatProbability } from '../../ui/format';
import { glossary } from '../../ui/glossary';
import { Section } from '../../ui/Page';
import { ScrollingTable } from '../../ui/ScrollingTable';
import { Term } from '../../ui/Term';
import { IndicatorName } from '../IndicatorName';
import { CURVE_ROLES, withRoles } from '../indicators';
import type { History, Series } from '../queries';
import { Signed } from '../Signed';
export function MovesTable({ history, series }: { history: History; series: Series }) {
  const threshold = history.rules.thresholdPercent;
  const shown = series.circuitIsSet ? Object.values(series.indicators) : withRoles(series, CURVE_ROLES);
  return (
    <Section title="Every indicator" description="The latest sound measurement against the baseline.">
      <ScrollingTable label="Change of every indicator">
        <Table.Thead>
          <Table.Tr>
            <Table.Th>Indicator</Table.Th>
            <Table.Th>Change (%)</Table.Th>
            <Table.Th>
              <Term means="The probability that it moved at all. It allows for the baseline's own uncertainty, for scatter between repeats, for the number of indicators, and for changes being rare.">
                Real move
              </Term>
            </Table.Th>
            <Table.Th>
              <Term means={glossary.changeProbability}>More than {threshold} %</Term>
            </Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {shown.map((one) => {
            const { name } = one;
            const move = series.verdict.moves.find(({ indicator }) => indicator === name);
            return (
              <Table.Tr key={name} c={move ? undefined : 'dimmed'}>
                <Table.Td>
                  <IndicatorName indicator={one} />
                </Table.Td>
                <Table.Td>
                  {move ? (
                    <Signed interval={move.percent} />
                  ) : (
                    <Term means="The data do not determine it here or in the baseline, or the arcs are not the same ones. It raises no alarm.">
                      not comparable
                    </Term>
                  )}
                </Table.Td>
                <Table.Td>{formatProbability(move?.moveProbability)}</Table.Td>
                <Table.Td>{formatProbability(move?.changeProbability)}</Table.Td>
              </Table.Tr>
            );
          })}
        </Table.Tbody>
      </ScrollingTable>
    </Section>
  );
}
