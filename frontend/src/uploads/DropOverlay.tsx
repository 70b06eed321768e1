import { Center, Text } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { useState } from 'react';

/** Covers the window while files are dragged over it, so that its parent receives a drop made anywhere. */
export function DropOverlay() {
  const [dragging, setDragging] = useState(false);
  useWindowEvent('dragenter', ({ dataTransfer }) => setDragging(dataTransfer?.types.includes('Files') ?? false));
  useWindowEvent('drop', () => setDragging(false));
  // No mouse moves during a drag, so this ends one that was abandoned unnoticed.
  useWindowEvent('mousemove', () => setDragging(false));
  if (!dragging) return null;
  return (
    <Center className="drop-zone drop-overlay" onDragLeave={() => setDragging(false)}>
      <Text fz="xl" fw={600} style={{ pointerEvents: 'none' }}>
        Drop to add to this stack
      </Text>
    </Center>
  );
}
