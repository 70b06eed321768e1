import { Button } from '@mantine/core';
import { useCanEdit } from '../accounts/session';
import type { Schema } from '../api/client';
import { Notes } from '../ui/Notes';
import { useCompensate, useConditionSpreads } from './queries';
import { listed, settingText, slopeName, slopeText } from './wording';

type Series = Schema<'HistorySeries'>;

interface CompensationNoteProps {
  stackId: number;
  series: Series;
  /** Some channel has several series. */
  split: boolean;
}

/** What the series is compensated for, and the offer to compensate what splits a stack into many. */
export function CompensationNote({ stackId, series, split }: CompensationNoteProps) {
  const canEdit = useCanEdit();
  const compensate = useCompensate(stackId);
  const spreads = useConditionSpreads(stackId, split);
  const suggested = (split ? (spreads.data ?? []) : []).filter((one) => one.suggested).map((one) => one.condition);
  const words = listed(suggested.map(({ inWords }) => inWords));
  const button = (label: string, names: string[], on: boolean) =>
    canEdit && (
      <Button
        variant="default"
        size="xs"
        className="no-print"
        loading={compensate.isPending}
        onClick={() => compensate.mutate({ names, on })}
      >
        {label}
      </Button>
    );
  return (
    <>
      <Notes
        tone={series.compensated.some(({ oneWay }) => oneWay) ? 'caution' : 'plain'}
        sentences={series.compensated.map((one) => sentence(series, one))}
        action={button(
          'Stop compensating',
          series.compensated.map(({ coordinate }) => coordinate.condition.name),
          false,
        )}
      />
      {suggested.length > 0 && (
        <Notes
          sentences={[
            `Changes of ${words} split this history into many short series. Arcwise can learn their effect and judge the spectra as one series.`,
          ]}
          action={button(
            `Compensate ${words}`,
            suggested.map(({ name }) => name),
            true,
          )}
        />
      )}
    </>
  );
}

function sentence(series: Series, { coordinate, reference, oneWay, slopes }: Series['compensated'][number]): string {
  const start = `Compensated for ${coordinate.condition.inWords}: judged at ${settingText(coordinate, reference)}.`;
  if (oneWay) return `${start} It has only moved one way, so its effect cannot be told from ageing.`;
  const learned = ['Rhf', 'Rpol'].flatMap((name) => {
    const [slope, indicator] = [slopes[name], series.indicators[name]];
    if (!slope || !indicator) return [];
    const { value, range } = slopeText(coordinate, slope);
    return `${value} (${range}) for ${indicator.inWords}`;
  });
  return learned.length === 0
    ? `${start} It has varied too little to learn its effect.`
    : `${start} The ${slopeName(coordinate)} learned is ${listed(learned)}.`;
}
