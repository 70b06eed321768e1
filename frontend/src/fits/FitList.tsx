import { Button, Group, Text } from '@mantine/core';
import { type Column, DataTable } from '../ui/DataTable';
import { Estimate } from '../ui/Estimate';
import { formatCount, formatDateTime, formatQuantity } from '../ui/format';
import { Section } from '../ui/Page';
import { ParameterName } from '../ui/ParameterName';
import { StatusBadge } from '../ui/StatusBadge';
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

function twoLines(first: string, second: string) {
  return (
    <>
      <Text size="sm" miw={110}>
        {first}
      </Text>
      <Text size="xs" c="dimmed">
        {second}
      </Text>
    </>
  );
}

const resistanceColumn = (name: string): Column<Fit> => ({
  key: name,
  header: <ParameterName name={name} />,
  render: ({ parameters }) => {
    const summary = parameters?.[name];
    return summary ? (
      <Estimate interval={summary} unit={summary.unit} determined={summary.determined || summary.fixed} />
    ) : (
      '–'
    );
  },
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
      render: (fit) => twoLines(`${METHODS[fit.method].label} (fit ${fit.id})`, originOf(fit)),
    },
    {
      key: 'model',
      header: 'Model',
      sort: modelOf,
      render: (fit) => twoLines(modelOf(fit), settingsOf(fit).join(', ')),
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
    {
      key: 'misfit',
      header: 'Misfit',
      sort: (fit) => fit.diagnostics?.misfitPercent,
      render: (fit) => formatQuantity(fit.diagnostics?.misfitPercent, '%', 2),
    },
    { key: 'made', header: 'Made', sort: (fit) => fit.createdAt, render: (fit) => formatDateTime(fit.createdAt) },
    {
      key: 'actions',
      header: 'Actions',
      render: (fit) => (
        <Group gap="xs" wrap="nowrap">
          <CancelOrRetry fit={fit} />
          {fit.status === 'done' && (
            <Button
              variant="default"
              size="compact-sm"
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
