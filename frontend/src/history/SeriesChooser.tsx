import { Group, NativeSelect, UnstyledButton } from '@mantine/core';
import { StatusBadge } from '../ui/StatusBadge';
import { seriesName } from './naming';
import type { History } from './queries';

/** Beyond this many, buttons would push the verdict down. */
const MOST_AS_BUTTONS = 3;

interface SeriesChooserProps {
  history: History;
  chosenId: number;
  onChoose: (seriesId: number) => void;
}

/** Every cell and operating point with its status; nothing where there is only one. */
export function SeriesChooser({ history, chosenId, onChoose }: SeriesChooserProps) {
  const all = history.series;
  if (all.length < 2) return null;
  if (all.length > MOST_AS_BUTTONS) {
    return (
      <NativeSelect
        size="xs"
        aria-label="Series"
        maw={320}
        data={all.map((series) => ({
          value: String(series.id),
          label: `${seriesName(series, history)} (${series.verdict.status})`,
        }))}
        value={String(chosenId)}
        onChange={({ currentTarget }) => onChoose(Number(currentTarget.value))}
      />
    );
  }
  return (
    <Group gap={6} role="group" aria-label="Series">
      {all.map((series) => (
        <UnstyledButton
          key={series.id}
          className="series-choice"
          aria-pressed={series.id === chosenId}
          onClick={() => onChoose(series.id)}
        >
          {seriesName(series, history)} <StatusBadge status={series.verdict.status} />
        </UnstyledButton>
      ))}
    </Group>
  );
}
