import { Button, Group, Text } from '@mantine/core';
import { type Column, DataTable } from '../ui/DataTable';
import { formatCount, formatQuantity } from '../ui/format';
import { glossary } from '../ui/glossary';
import { Section } from '../ui/Page';
import { ParameterName } from '../ui/ParameterName';
import { StatusBadge } from '../ui/StatusBadge';
import { Term } from '../ui/Term';
import { TwoLines } from '../ui/TwoLines';
import { formatDateTime } from '../ui/time';
import { FitEstimate } from './FitEstimate';
import { CancelOrRetry } from './FitProgress';
import { type Fit, METHODS, modelOf } from './shown';

/** What sets a fit's request apart from the defaults. */
function settingsOf({ request }: Fit): string[] {
  const priors = Object.keys(request.priors ?? {}).length;
  return [
    request.noise && request.noise !== 'auto' && `${request.noise} noise`,
    request.minFrequencyHz && `from ${formatQuantity(request.minFrequencyHz, 'Hz')}`,
    request.maxFrequencyHz && `up to ${formatQuantity(request.maxFrequencyHz, 'Hz')}`,
    request.excludedPoints?.length && `${formatCount(request.excludedPoints.length, 'point')} left out`,
    priors && formatCount(priors, 'prior'),
  ].filter((setting) => typeof setting === 'string');
}

function originOf(fit: Fit): string {
  if (fit.role === 'requested') return `by ${fit.createdBy}`;
  if (fit.superseded) return 'automatic, replaced';
  return fit.answer ? 'automatic, the answer' : 'automatic';
}

const resistanceColumn = (name: string): Column<Fit> => ({
  key: name,
  header: <ParameterName name={name} />,
  wideOnly: true,
  render: ({ parameters }) => <FitEstimate summary={parameters?.[name]} />,
});

/** Every fit of a measurement. The ticked ones are overlaid, and the first of them leads. */
export function FitList({
  fits,
  shownIds,
  onShow,
}: {
  fits: Fit[];
  shownIds: number[];
  onShow: (ids: number[]) => void;
}) {
  const columns: Column<Fit>[] = [
    {
      key: 'id',
      header: 'Fit',
      sort: (fit) => fit.id,
      render: (fit) => (
        <TwoLines detail={[`Fit ${fit.id}`, originOf(fit), ...settingsOf(fit)].join(', ')}>
          {METHODS[fit.method].label}, {modelOf(fit)}
        </TwoLines>
      ),
    },
    {
      key: 'status',
      header: 'Result',
      render: ({ diagnostics, status, error }) => (
        <>
          <StatusBadge status={diagnostics ? (diagnostics.reliable ? 'reliable' : 'unreliable') : status} />
          {error && (
            <Text size="xs" maw={280}>
              {error}
            </Text>
          )}
        </>
      ),
    },
    resistanceColumn('Rs'),
    resistanceColumn('Rp'),
    resistanceColumn('Rtotal'),
    {
      key: 'misfit',
      header: <Term means={glossary.misfit}>Misfit</Term>,
      wideOnly: true,

      render: (fit) => formatQuantity(fit.diagnostics?.misfitPercent, '%', 2),
    },
    {
      key: 'made',
      header: 'Made',
      wideOnly: true,
      sort: (fit) => fit.createdAt,
      render: (fit) => formatDateTime(fit.createdAt),
    },
    {
      key: 'actions',
      header: 'Actions',
      render: (fit) => (
        <Group gap="xs" wrap="nowrap" miw="max-content">
          <CancelOrRetry fit={fit} />
          {fit.status === 'done' && (
            <Button
              variant="default"
              size="xs"
              disabled={shownIds[0] === fit.id}
              onClick={() => onShow([fit.id, ...shownIds.filter((id) => id !== fit.id)])}
            >
              Show first
            </Button>
          )}
        </Group>
      ),
    },
  ];
  return (
    <Section
      title="All fits"
      description="Tick fits to overlay them in every chart and table. Only the automatic answer enters the stack's history."
    >
      <DataTable
        label="Fits"
        rows={fits}
        columns={columns}
        rowKey={(fit) => fit.id}
        initialView={{ sort: 'id', descending: true }}
        selection={{ keys: shownIds, onChange: onShow, nameOf: (fit) => `fit ${fit.id}` }}
      />
    </Section>
  );
}
