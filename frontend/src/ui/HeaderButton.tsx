import { Box, Button } from '@mantine/core';
import type { TablerIcon } from '@tabler/icons-react';

/** One of a page's actions. A phone shows only its icon, so that they all fit on a line. */
export function HeaderButton({ icon: Icon, label, onClick }: { icon: TablerIcon; label: string; onClick: () => void }) {
  return (
    <Button variant="default" aria-label={label} px={{ base: 9, xs: 14 }} onClick={onClick}>
      <Icon size={16} />
      <Box component="span" visibleFrom="xs" ml="xs">
        {label}
      </Box>
    </Button>
  );
}
