import { Button, Group, Modal, Radio, Stack, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { api, type Schema, unwrap } from '../api/client';
import { ErrorState } from '../ui/states';
import { type Fields, submitting } from './forms';
import { ROLES } from './session';

export function InviteModal({
  onInvited,
  onClose,
}: {
  onInvited: (link: Schema<'IssuedLink'>) => void;
  onClose: () => void;
}) {
  const invite = useMutation({
    mutationFn: (field: Fields) =>
      unwrap(
        api.POST('/api/admin/accounts', {
          body: {
            username: field('username'),
            displayName: field('displayName'),
            role: field('role') as Schema<'Role'>,
          },
        }),
      ),
    onSuccess: onInvited,
    meta: { inlineError: true },
  });
  return (
    <Modal opened onClose={onClose} title="Invite someone">
      <form onSubmit={submitting(invite.mutate)}>
        <Stack>
          <TextInput
            name="username"
            label="Username"
            description="What they sign in with; an e-mail address will do."
            autoComplete="off"
            autoCapitalize="none"
            required
            data-autofocus
          />
          <TextInput name="displayName" label="Full name" autoComplete="off" />
          <Radio.Group name="role" label="Role" defaultValue="member">
            <Stack gap="xs" mt={6}>
              {Object.entries(ROLES).map(([role, { label, may }]) => (
                <Radio key={role} value={role} label={label} description={may} />
              ))}
            </Stack>
          </Radio.Group>
          <ErrorState error={invite.error} />
          <Group justify="flex-end" gap="xs">
            <Button variant="default" onClick={onClose}>
              Cancel
            </Button>
            <Button type="submit" loading={invite.isPending}>
              Create the link
            </Button>
          </Group>
        </Stack>
      </form>
    </Modal>
  );
}
