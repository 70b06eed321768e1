import { Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAddress } from './address';

interface Tab {
  value: string;
  label: string;
  panel: ReactNode;
}

/** Tabs kept in ?tab=. Only the open one is rendered. */
export function UrlTabs({ tabs, initial }: { tabs: Tab[]; initial: string }) {
  const [address, change] = useAddress();
  const asked = address.get('tab');
  const open = tabs.some((tab) => tab.value === asked) ? asked : initial;
  return (
    <Tabs value={open} onChange={(tab) => change({ tab })}>
      <Tabs.List className="no-print" mb="md">
        {tabs.map(({ value, label }) => (
          <Tabs.Tab key={value} value={value} fw={550} px={{ base: 6, sm: 'md' }} fz={{ base: 13, sm: 'sm' }}>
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
