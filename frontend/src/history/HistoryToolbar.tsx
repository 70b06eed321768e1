import { Button, Group, NativeSelect, SegmentedControl } from '@mantine/core';
import { IconAdjustments, IconAnchor, IconPrinter } from '@tabler/icons-react';
import { useState } from 'react';
import { Link } from 'react-router';
import { useCanEdit } from '../accounts/session';
import { BaselineForm } from './BaselineForm';
import { seriesName } from './naming';
import type { History, Series } from './queries';
import { SettingsForm } from './SettingsForm';
import { hasDates } from './timeAxis';
import type { ChangeView, View } from './view';

interface HistoryToolbarProps {
  stackId: number;
  history: History;
  series: Series;
  view: View;
  onChange: ChangeView;
}

export function HistoryToolbar({ stackId, history, series, view, onChange }: HistoryToolbarProps) {
  const [form, setForm] = useState<'baseline' | 'settings'>();
  const canEdit = useCanEdit();
  const close = () => setForm(undefined);
  return (
    <Group justify="space-between" gap="xs" className="no-print">
      <Group gap="xs">
        {history.series.length > 1 && (
          <NativeSelect
            size="xs"
            maw="100%"
            aria-label="Series"
            data={history.series.map((one) => ({
              value: String(one.id),
              label: `${seriesName(one, history)} (${one.verdict.status})`,
            }))}
            value={String(series.id)}
            onChange={(event) => onChange({ series: event.currentTarget.value })}
          />
        )}
        {hasDates(series.points) && (
          <SegmentedControl
            size="xs"
            aria-label="Time axis"
            data={[
              { value: 'hours', label: 'Hours' },
              { value: 'date', label: 'Date' },
            ]}
            value={view.byDate ? 'date' : 'hours'}
            onChange={(time) => onChange({ time })}
          />
        )}
        {series.areaPerCellCm2 != null && (
          <SegmentedControl
            size="xs"
            aria-label="Unit of resistance"
            data={[
              { value: 'ohm', label: 'Ω' },
              { value: 'area', label: 'Ω·cm²' },
            ]}
            value={view.perArea ? 'area' : 'ohm'}
            onChange={(unit) => onChange({ unit })}
          />
        )}
      </Group>
      <Group gap="xs">
        {canEdit && (
          <>
            <Button
              variant="default"
              size="xs"
              leftSection={<IconAnchor size={14} />}
              onClick={() => setForm('baseline')}
            >
              Baseline
            </Button>
            <Button
              variant="default"
              size="xs"
              leftSection={<IconAdjustments size={14} />}
              onClick={() => setForm('settings')}
            >
              Threshold and limits
            </Button>
          </>
        )}
        <Button
          variant="default"
          size="xs"
          leftSection={<IconPrinter size={14} />}
          component={Link}
          to={`/stacks/${stackId}/report${view.perArea ? '?unit=area' : ''}`}
        >
          Report
        </Button>
      </Group>
      {form === 'baseline' && <BaselineForm stackId={stackId} history={history} series={series} onClose={close} />}
      {form === 'settings' && <SettingsForm stackId={stackId} history={history} onClose={close} />}
    </Group>
  );
}
