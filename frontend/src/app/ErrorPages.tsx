import { Button, Card } from '@mantine/core';
import { Link, useRouteError } from 'react-router';
import { Page } from '../ui/Page';
import { EmptyState, ErrorState } from '../ui/states';

export function NotFoundPage() {
  return (
    <Page title="Page not found">
      <Card>
        <EmptyState
          title="Nothing has this address"
          action={
            <Button component={Link} to="/">
              Go to the stacks
            </Button>
          }
        >
          The link may be mistyped or cut short.
        </EmptyState>
      </Card>
    </Page>
  );
}

/** Also what a tab left open across an upgrade meets when it asks for the old release's code, so it offers a reload. */
export function CrashPage() {
  const error = useRouteError();
  return (
    <Page title="This page could not be shown">
      <ErrorState error={error} onRetry={() => window.location.reload()} />
    </Page>
  );
}
