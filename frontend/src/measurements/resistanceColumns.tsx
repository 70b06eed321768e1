import { Box, Text } from '@mantine/core';
import type { Schema } from '../api/client';
import { ResistanceLabel, whereRead } from '../curves/names';
import type { Column } from '../ui/DataTable';
import { Estimate, ParameterEstimate } from '../ui/Estimate';
import { MISSING } from '../ui/format';
import { ParameterSymbol } from '../ui/ParameterName';
import { SUM_WORDS } from '../ui/parameters';
import { Term } from '../ui/Term';

type Row = Schema<'MeasurementRow'>;
type Kind = Schema<'ReadResistance'>['kind'];

export const RESISTANCE_SETS = [
  { value: 'measured', label: 'As measured' },
  { value: 'bands', label: 'Bands' },
  { value: 'circuit', label: 'Circuit' },
] as const;

export type ResistanceSet = (typeof RESISTANCE_SETS)[number]['value'];

/** A narrow screen keeps the last of them alone. */
export function resistanceColumns(set: ResistanceSet, rows: readonly Row[]): Column<Row>[] {
  const columns = {
    measured: () => [
      measuredColumn('Rhf', 'ohmic', 'rhf'),
      measuredColumn('Rpol', 'polarisation', 'rpol'),
      measuredColumn('Rlf', 'total', 'rlf'),
    ],
    bands: () => bandsOf(rows).map((name) => measuredColumn(name, 'band')),
    circuit: () => [circuitColumn('Rs', 'rs'), circuitColumn('Rp', 'rp'), circuitColumn('Rtotal', 'rtotal')],
  }[set]();
  return columns.map((column, index) => ({ ...column, wideOnly: set !== 'bands' && index < columns.length - 1 }));
}

function bandsOf(rows: readonly Row[]): string[] {
  const all = rows.flatMap(({ curve }) => Object.entries(curve?.resistances ?? {}));
  return [...new Set(all.filter(([, { kind }]) => kind === 'band').map(([name]) => name))];
}

function measuredColumn(name: string, kind: Kind, order?: Schema<'MeasurementOrder'>): Column<Row> {
  return {
    key: order ?? name,
    header: <ResistanceLabel name={name} kind={kind} />,
    sort: order && true,
    render: ({ curve }) => {
      const resistance = curve?.resistances[name];
      if (resistance) {
        return (
          <>
            <Estimate interval={resistance} unit="Ω" />
            <Text size="xs" c="dimmed" style={{ whiteSpace: 'nowrap' }}>
              {whereRead(resistance)}
            </Text>
          </>
        );
      }
      return curve?.unusableWhy && kind === 'total' ? <Term means={curve.unusableWhy}>Not usable</Term> : MISSING;
    },
  };
}

function circuitColumn(name: string, field: 'rs' | 'rp' | 'rtotal'): Column<Row> {
  return {
    key: field,
    header: (
      <>
        <Box component="span" visibleFrom="sm">
          {SUM_WORDS[name]}
        </Box>{' '}
        <ParameterSymbol name={name} />
      </>
    ),
    sort: true,
    render: ({ fit }) => <ParameterEstimate summary={fit?.reliable ? fit[field] : null} />,
  };
}
