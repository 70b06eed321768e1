import type { ComponentType } from 'react';
import { createBrowserRouter, type RouteObject } from 'react-router';
import { AccountGate } from '../accounts/AccountGate';
import { Loading } from '../ui/states';
import { CrashPage, NotFoundPage } from './ErrorPages';
import { Shell } from './Shell';

/** Each page's code loads when it is first opened. */
const PAGES: Record<string, () => Promise<ComponentType>> = {
  '/': async () => (await import('../home/HomePage')).HomePage,
  '/stacks/:id/report': async () => (await import('../history/ReportPage')).ReportPage,
  '/stacks/:id': async () => (await import('../stacks/StackPage')).StackPage,
  '/measurements/:id': async () => (await import('../measurements/MeasurementPage')).MeasurementPage,
  '/measurements/:id/circuits': async () => (await import('../circuits/CircuitsPage')).CircuitsPage,
  '/compare': async () => (await import('../compare/ComparePage')).ComparePage,
  '/records/:id': async () => (await import('../records/RecordPage')).RecordPage,
  '/simulator': async () => (await import('../simulator/SimulatorPage')).SimulatorPage,
  '/account': async () => (await import('../accounts/AccountPage')).AccountPage,
  '/people': async () => (await import('../accounts/PeoplePage')).PeoplePage,
  '/audit': async () => (await import('../accounts/AuditPage')).AuditPage,
  '/alerts': async () => (await import('../alerts/AlertsPage')).AlertsPage,
  '/admin': async () => (await import('../admin/AdminPage')).AdminPage,
  '/bin': async () => (await import('../bin/BinPage')).BinPage,
};

const pages = Object.entries(PAGES).map(
  ([path, load]): RouteObject => ({ path, lazy: async () => ({ Component: await load() }) }),
);

export const router = createBrowserRouter([
  {
    element: (
      <AccountGate>
        <Shell />
      </AccountGate>
    ),
    HydrateFallback: Loading,
    ErrorBoundary: CrashPage,
    // A second boundary, so that a page that crashes keeps the header.
    children: [{ ErrorBoundary: CrashPage, children: [...pages, { path: '*', Component: NotFoundPage }] }],
  },
]);
