import { Anchor, Button, Stack, TextInput } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { api, unwrap } from '../api/client';
import { type Fields, submitting } from '../ui/forms';
import { ErrorState, Loading } from '../ui/states';
import { NewPasswordInput, UsernameInput } from './credentialInputs';
import { Doorway } from './Doorway';

/** Where a one-time link leads: the first administrator's, an invitation, or a password reset. */
export function JoinPage({ secret }: { secret: string }) {
  const owner = useQuery({
    queryKey: ['link', secret],
    queryFn: () => unwrap(api.POST('/api/sign-in/link', { body: { secret } })),
  });
  const join = useMutation({
    mutationFn: (field: Fields) =>
      unwrap(
        api.POST('/api/sign-in/join', {
          body: {
            secret,
            username: field('username'),
            displayName: field('displayName'),
            password: field('newPassword'),
          },
        }),
      ),
    // A fresh load drops the link from the history, and whatever an earlier login had fetched.
    onSuccess: () => window.location.replace('/'),
    meta: { inlineError: true },
  });

  if (owner.isPending) return <Loading height={400} />;
  if (owner.isError)
    return (
      <Doorway title="This link does not work">
        <ErrorState error={owner.error} />
        <Anchor href="/" size="sm">
          Go to sign-in
        </Anchor>
      </Doorway>
    );

  const { username, displayName } = owner.data;
  return (
    <Doorway
      title={username ? 'Choose your password' : 'Create the administrator'}
      description={
        username
          ? 'This link works once. Afterwards you sign in with the username below.'
          : 'This first account can invite the rest of the lab.'
      }
    >
      <form onSubmit={submitting(join.mutate)}>
        <Stack>
          <UsernameInput
            defaultValue={username ?? ''}
            readOnly={Boolean(username)}
            variant={username ? 'filled' : 'default'}
            autoFocus={!username}
          />
          <TextInput
            name="displayName"
            label="Full name"
            placeholder="Optional"
            autoComplete="name"
            defaultValue={displayName === username ? '' : (displayName ?? '')}
          />
          <NewPasswordInput label="Password" />
          <ErrorState error={join.error} />
          <Button type="submit" loading={join.isPending || join.isSuccess}>
            {username ? 'Save and sign in' : 'Create and sign in'}
          </Button>
        </Stack>
      </form>
    </Doorway>
  );
}
