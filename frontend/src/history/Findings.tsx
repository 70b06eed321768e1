import { Anchor, Badge, Button, Divider, Group, Stack, Text, Textarea } from '@mantine/core';
import { Fragment, useState } from 'react';
import { Link } from 'react-router';
import { useCanEdit } from '../accounts/session';
import { api, type Schema, unwrap } from '../api/client';
import { FormDialog } from '../ui/FormDialog';
import { formatCount, formatSigned } from '../ui/format';
import { Section } from '../ui/Page';
import { Prose } from '../ui/Prose';
import { StatusBadge } from '../ui/StatusBadge';
import { formatDateTime } from '../ui/time';
import { indicatorText } from './indicators';
import { seriesName } from './naming';
import { type History, type Series, useHistoryChange } from './queries';

type Finding = Schema<'Finding'>;
const SHOWN_AT_FIRST = 3;

interface FindingsProps {
  stackId: number;
  history: History;
  /** Without it the list is complete and has no buttons, as in a report. */
  onShowSeries?: (series: Series) => void;
}

/** Open before acknowledged, ongoing before passed, large before small. */
function rank({ open, ongoing, moves }: Finding): number {
  const size = Math.abs(moves[0]?.percent.median ?? 0);
  return (open ? 4 : 0) + (ongoing ? 2 : 0) + size / (size + 1);
}

export function Findings({ stackId, history, onShowSeries }: FindingsProps) {
  const canEdit = useCanEdit();
  const [showAll, setShowAll] = useState(!onShowSeries);
  const [acknowledging, setAcknowledging] = useState<Finding>();
  const all = history.series
    .flatMap((series) => series.findings.map((finding) => ({ series, finding })))
    .sort((a, b) => rank(b.finding) - rank(a.finding));
  if (all.length === 0) return null;
  const open = all.filter(({ finding }) => finding.open).length;
  return (
    <Section title="Findings" description={`${open} of ${formatCount(all.length, 'finding')} not yet acknowledged.`}>
      {(showAll ? all : all.slice(0, SHOWN_AT_FIRST)).map(({ series, finding }) => (
        <Fragment key={finding.measurementId}>
          <Divider />
          <Group
            component="article"
            justify="space-between"
            align="flex-start"
            gap="xs"
            style={{ breakInside: 'avoid' }}
          >
            <FindingText
              finding={finding}
              seriesLabel={history.series.length > 1 ? seriesName(series, history) : undefined}
            />
            {onShowSeries && (
              <Group gap="xs">
                {history.series.length > 1 && (
                  <Button variant="default" size="xs" onClick={() => onShowSeries(series)}>
                    Show
                  </Button>
                )}
                {finding.open && canEdit && (
                  <Button variant="default" size="xs" onClick={() => setAcknowledging(finding)}>
                    Acknowledge
                  </Button>
                )}
              </Group>
            )}
          </Group>
        </Fragment>
      ))}
      {!showAll && all.length > SHOWN_AT_FIRST && (
        <Button variant="subtle" size="compact-sm" w="fit-content" ml={-8} onClick={() => setShowAll(true)}>
          Show all {all.length}
        </Button>
      )}
      {acknowledging && (
        <AcknowledgeDialog stackId={stackId} finding={acknowledging} onClose={() => setAcknowledging(undefined)} />
      )}
    </Section>
  );
}

function FindingText({ finding, seriesLabel }: { finding: Finding; seriesLabel?: string }) {
  const { acknowledgement, moves } = finding;
  const others = moves
    .slice(1)
    .map((move) => `${indicatorText(move.indicator)} ${formatSigned(move.percent).value}\u00a0%`);
  return (
    <Stack gap={4} flex="1 1 420px" miw={0}>
      <Group gap="xs">
        <Text fw={600}>
          {seriesLabel && `${seriesLabel}: `}
          <Prose>{finding.headline}</Prose>
        </Text>
        {finding.ongoing ? <StatusBadge status="changed">Ongoing</StatusBadge> : <Badge color="gray">Ended</Badge>}
      </Group>
      <Text size="sm">
        <Prose>{finding.explanation}</Prose>
      </Text>
      <Text size="sm" c="dimmed">
        {others.length > 0 && <Prose>{`With it: ${others.join(', ')}. `}</Prose>}
        <Anchor component={Link} to={`/measurements/${finding.sinceMeasurementId}`} inherit className="no-print">
          Where it began
        </Anchor>
      </Text>
      {acknowledgement && (
        <Text size="sm" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
          Acknowledged by {acknowledgement.author}, {formatDateTime(acknowledgement.at)}
          {acknowledgement.comment ? `: “${acknowledgement.comment}”` : '.'}
          {finding.open && ' It has doubled since, so it is open again.'}
        </Text>
      )}
    </Stack>
  );
}

function AcknowledgeDialog({ stackId, finding, onClose }: { stackId: number; finding: Finding; onClose: () => void }) {
  const [comment, setComment] = useState('');
  const params = { path: { id: stackId, measurementId: finding.measurementId } };
  const save = useHistoryChange(
    stackId,
    () =>
      unwrap(
        api.POST('/api/stacks/{id}/history/findings/{measurementId}/acknowledgement', { params, body: { comment } }),
      ),
    onClose,
  );
  return (
    <FormDialog title="Acknowledge the finding" action="Acknowledge" mutation={save} onClose={onClose}>
      <Text size="sm">{finding.headline}. It leaves the home page, and returns if the change doubles.</Text>
      <Textarea
        label="Comment"
        placeholder="What was found, or what was done"
        data-autofocus
        rows={3}
        value={comment}
        onChange={(event) => setComment(event.currentTarget.value)}
      />
    </FormDialog>
  );
}
