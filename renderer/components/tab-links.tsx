import type { ReactElement } from 'react';
import { NavLink } from 'react-router';
import classes from './tab-links.module.css';

type Props = { label: string; tabs: { to: string; label: string }[] };

/** Tabs that are links, so that each has an address and the back button works. */
export function TabLinks({ label, tabs }: Props): ReactElement {
  return (
    <nav aria-label={label} className={classes.tabs}>
      {tabs.map(({ to, label }) => (
        <NavLink key={to} to={to}>
          {label}
        </NavLink>
      ))}
    </nav>
  );
}
