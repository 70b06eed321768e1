import { Box } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { api, unwrap } from '../api/client';
import { Notes } from '../ui/Notes';

const REFRESH_MS = 60_000;

/** What everyone should know, such as a disk that is filling up. */
export function WarningBanner() {
  const { data = [] } = useQuery({
    queryKey: ['alerts', 'warnings'],
    queryFn: () => unwrap(api.GET('/api/warnings')),
    refetchInterval: REFRESH_MS,
  });
  return (
    data.length > 0 && (
      <Box mb="md" className="no-print">
        <Notes tone="caution" sentences={data} />
      </Box>
    )
  );
}
