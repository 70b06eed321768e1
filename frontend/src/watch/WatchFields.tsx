import { TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { api, type Schema, unwrap } from '../api/client';
import { QuantityInput } from '../ui/QuantityInput';

type Bench = Pick<Schema<'StackSettings'>, 'watchFolder' | 'namePattern' | 'maxSilenceHours'>;

/** The settings of a bench that nobody attends. An empty text or a 0 turns one off; null would leave it as it is. */
export function WatchFields({ bench, onChange }: { bench: Bench; onChange: (changes: Bench) => void }) {
  const { data: roots } = useQuery({
    queryKey: ['watch-roots'],
    queryFn: () => unwrap(api.GET('/api/stacks/watch-roots')),
  });
  const allowed = roots?.length !== 0;
  return (
    <>
      <TextInput
        label="Watched folder"
        description={
          allowed
            ? `Its files are uploaded as they appear. A path on the server, under ${roots?.join(' or ') ?? '…'}.`
            : 'An administrator allows this by setting ARCWISE_WATCH_ROOTS.'
        }
        placeholder="Optional"
        disabled={!allowed && !bench.watchFolder}
        value={bench.watchFolder ?? ''}
        onChange={(event) => onChange({ watchFolder: event.currentTarget.value })}
      />
      {bench.watchFolder && (
        <TextInput
          label="Conditions in its files’ names"
          description="Such as {date}_*_T{temperature} or {hours}h. A table of conditions in the folder is used too."
          placeholder="Optional"
          value={bench.namePattern ?? ''}
          onChange={(event) => onChange({ namePattern: event.currentTarget.value })}
        />
      )}
      <QuantityInput
        label="Longest silence"
        description="After so long without a new spectrum, the stack’s followers are told."
        placeholder="Any"
        unit="h"
        value={bench.maxSilenceHours}
        onChange={(hours) => onChange({ maxSilenceHours: hours ?? 0 })}
      />
    </>
  );
}
