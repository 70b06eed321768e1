import { api, type Schema, unwrap } from '../api/client';
import { sendConditionTable } from './send';

export type ConditionSource =
  | { kind: 'typed'; edit: Schema<'ConditionEdit'> }
  | { kind: 'table'; file: File; dateOrder: Schema<'DateOrder'> | null }
  | { kind: 'names'; pattern: string; dateOrder: Schema<'DateOrder'> | null };

export interface Selection {
  stackId: number;
  /** Left out: all of the stack. */
  measurementIds?: number[];
}

export function editConditions(
  { stackId, measurementIds }: Selection,
  source: ConditionSource,
  preview: boolean,
): Promise<Schema<'ConditionChanges'>> {
  const params = { path: { id: stackId } };
  switch (source.kind) {
    case 'typed':
      return unwrap(
        api.POST('/api/stacks/{id}/conditions', { params, body: { ...source.edit, measurementIds, preview } }),
      );
    case 'names': {
      const body = { pattern: source.pattern, dateOrder: source.dateOrder, measurementIds, preview };
      return unwrap(api.POST('/api/stacks/{id}/conditions/from-names', { params, body }));
    }
    case 'table': {
      const files = [{ file: source.file, path: source.file.name }];
      return sendConditionTable(
        stackId,
        { files, fields: { measurementIds: measurementIds?.join(), preview } },
        source.dateOrder,
      );
    }
  }
}

/** A source as a query key, which a File cannot be. */
export function keyOf(source: ConditionSource | null): unknown {
  return source?.kind === 'table' ? [source.file.name, source.file.lastModified, source.dateOrder] : source;
}
