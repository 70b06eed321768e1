import { Anchor } from '@mantine/core';
import { Link } from 'react-router';
/** A measurement's name, which may be a long one, as a link in a table or a list. */
export function MeasurementLink({ id, name }: { id: number; name: string }) {
  return (
    <Anchor
      component={Link}
      to={`/measurements/${id}`}
      size="sm"
      display="block"
      miw={100}
      style={{ overflowWrap: 'anywhere' }}
    >
      {name}
    </Anchor>
  );
}
