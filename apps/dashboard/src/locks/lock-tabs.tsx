import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import { LinkTabs } from '../ui/link-tabs';

const TABS = [
  { label: 'Current', to: '/locks' },
  { label: 'Breaks and history', to: '/locks/history' },
];

export function LockTabs(): ReactNode {
  const { pathname } = useLocation();
  return <LinkTabs label="Locks" tabs={TABS.map((tab) => ({ ...tab, current: tab.to === pathname }))} />;
}
