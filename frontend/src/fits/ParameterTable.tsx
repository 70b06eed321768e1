import { Box, Group, Table, Text } from '@mantine/core';
import { Fragment } from 'react';
import type { Schema } from '../api/client';
import { formatEstimate } from '../ui/format';
import { glossary } from '../ui/glossary';
import { Section } from '../ui/Page';
import { ParameterName } from '../ui/ParameterName';

import { Raised } from '../ui/Raised';
import { ScrollingTable } from '../ui/ScrollingTable';
import { StatusBadge } from '../ui/StatusBadge';
import { Term } from '../ui/Term';
import { widthRatio } from './agreement';
import { isOpen, OpenValue } from './FitEstimate';
import { METHODS, modelOf, parameterNames, referenceOf, type ShownFit } from './shown';

const DIVIDER = { borderLeft: '1px solid var(--table-border-color)' };

/** Every parameter under each fit, side by side. */
export function ParameterTable({ fits }: { fits: ShownFit[] }) {
  const reference = referenceOf(fits);
  if (!reference) return null;
  const quantityOf = (name: string) => fits.find((fit) => fit.parameters[name])?.parameters[name]?.quantity;
  const brackets = fits.some((fit) => Object.values(fit.parameters).some(isOpen))
    ? ' Those in brackets are left open by the data.'
    : '';
  const caution =
    new Set(fits.map(modelOf)).size > 1 ? ' These circuits differ, so only their sums can be compared.' : '';
  return (
    <Section
      title="Parameters"
      description={`Each is given to the digits that its uncertainty supports.${brackets}${caution}`}
    >
      <ScrollingTable label="Parameters">
        <Table.Thead>
          <Table.Tr>
            <Table.Th rowSpan={2}>Parameter</Table.Th>
            {fits.map((fit) => (
              <Table.Th key={fit.id} scope="colgroup" colSpan={fit === reference ? 2 : 3} style={DIVIDER}>
                <Group gap="xs">
                  <Term means={METHODS[fit.method].means}>{fit.label}</Term>
                  {!fit.diagnostics.reliable && <StatusBadge status="unreliable" />}
                </Group>
              </Table.Th>
            ))}
          </Table.Tr>
          <Table.Tr style={{ whiteSpace: 'nowrap' }}>
            {fits.map((fit) => (
              <Fragment key={fit.id}>
                <Table.Th fw={500} style={DIVIDER}>
                  Median
                </Table.Th>
                <Table.Th fw={500}>
                  <Term means={glossary.interval}>95 % interval</Term>
                </Table.Th>
                {fit !== reference && (
                  <Table.Th fw={500}>
                    <Term
                      means={`The width of this interval over that of ${reference.label}. Near 1 the two agree on how sure the value is.`}
                    >
                      Width ratio
                    </Term>
                  </Table.Th>
                )}
              </Fragment>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody style={{ whiteSpace: 'nowrap' }}>
          {parameterNames(fits).map((name) => (
            <Table.Tr key={name}>
              <Table.Th scope="row" fw={550}>
                <Box component="span" display="inline-block" miw={64}>
                  <ParameterName name={name} quantity={quantityOf(name)} />
                </Box>{' '}
                <Text span size="xs" fw={400} c="dimmed" visibleFrom="lg">
                  {quantityOf(name)?.meaning}
                </Text>
              </Table.Th>
              {fits.map((fit) => (
                <Fragment key={fit.id}>
                  <EstimateCells summary={fit.parameters[name]} />
                  {fit !== reference && <Table.Td>{widthRatio(name, fit, reference)?.toFixed(2) ?? '–'}</Table.Td>}
                </Fragment>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </ScrollingTable>
    </Section>
  );
}

function EstimateCells({ summary }: { summary?: Schema<'ParameterSummary'> }) {
  const { value, range } = summary ? formatEstimate(summary, summary.unit) : { value: '–', range: '–' };

  return (
    <>
      <Table.Td style={DIVIDER}>
        {summary && isOpen(summary) ? <OpenValue>{value}</OpenValue> : <Raised>{value}</Raised>}
      </Table.Td>
      <Table.Td c="dimmed">{summary?.fixed ? 'fixed' : <Raised>{range}</Raised>}</Table.Td>
    </>
  );
}
