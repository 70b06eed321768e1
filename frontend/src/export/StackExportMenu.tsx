import type { Schema } from '../api/client';
import { ExportMenu } from './ExportMenu';

const TABLES: Record<Schema<'StackTable'>, string> = { history: 'History', trends: 'Trends' };

export function StackExportMenu({ stackId }: { stackId: number }) {
  return <ExportMenu path={`/api/stacks/${stackId}/export`} tables={TABLES} />;
}
