import type { ReactNode } from 'react';
import { Link } from 'react-router';
import classes from './link-tabs.module.css';

interface Props {
  readonly label: string;
  readonly tabs: readonly { label: string; to: string; current: boolean }[];
}

/** Tabs that are links, since each is a view with a URL. */
export function LinkTabs({ label, tabs }: Props): ReactNode {
  return (
    <nav aria-label={label} className={classes.tabs}>
      {tabs.map(({ label, to, current }) => (
        <Link key={label} to={to} aria-current={current ? 'page' : undefined} className="mantine-focus-auto">
          {label}
        </Link>
      ))}
    </nav>
  );
}
