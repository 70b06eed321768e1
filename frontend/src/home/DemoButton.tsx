import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useNavigate } from 'react-router';
import { useCanEdit } from '../accounts/session';
import { api, unwrap } from '../api/client';

export function DemoButton() {
  const navigate = useNavigate();
  const load = useMutation({
    mutationFn: () => unwrap(api.POST('/api/demo')),
    onSuccess: ({ id }) => navigate(`/stacks/${id}?tab=history`),
  });
  if (!useCanEdit()) return null;
  return (
    <Button variant="default" loading={load.isPending} onClick={() => load.mutate()}>
      Load the demo
    </Button>
  );
}
