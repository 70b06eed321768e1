import { Button, Group, SegmentedControl } from '@mantine/core';
import { useState } from 'react';
import { Link } from 'react-router';
import { useCanEdit } from '../accounts/session';
import type { History, Series } from './queries';
import { SeriesChooser } from './SeriesChooser';
import { BaselineDialog } from './settings/BaselineDialog';
import { SettingsDialog } from './settings/SettingsDialog';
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
        <SeriesChooser history={history} chosenId={series.id} onChoose={(id) => onChange({ series: id })} />
        {series.points.every((point) => point.hours != null) && (
          <SegmentedControl
            size="xs"
            aria-label="Time axis"
            data={[
              { value: 'hours', label: 'Hours' },
              ...(hasDates(series.points) ? [{ value: 'date', label: 'Date' }] : []),
              { value: 'order', label: 'In order' },
            ]}
            value={view.inOrder ? 'order' : view.byDate ? 'date' : 'hours'}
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
            <Button variant="default" size="xs" onClick={() => setForm('baseline')}>
              Baseline
            </Button>
            <Button variant="default" size="xs" onClick={() => setForm('settings')}>
              Threshold and limits
            </Button>
          </>
        )}
        <Button
          variant="default"
          size="xs"
          component={Link}
          to={`/stacks/${stackId}/report${view.perArea ? '?unit=area' : ''}`}
        >
          Report
        </Button>
      </Group>
      {form === 'baseline' && <BaselineDialog stackId={stackId} history={history} series={series} onClose={close} />}
      {form === 'settings' && <SettingsDialog stackId={stackId} history={history} series={series} onClose={close} />}
    </Group>
  );
}
