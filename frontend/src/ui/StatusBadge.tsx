import { Badge, Tooltip, UnstyledButton } from '@mantine/core';
import {
  IconAlertOctagon,
  IconAlertTriangle,
  IconAnchor,
  IconBan,
  IconCheck,
  IconClock,
  IconHelpCircle,
  IconPlayerPlay,
  IconX,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { glossary } from './glossary';

/** Every status has a word and an icon, so that none rests on colour alone. */
const STATUSES = {
  queued: ['Queued', 'gray', IconClock],
  running: ['Running', 'brand', IconPlayerPlay],
  done: ['Done', 'teal', IconCheck],
  failed: ['Failed', 'red', IconX],
  cancelled: ['Cancelled', 'gray', IconBan],
  reliable: ['Reliable', 'teal', IconCheck],
  unreliable: ['Unreliable', 'grape', IconHelpCircle],
  pending: ['Pending', 'gray', IconClock],
  baseline: ['Baseline', 'gray', IconAnchor],
  normal: ['Normal', 'teal', IconCheck],
  watch: ['Watch', 'yellow', IconAlertTriangle],
  changed: ['Changed', 'red', IconAlertOctagon],
  valid: ['Valid', 'teal', IconCheck],
  doubtful: ['Doubtful', 'yellow', IconAlertTriangle],
  invalid: ['Invalid', 'red', IconX],
} as const;

type Status = keyof typeof STATUSES;

const MEANINGS: Partial<Record<Status, string>> = {
  reliable: 'The computation converged and the circuit describes the data.',
  unreliable: 'The spectrum or the fit cannot be trusted. Do not use its numbers.',
  baseline: glossary.baseline,
  normal: 'Nothing is likely to have moved from the baseline by more than the threshold.',
  watch: 'A change is more likely than not.',
  changed: 'Something has moved from the baseline by more than the threshold, with a probability of at least 95 %.',
};

/** A page's verdict, which explains itself on hover, focus or touch. */
export function VerdictBadge({ status }: { status: Status }) {
  const badge = <StatusBadge status={status} size="lg" />;
  const means = MEANINGS[status];
  if (!means) return badge;
  return (
    <Tooltip label={means}>
      <UnstyledButton display="flex">{badge}</UnstyledButton>
    </Tooltip>
  );
}

/** The children, where given, replace the status's own word. */
export function StatusBadge({ status, size, children }: { status: Status; size?: 'md' | 'lg'; children?: ReactNode }) {
  const [label, colour, Icon] = STATUSES[status];
  return (
    <Badge
      color={colour}
      size={size}
      fz={size === 'lg' ? 'sm' : 'xs'}
      miw="max-content"
      style={{ cursor: 'inherit' }}
      leftSection={<Icon size={14} aria-hidden />}
    >
      {children ?? label}
    </Badge>
  );
}
