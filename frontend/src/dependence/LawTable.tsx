import { Anchor, Table, Text } from '@mantine/core';
import { MISSING } from '../ui/format';
import { ScrollingTable } from '../ui/ScrollingTable';
import { TwoLines } from '../ui/TwoLines';
import type { ChannelDependence, Coordinate, IndicatorDependence, Law } from './queries';
import { capitalised, slopeName, slopeText } from './wording';

const VERDICTS: Record<IndicatorDependence['verdict'], string> = {
  holds: 'Holds',
  untested: 'Untested',
  bends: 'Bends',
  scatters: 'Scatters',
};

interface LawTableProps {
  dependence: ChannelDependence;
  shown: string;
  onShow: (indicator: string) => void;
}

export function LawTable({ dependence: { conditions, indicators }, shown, onShow }: LawTableProps) {
  return (
    <ScrollingTable label="Laws of each indicator">
      <Table.Thead>
        <Table.Tr>
          <Table.Th>Indicator</Table.Th>
          {conditions.map(({ coordinate }) => (
            <Table.Th key={coordinate.condition.name}>{heading(coordinate)}</Table.Th>
          ))}
          <Table.Th>Law</Table.Th>
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {Object.entries(indicators).map(([name, { indicator, laws, verdict }]) => (
          <Table.Tr key={name}>
            <Table.Td>
              <Anchor
                component="button"
                size="sm"
                ta="left"
                fw={name === shown ? 700 : undefined}
                onClick={() => onShow(name)}
              >
                {indicator.label}
              </Anchor>
            </Table.Td>
            {conditions.map(({ coordinate }) => {
              const law = laws[coordinate.condition.name];
              return (
                <Table.Td key={coordinate.condition.name}>
                  {law ? <Slope coordinate={coordinate} {...law} /> : MISSING}
                </Table.Td>
              );
            })}
            <Table.Td>{VERDICTS[verdict]}</Table.Td>
          </Table.Tr>
        ))}
      </Table.Tbody>
    </ScrollingTable>
  );
}

/** The slope at each setting of the other conditions. */
export function SliceTable({ coordinate, slices }: { coordinate: Coordinate; slices: Law['slices'] }) {
  return (
    <ScrollingTable label="The law at each setting of the other conditions">
      <Table.Thead>
        <Table.Tr>
          <Table.Th>At</Table.Th>
          <Table.Th>{heading(coordinate)}</Table.Th>
          <Table.Th>Spectra</Table.Th>
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {slices.map(({ setting, slope, measurements }) => {
          const { value, range } = slopeText(coordinate, slope);
          return (
            <Table.Tr key={setting}>
              <Table.Td>{setting}</Table.Td>
              <Table.Td>
                {value} ({range})
              </Table.Td>
              <Table.Td>{measurements}</Table.Td>
            </Table.Tr>
          );
        })}
      </Table.Tbody>
    </ScrollingTable>
  );
}

function heading(coordinate: Coordinate): string {
  const name = slopeName(coordinate);
  return capitalised(coordinate.form === 'arrhenius' ? name : `${coordinate.condition.inWords} ${name}`);
}

function Slope({ coordinate, slope, determined }: { coordinate: Coordinate } & Law) {
  const { value, range } = slopeText(coordinate, slope);
  return (
    <TwoLines detail={range}>
      {determined ? (
        value
      ) : (
        <Text span inherit c="dimmed">
          not determined
        </Text>
      )}
    </TwoLines>
  );
}
