import { Autocomplete, Button, NativeSelect, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api, byId, type Schema, unwrap } from '../api/client';
import { FormDialog } from '../ui/FormDialog';
import { formatCount, joinFacts } from '../ui/format';
import { notifyDone } from '../ui/notify';

/** Nothing while the stack has no measurement. */
export function ChannelsButton({ stackId }: { stackId: number }) {
  const [opened, { open, close }] = useDisclosure();
  const { data: channels = [] } = useQuery({
    queryKey: ['stack', stackId, 'channels'],
    queryFn: () => unwrap(api.GET('/api/stacks/{id}/channels', byId(stackId))),
  });
  if (channels.length === 0) return null;
  return (
    <>
      <Button variant="default" onClick={open}>
        Channels
      </Button>
      {opened && <ChannelsDialog stackId={stackId} channels={channels} onClose={close} />}
    </>
  );
}

interface ChannelsDialogProps {
  stackId: number;
  channels: Schema<'ChannelRow'>[];
  onClose: () => void;
}

function ChannelsDialog({ stackId, channels, onClose }: ChannelsDialogProps) {
  const [from, setFrom] = useState(channels[0]?.name ?? '');
  const [to, setTo] = useState('');
  const others = channels.map(({ name }) => name).filter((name) => name !== from);
  const mergedInto = others.find((name) => name.toLowerCase() === to.trim().toLowerCase());
  const rename = useMutation({
    mutationFn: () => unwrap(api.POST('/api/stacks/{id}/channels/rename', { ...byId(stackId), body: { from, to } })),
    meta: { inlineError: true },
    onSuccess: ({ name, moved, binned }) => {
      notifyDone(
        joinFacts([
          `${formatCount(moved, 'measurement')} moved to ${name}`,
          binned > 0 && `${formatCount(binned, 'copy', 'copies')} put in the bin`,
        ]),
      );
      onClose();
    },
  });
  return (
    <FormDialog
      title="Rename or merge a channel"
      action={mergedInto ? 'Merge' : 'Rename'}
      mutation={rename}
      disabled={!to.trim()}
      onClose={onClose}
    >
      <NativeSelect
        label="Channel"
        data={channels.map(({ name, measurements }) => ({
          value: name,
          label: `${name} (${formatCount(measurements, 'measurement')})`,
        }))}
        value={from}
        onChange={({ currentTarget }) => setFrom(currentTarget.value)}
      />
      <Autocomplete
        label="New name"
        description="Another channel’s name merges the two."
        data={others}
        maxLength={100}
        value={to}
        onChange={setTo}
      />
      <Text size="sm" c="dimmed">
        {mergedInto && `The two will share one history, and a spectrum that both have is kept once. `}
        {from === 'stack'
          ? 'Later files that name no channel still go to “stack”.'
          : `Later files that say “${from}” follow the new name.`}
      </Text>
    </FormDialog>
  );
}
