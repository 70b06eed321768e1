import { Anchor, Box, Container, Text } from '@mantine/core';
import { useDidUpdate } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useRef } from 'react';
import { Outlet, ScrollRestoration, useLocation } from 'react-router';
import { api, unwrap } from '../api/client';
import { useLiveUpdates } from '../api/live';
import { OutageBanner } from '../ui/OutageBanner';
import { Loaded } from '../ui/states';
import { labTimeZone, setLabTimeZone } from '../ui/time';
import { useStrayDrops } from '../uploads/useStrayDrops';
import { Header } from './Header';
import { WarningBanner } from './WarningBanner';

async function learnTimeZone(): Promise<string> {
  setLabTimeZone((await unwrap(api.GET('/api/time-zone'))).timeZone);
  return labTimeZone();
}

/** The frame around every page that needs a login. */
export function Shell() {
  useLiveUpdates();
  useStrayDrops();
  const timeZone = useQuery({ queryKey: ['time-zone'], queryFn: learnTimeZone, staleTime: Infinity });
  const content = useRef<HTMLDivElement>(null);
  // The link that led here is gone, and the keyboard would start again from the header.
  useDidUpdate(() => content.current?.focus({ preventScroll: true }), [useLocation().pathname]);
  return (
    <>
      <Anchor href="#content" className="skip-link no-print" p="xs">
        Skip to the content
      </Anchor>
      <Header />
      <Box component="main" id="content" ref={content} tabIndex={-1} style={{ outline: 'none' }}>
        <Container size={1360} px={{ base: 'xs', sm: 'lg' }} py="lg">
          <OutageBanner />
          <WarningBanner />
          <Loaded query={timeZone} height={320}>
            {(zone) => (
              <>
                <Outlet />
                {zone !== Intl.DateTimeFormat().resolvedOptions().timeZone && (
                  <Text size="xs" c="dimmed" mt="lg">
                    Times are those of the lab ({zone}).
                  </Text>
                )}
              </>
            )}
          </Loaded>
        </Container>
      </Box>
      <ScrollRestoration />
    </>
  );
}
