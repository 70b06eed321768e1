import { Group, NativeSelect, UnstyledButton } from '@mantine/core';
import { StatusBadge } from '../ui/StatusBadge';
import { seriesName } from './naming';
import type { History, Series } from './queries';

/** Beyond this many, buttons would push the verdict off the screen. */
const MOST_AS_BUTTONS = 12;

interface SeriesChooserProps {
  history: History;
  chosen: Series;
  onChoose: (series: Series) => void;
}

/** Every cell and operating point with its status; nothing where there is only one. */
export function SeriesChooser({ history, chosen, onChoose }: SeriesChooserProps) {
  const all = history.series;
  if (all.length < 2) return null;
  if (all.length > MOST_AS_BUTTONS) {
    return (
      <NativeSelect
        aria-label="Series"
        maw={420}
        data={all.map((series) => ({
          value: String(series.id),
          label: `${seriesName(series, history)} (${series.verdict.status})`,
        }))}
        value={String(chosen.id)}
        onChange={({ currentTarget }) => onChoose(all[currentTarget.selectedIndex] ?? chosen)}
      />
    );
  }
  return (
    <Group gap={6} role="group" aria-label="Series">
      {all.map((series) => (
        <UnstyledButton
          key={series.id}
          className="series-choice"
          aria-pressed={series === chosen}
          onClick={() => onChoose(series)}
        >
          {seriesName(series, history)} <StatusBadge status={series.verdict.status} />
        </UnstyledButton>
      ))}
    </Group>
  );
}
