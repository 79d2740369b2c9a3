import type { ReactElement, ReactNode } from 'react';
import classes from './facts.module.css';

type Props = { facts: [label: string, value: ReactNode][]; layout?: 'rows' | 'strip' };

/** Labelled values. One that is empty is left out. */
export function Facts({ facts, layout = 'rows' }: Props): ReactElement {
  return (
    <dl className={classes[layout]}>
      {facts
        .filter(([, value]) => value)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}
