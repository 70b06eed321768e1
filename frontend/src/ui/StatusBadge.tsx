import { Badge } from '@mantine/core';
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

export type Status = keyof typeof STATUSES;

/** The children, where given, replace the status's own word. */
export function StatusBadge({ status, size, children }: { status: Status; size?: 'md' | 'lg'; children?: ReactNode }) {
  const [label, colour, Icon] = STATUSES[status];
  return (
    <Badge
      color={colour}
      size={size}
      fz={size === 'lg' ? 'sm' : 'xs'}
      miw="max-content"
      leftSection={<Icon size={14} aria-hidden />}
    >
      {children ?? label}
    </Badge>
  );
}
