import { Anchor, Badge, Button, Divider, Group, Stack, Text } from '@mantine/core';
import { Fragment, useState } from 'react';
import { Link } from 'react-router';
import { useCanEdit } from '../../accounts/session';
import { FindingCause, LabelFindingButton } from '../../causes/FindingCause';
import { formatCount } from '../../ui/format';
import { Section } from '../../ui/Page';
import { Prose } from '../../ui/Prose';
import { StatusBadge } from '../../ui/StatusBadge';
import { formatDateTime } from '../../ui/time';
import { conditionsText, EVENT_KINDS, FINDING_KINDS, signedPercent } from '../naming';
import type { History, StackFinding } from '../queries';
import { AcknowledgeDialog } from './AcknowledgeDialog';

const SHOWN_IN_BRIEF = 2;

interface FindingsProps {
  stackId: number;
  history: History;
  /** The series whose findings come before the others'. */
  first?: number;
  /** Without it the list has no buttons, as in a report. */
  onShowSeries?: (seriesId: number) => void;
  /** With it only the first few are shown, in brief. */
  onShowAll?: () => void;
}

export function Findings({ stackId, history, first, onShowSeries, onShowAll }: FindingsProps) {
  const canEdit = useCanEdit();
  const [acknowledging, setAcknowledging] = useState<StackFinding>();
  const isFirst = ({ members }: StackFinding) => Number(members.some(({ seriesId }) => seriesId === first));
  const all = history.findings.toSorted((a, b) => isFirst(b) - isFirst(a));
  if (all.length === 0) return null;
  const open = all.filter((shared) => shared.open).length;
  const count = `${open} of ${all.length} open`;
  return (
    <Section
      title={onShowAll ? 'Findings' : 'All findings'}
      actions={
        onShowAll ? (
          <Button variant="subtle" size="compact-sm" onClick={onShowAll}>
            {count}: show all
          </Button>
        ) : (
          <Text size="sm" c="dimmed">
            {count}
          </Text>
        )
      }
    >
      {all.slice(0, onShowAll && SHOWN_IN_BRIEF).map((shared, index) => (
        <Fragment key={shared.finding.measurementId}>
          {index > 0 && <Divider />}
          <FindingText
            stackId={stackId}
            shared={shared}
            history={history}
            brief={onShowAll !== undefined}
            onShowSeries={onShowSeries}
            onAcknowledge={onShowSeries && canEdit && shared.open ? () => setAcknowledging(shared) : undefined}
          />
        </Fragment>
      ))}
      {acknowledging && (
        <AcknowledgeDialog stackId={stackId} shared={acknowledging} onClose={() => setAcknowledging(undefined)} />
      )}
    </Section>
  );
}

interface FindingTextProps {
  stackId: number;
  shared: StackFinding;
  history: History;
  brief: boolean;
  onShowSeries?: (seriesId: number) => void;
  onAcknowledge?: () => void;
}

function FindingText({ stackId, shared, history, brief, onShowSeries, onAcknowledge }: FindingTextProps) {
  const { finding, members, who } = shared;
  const { acknowledgement, consistentWith } = finding;
  const lead = members.find(({ measurementId }) => measurementId === finding.measurementId);
  const series = history.series.find(({ id }) => id === lead?.seriesId);
  const several = history.series.length > 1;
  const conditions = series && history.series.some((other) => other !== series && other.channel === series.channel);
  const others = finding.moves
    .slice(1)
    .map(
      (move) =>
        `${series?.indicators[move.indicator]?.label ?? move.indicator} ${signedPercent(move.percent.median)}\u00a0%`,
    );
  const event = history.events.find(({ id }) => id === finding.eventId);
  return (
    <Stack component="article" gap={4} miw={0} style={{ breakInside: 'avoid' }}>
      <Text fw={600} size={brief ? 'sm' : undefined}>
        {several && `${who}${conditions ? `, ${conditionsText(series) || 'conditions not stated'}` : ''}: `}
        <Prose>{finding.headline}</Prose>
      </Text>
      {brief ? (
        <Text size="sm">
          <Prose>
            {`Seen ${finding.when}${event ? `, at a logged event (${EVENT_KINDS[event.details.kind].toLowerCase()})` : ''}.${consistentWith ? ` It is consistent with ${consistentWith}.` : ''}`}
          </Prose>
        </Text>
      ) : (
        <>
          <Text size="sm">
            <Prose>{finding.explanation}</Prose>
          </Text>
          <Text size="sm" c="dimmed">
            {members.length > 1 &&
              `Seen in ${formatCount(members.length, 'channel')}; the figures are those of ${lead?.channel}. `}
            {others.length > 0 && <Prose>{`With it: ${others.join(', ')}.`}</Prose>}
          </Text>
        </>
      )}
      <FindingCause stackId={stackId} shared={shared} />
      {acknowledgement && (
        <Text size="sm" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
          Acknowledged by {acknowledgement.author}, {formatDateTime(acknowledgement.at)}
          {acknowledgement.comment ? `: “${acknowledgement.comment}”` : '.'}
          {finding.open && ' It has doubled since, so it is open again.'}
        </Text>
      )}
      <Group gap="xs" fz="sm">
        {shared.ongoing ? (
          <StatusBadge status="changed">{FINDING_KINDS[finding.kind]}</StatusBadge>
        ) : (
          <Badge color="gray">{FINDING_KINDS[finding.kind]}, ended</Badge>
        )}
        <Anchor component={Link} to={`/measurements/${finding.sinceMeasurementId}`} inherit className="no-print">
          Where it began
        </Anchor>
        {several && series && onShowSeries && (
          <Button variant="default" size="compact-xs" onClick={() => onShowSeries(series.id)}>
            Show
          </Button>
        )}
        {onShowSeries && <LabelFindingButton stackId={stackId} shared={shared} />}
        {onAcknowledge && (
          <Button variant="default" size="compact-xs" onClick={onAcknowledge}>
            Acknowledge
          </Button>
        )}
      </Group>
    </Stack>
  );
}
