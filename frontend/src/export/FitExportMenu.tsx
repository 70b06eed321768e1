import type { Schema } from '../api/client';
import { ExportMenu } from './ExportMenu';

const TABLES: Record<Schema<'FitTable'>, string> = {
  parameters: 'Parameters',
  bands: 'Curve and bands',
  draws: 'Posterior draws',
  spectrum: 'Measured spectrum',
  provenance: 'Settings and warnings',
};

export function FitExportMenu({ fitId }: { fitId: number }) {
  return <ExportMenu path={`/api/fits/${fitId}/export`} tables={TABLES} />;
}
