import { Button, Stack } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useRef } from 'react';
import { api, unwrap } from '../api/client';
import { type Fields, submitting } from '../ui/forms';
import { notifyDone } from '../ui/notify';
import { Page, Section } from '../ui/Page';
import { ErrorState } from '../ui/states';
import { CurrentPasswordInput, NewPasswordInput } from './credentialInputs';
import { ROLES, useUser } from './session';
import { TokensSection } from './TokensSection';

export function AccountPage() {
  const user = useUser();
  if (!user) return null;
  return (
    <Page
      title={user.displayName}
      description={`Signed in as ${user.username}, with the role ${ROLES[user.role].label.toLowerCase()}.`}
    >
      <TokensSection />
      {user.signsInWith === 'password' && <PasswordSection username={user.username} />}
    </Page>
  );
}

function PasswordSection({ username }: { username: string }) {
  const form = useRef<HTMLFormElement>(null);
  const change = useMutation({
    mutationFn: (field: Fields) =>
      unwrap(
        api.PUT('/api/account/password', {
          body: { currentPassword: field('password'), newPassword: field('newPassword') },
        }),
      ),
    onSuccess: () => {
      form.current?.reset();
      notifyDone('Your password is changed.');
    },
    meta: { inlineError: true },
  });
  return (
    <Section title="Password" description="Changing it signs you out in every other browser. Your tokens keep working.">
      <form ref={form} onSubmit={submitting(change.mutate)}>
        <Stack maw={400}>
          <input type="text" autoComplete="username" value={username} readOnly hidden />
          <CurrentPasswordInput label="Current password" />
          <NewPasswordInput label="New password" />
          <ErrorState error={change.error} />
          <Button type="submit" variant="default" loading={change.isPending} style={{ alignSelf: 'start' }}>
            Change the password
          </Button>
        </Stack>
      </form>
    </Section>
  );
}
