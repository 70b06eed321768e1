import { Anchor, Box, Container } from '@mantine/core';
import { Outlet, ScrollRestoration } from 'react-router';
import { useLiveUpdates } from '../api/live';
import { Header } from './Header';
import { OutageBanner } from './OutageBanner';

/** The frame around every page that needs a login. */
export function Shell() {
  useLiveUpdates();
  return (
    <>
      <Anchor href="#content" className="skip-link no-print" p="xs">
        Skip to the content
      </Anchor>
      <Header />
      <Box component="main" id="content">
        <Container size={1360} px={{ base: 'xs', sm: 'lg' }} pt="lg" pb={64}>
          <OutageBanner />
          <Outlet />
        </Container>
      </Box>
      <ScrollRestoration />
    </>
  );
}
