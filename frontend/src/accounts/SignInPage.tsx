import { Alert, Button, Code, Divider, Stack, Text } from '@mantine/core';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useLocation, useSearchParams } from 'react-router';
import { api, type Schema, unwrap } from '../api/client';
import { type Fields, submitting } from '../ui/forms';
import { ErrorState } from '../ui/states';
import { CurrentPasswordInput, UsernameInput } from './credentialInputs';
import { Doorway } from './Doorway';

/** Where the session keeps the page that was asked for, while the browser is away at the provider. */
export const RETURN_TO = 'arcwise-return-to';

const OIDC_OUTCOMES = new Map([
  ['disabled', 'Your provider knows you, but your Arcwise account is not enabled. Ask an administrator to enable it.'],
  ['failed', 'Single sign-on did not succeed. Try again, or ask an administrator to look in the server’s log.'],
]);

export function SignInPage({ state }: { state: Schema<'SignInState'> }) {
  const queryClient = useQueryClient();
  const { pathname, search } = useLocation();
  const outcome = OIDC_OUTCOMES.get(useSearchParams()[0].get('sign-in') ?? '');
  const signIn = useMutation({
    mutationFn: (field: Fields) =>
      unwrap(api.POST('/api/sign-in', { body: { username: field('username'), password: field('password') } })),
    onSuccess: () => queryClient.resetQueries(),
    meta: { inlineError: true },
  });

  return (
    <Doorway title="Sign in">
      {state.setUpNeeded && (
        <Alert title="This portal has no administrator yet">
          Open the one-time link that Arcwise printed when it started. It follows the words{' '}
          <Code>Create the administrator</Code> in the terminal or the log.
        </Alert>
      )}
      {outcome && <Alert color="yellow">{outcome}</Alert>}
      <form onSubmit={submitting(signIn.mutate)}>
        <Stack>
          <UsernameInput autoFocus />
          <CurrentPasswordInput label="Password" />
          <ErrorState error={signIn.error} />
          <Button type="submit" loading={signIn.isPending}>
            Sign in
          </Button>
        </Stack>
      </form>
      {state.oidcOffered && (
        <>
          <Divider label="or" />
          <Button
            component="a"
            href="/api/sign-in/oidc"
            variant="default"
            onClick={() => outcome || sessionStorage.setItem(RETURN_TO, pathname + search)}
          >
            Use single sign-on
          </Button>
        </>
      )}
      <Text size="xs" c="dimmed">
        No account, or a forgotten password? An administrator can give you a link.
      </Text>
    </Doorway>
  );
}
