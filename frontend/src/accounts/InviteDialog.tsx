import { Radio, Stack, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { api, type Schema, unwrap } from '../api/client';
import { FormDialog } from '../ui/FormDialog';
import { UsernameInput } from './credentialInputs';
import { ROLES } from './session';

interface InviteDialogProps {
  onInvited: (link: Schema<'IssuedLink'>) => void;
  onClose: () => void;
}

export function InviteDialog({ onInvited, onClose }: InviteDialogProps) {
  const [body, setBody] = useState({ username: '', displayName: '', email: '', role: 'member' as Schema<'Role'> });
  const invite = useMutation({
    mutationFn: () => unwrap(api.POST('/api/admin/accounts', { body })),
    onSuccess: onInvited,
    meta: { inlineError: true },
  });
  return (
    <FormDialog title="Invite someone" action="Create the link" mutation={invite} onClose={onClose}>
      <UsernameInput
        description="What they sign in with; an e-mail address will do."
        autoComplete="off"
        data-autofocus
        onChange={(event) => setBody({ ...body, username: event.currentTarget.value })}
      />
      <TextInput
        label="Full name"
        placeholder="Optional"
        autoComplete="off"
        onChange={(event) => setBody({ ...body, displayName: event.currentTarget.value })}
      />
      <TextInput
        type="email"
        label="E-mail address"
        description="For alerts. Where the portal has a mail server, the link is sent there too."
        placeholder="Optional"
        autoComplete="off"
        onChange={(event) => setBody({ ...body, email: event.currentTarget.value })}
      />
      <Radio.Group
        label="Role"
        value={body.role}
        onChange={(role) => setBody({ ...body, role: role as Schema<'Role'> })}
      >
        <Stack gap="xs" mt={6}>
          {Object.entries(ROLES).map(([role, { label, may }]) => (
            <Radio key={role} value={role} label={label} description={may} />
          ))}
        </Stack>
      </Radio.Group>
    </FormDialog>
  );
}
