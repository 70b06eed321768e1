import { createBrowserRouter } from 'react-router';
import { Loading } from '../ui/states';
import { CrashPage, NotFoundPage } from './ErrorPages';
import { Shell } from './Shell';

export const router = createBrowserRouter([
  {
    Component: Shell,
    HydrateFallback: Loading,
    ErrorBoundary: CrashPage,
    children: [{ ErrorBoundary: CrashPage, children: [{ path: '*', Component: NotFoundPage }] }],
  },
]);
