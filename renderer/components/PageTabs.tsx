import { Tabs, type ComboboxItem } from '@mantine/core';
import type { ReactNode } from 'react';

const FILLING = { display: 'flex', flex: 1, flexDirection: 'column', minHeight: 0 } as const;

interface Props {
  readonly tabs: readonly ComboboxItem[];
  readonly current: string;
  readonly onChosen: (tab: string) => void;
  readonly children: ReactNode;
}

/** Tabs that each have an address, above a list that fills the rest of the page. */
export function PageTabs({ tabs, current, onChosen, children }: Props): ReactNode {
  return (
    <Tabs
      value={current}
      activateTabWithKeyboard={false}
      style={FILLING}
      onChange={(chosen) => onChosen(chosen ?? current)}
    >
      <Tabs.List>
        {tabs.map(({ value, label }) => (
          <Tabs.Tab key={value} value={value}>
            {label}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      <Tabs.Panel value={current} pt={12} style={FILLING}>
        {children}
      </Tabs.Panel>
    </Tabs>
  );
}
