import type { Schema } from '../api/client';
import { formatCount, formatNumber, joinFacts } from '../ui/format';
import { formatDate } from '../ui/time';

export const KIND_NAMES: Record<Schema<'StackKind'>, string> = {
  'solid-oxide-fuel-cell': 'Solid-oxide fuel cell',
  'solid-oxide-electrolyser': 'Solid-oxide electrolyser',
  'pem-fuel-cell': 'PEM fuel cell',
  electrolyser: 'Electrolyser (PEM or alkaline)',
  battery: 'Battery',
  other: 'Other',
};

export function stackFacts({ kind, cells, activeAreaCm2, startedAt, circuit, arcs }: Schema<'StackView'>): string {
  const model = circuit ?? (arcs && formatCount(arcs, 'arc'));
  return joinFacts([
    kind !== 'other' && KIND_NAMES[kind],
    cells && formatCount(cells, 'cell'),
    activeAreaCm2 && `${formatNumber(activeAreaCm2, 5)} cm² active area`,
    startedAt && `in operation since ${formatDate(startedAt)}`,
    model && `fitted with ${model}`,
  ]);
}
