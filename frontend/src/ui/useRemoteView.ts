import { useDebouncedValue } from '@mantine/hooks';
import { useState } from 'react';
import { FIRST_PAGE, type TableView } from './tableView';

const TYPING_PAUSE_MS = 200;

/** For a list that the server searches, sorts and pages: `asked` follows `view` when the typing pauses. */
export function useRemoteView(initial: Partial<TableView>) {
  const [view, onChange] = useState({ ...FIRST_PAGE, ...initial });
  const [search] = useDebouncedValue(view.search, TYPING_PAUSE_MS);
  return { view, onChange, asked: { ...view, search } };
}
