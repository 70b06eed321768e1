import { Box, Group, Stack, Text, Tooltip, UnstyledButton } from '@mantine/core';
import { usePalette } from '../../charts/Plot';
import { channelName } from '../../lab/conditions';
import { signedPercent } from '../naming';
import type { History, Ranking } from '../queries';

const HEIGHT_PX = 40;
/** Up to this many cells, each bar has room for its name and is a button. */
const MOST_NAMED = 8;
const LEADERS = 3;

interface CellBarsProps {
  ranking: Ranking;
  rules: History['rules'];
  chosenId: number;
  onChoose: (seriesId: number) => void;
}

/** The cells side by side, furthest moved first. */
export function CellBars({ ranking: { cells, headline, indicator }, rules, chosenId, onChoose }: CellBarsProps) {
  const palette = usePalette();
  const reach = Math.max(2 * rules.thresholdPercent, ...cells.map(({ percent }) => Math.abs(percent.median)));
  const named = cells.length <= MOST_NAMED;
  const text = (cell: Ranking['cells'][number]) =>
    `${channelName(cell.channel)} ${signedPercent(cell.percent.median)}\u00a0%${cell.apartIn ? ` (${cell.apartIn.label.toLowerCase()})` : ''}`;
  return (
    <Stack gap={4} role="group" aria-label="Cells">
      <Text size="sm">
        <b>{headline}.</b>{' '}
        <Text span inherit c="dimmed">
          By {indicator.inWords}:
        </Text>
      </Text>
      <Group gap={named ? 8 : 1} align="flex-end" wrap="nowrap" h={HEIGHT_PX} aria-hidden>
        {cells.map((cell) => (
          <Tooltip key={cell.seriesId} label={text(cell)}>
            <Box
              flex={1}
              h="100%"
              display="flex"
              onClick={() => onChoose(cell.seriesId)}
              style={{ alignItems: 'flex-end', cursor: 'pointer' }}
            >
              <Box
                w="100%"
                h={2 + ((HEIGHT_PX - 2) * Math.abs(cell.percent.median)) / reach}
                bg={palette.status[cell.status]}
                opacity={cell.seriesId === chosenId ? 1 : 0.6}
              />
            </Box>
          </Tooltip>
        ))}
      </Group>
      <Group gap={8} wrap={named ? 'nowrap' : 'wrap'} align="flex-start">
        {cells.slice(0, named ? undefined : LEADERS).map((cell) => (
          <UnstyledButton
            key={cell.seriesId}
            flex={named ? 1 : undefined}
            miw={0}
            mih={24}
            fz="xs"
            ta="center"
            fw={cell.seriesId === chosenId ? 650 : undefined}
            aria-pressed={cell.seriesId === chosenId}
            style={{ overflowWrap: 'anywhere' }}
            onClick={() => onChoose(cell.seriesId)}
          >
            {text(cell)}
          </UnstyledButton>
        ))}
        {!named && (
          <Text size="xs" c="dimmed" lh="24px">
            and {cells.length - LEADERS} more
          </Text>
        )}
      </Group>
    </Stack>
  );
}
