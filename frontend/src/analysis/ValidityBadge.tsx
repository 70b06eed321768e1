import { Anchor, Tooltip } from '@mantine/core';
import { Link, useSearchParams } from 'react-router';
import { glossary } from '../ui/glossary';
import { StatusBadge } from '../ui/StatusBadge';
import { useValidity } from './queries';

/** The verdict beside a measurement's title, leading to its reasons. */
export function ValidityBadge({ measurementId }: { measurementId: number }) {
  const { data } = useValidity(measurementId);
  const [parameters] = useSearchParams();
  if (!data) return null;
  const search = new URLSearchParams(parameters);
  search.set('tab', 'validity');
  return (
    <Tooltip label={`${glossary.kramersKronig} ${data.summary}`}>
      <Anchor component={Link} to={`/measurements/${measurementId}?${search}`} replace display="flex" underline="never">
        <StatusBadge status={data.verdict}>Kramers-Kronig: {data.verdict}</StatusBadge>
      </Anchor>
    </Tooltip>
  );
}
