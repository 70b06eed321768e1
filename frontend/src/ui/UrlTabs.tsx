import { Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';

export interface Tab {
  value: string;
  label: string;
  panel: ReactNode;
}

/** A query parameter as state, so that a link shows a colleague the same view. */
export function useUrlParameter(name: string): [string | null, (value: string | null) => void] {
  const [parameters, setParameters] = useSearchParams();
  const set = (value: string | null) => {
    const changed = new URLSearchParams(window.location.search);
    if (value === null) changed.delete(name);
    else changed.set(name, value);
    setParameters(changed, { replace: true, preventScrollReset: true });
  };
  return [parameters.get(name), set];
}

/** Tabs kept in ?tab=. Only the open one is rendered. */
export function UrlTabs({ tabs, initial }: { tabs: Tab[]; initial: string }) {
  const [asked, setTab] = useUrlParameter('tab');
  const open = tabs.some((tab) => tab.value === asked) ? asked : initial;
  return (
    <Tabs value={open} onChange={setTab}>
      <Tabs.List className="no-print" mb="md">
        {tabs.map(({ value, label }) => (
          <Tabs.Tab key={value} value={value} fw={550} px={{ base: 'xs', sm: 'md' }}>
            {label}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {tabs.map(({ value, panel }) => (
        <Tabs.Panel key={value} value={value}>
          {value === open && panel}
        </Tabs.Panel>
      ))}
    </Tabs>
  );
}
