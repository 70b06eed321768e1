import { Badge, Button, Text } from '@mantine/core';
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { useCanEdit } from '../accounts/session';
import type { Schema } from '../api/client';
import { saveStack, stackQuery } from '../lab/stackQueries';
import { type Column, DataTable } from '../ui/DataTable';
import { formatQuantity, MISSING } from '../ui/format';
import { glossary } from '../ui/glossary';
import { notifyDone } from '../ui/notify';
import { Section } from '../ui/Page';
import { Term } from '../ui/Term';
import { TwoLines } from '../ui/TwoLines';
import { EVIDENCE_MEANS } from './evidence';

type Compared = Schema<'ComparedCircuit'>;
type Stack = Schema<'StackView'>;

function isOf(stack: Stack, { arcs, notation }: Compared): boolean {
  return arcs == null ? stack.circuit?.replace(/\s/g, '') === notation : stack.arcs === arcs;
}

function verdictOf({ logEvidence, describesData }: Compared): string {
  if (logEvidence == null) return 'too few points';
  return describesData ? 'follows the curve' : 'misses the curve';
}

/** The comparison's table, from which one click makes a circuit the stack's. */
export function ComparedCircuits({
  comparison,
  stackId,
}: {
  comparison: Schema<'CircuitComparison'>;
  stackId: number;
}) {
  const queryClient = useQueryClient();
  const canEdit = useCanEdit();
  const stack = useQuery(stackQuery(stackId)).data;
  const adopt = useMutation({
    // Priors belong to the model that they were stated for.
    mutationFn: ({ read, circuit: { arcs, notation } }: { read: Stack; circuit: Compared }) =>
      saveStack(queryClient, read, { arcs: arcs ?? null, circuit: arcs == null ? notation : null, priors: {} }),
    onSuccess: (saved) => notifyDone(`The measurements of ${saved.name} are being fitted again.`),
  });
  const best = comparison.circuits[0]?.logEvidence ?? 0;
  const columns: Column<Compared>[] = [
    {
      key: 'circuit',
      header: 'Circuit',
      render: ({ title, notation, chosen }) => (
        <TwoLines detail={notation}>
          {title}
          {chosen && ' (Arcwise’s own choice)'}
        </TwoLines>
      ),
    },
    {
      key: 'evidence',
      header: <Term means={EVIDENCE_MEANS}>Log evidence</Term>,
      align: 'right',
      render: ({ logEvidence }) =>
        logEvidence == null ? MISSING : (Math.round(10 * (logEvidence - best)) / 10).toFixed(1).replace('-', '−'),
    },
    {
      key: 'misfit',
      header: <Term means={glossary.misfit}>Misfit</Term>,
      render: (row) => <TwoLines detail={verdictOf(row)}>{formatQuantity(row.misfitPercent, '%', 2)}</TwoLines>,
    },
    { key: 'parameters', header: 'Values', align: 'right', wideOnly: true, render: (row) => row.parameters },
    {
      key: 'stack',
      header: 'The stack’s',
      render: (circuit) =>
        stack &&
        (isOf(stack, circuit) ? (
          <Badge variant="default" miw="max-content">
            In use
          </Badge>
        ) : (
          canEdit &&
          circuit.logEvidence != null && (
            <Button
              variant="default"
              size="xs"
              miw="max-content"
              aria-label={`Use ${circuit.title}, ${circuit.notation}`}
              disabled={adopt.isPending}
              onClick={() => adopt.mutate({ read: stack, circuit })}
            >
              Use
            </Button>
          )
        )),
    },
  ];
  return (
    <Section
      title="Circuits"
      description={`The best first, on ${comparison.points} points and with default priors. Arcwise’s own choice is among the series of arcs, and asks more of each added part.`}
    >
      <DataTable
        label="Circuits"
        rows={comparison.circuits}
        columns={columns}
        rowKey={(row) => row.notation}
        pageSize={50}
      />
      {canEdit && (
        <Text size="xs" c="dimmed">
          “Use” fits all the stack’s measurements again with that circuit
          {Object.keys(stack?.priors ?? {}).length > 0 && ', and removes the priors stated for the present one'}. The
          stack’s settings take it back.
        </Text>
      )}
    </Section>
  );
}
