import { IconAlertCircle, IconAlertTriangle, IconCircleCheck, IconInfoCircle } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import classes from './tone.module.css';

/** The four things that colour may say. It never says them alone. */
export type Tone = 'plain' | 'good' | 'caution' | 'problem';

const ICONS = {
  plain: IconInfoCircle,
  good: IconCircleCheck,
  caution: IconAlertTriangle,
  problem: IconAlertCircle,
};

export function Tag({ tone = 'plain', children }: { tone?: Tone; children: ReactNode }): ReactElement {
  return (
    <span className={classes.tag} data-tone={tone}>
      {children}
    </span>
  );
}

/** The id under which the manual explains a rule. */
export const RuleId = ({ rule }: { rule: string }): ReactElement => (
  <span className={classes.rule}>{rule}</span>
);

type CalloutProps = { tone: Tone; action?: ReactNode; children: ReactNode };

export function Callout({ tone, action, children }: CalloutProps): ReactElement {
  const Icon = ICONS[tone];
  return (
    <div className={classes.callout} data-tone={tone} role={tone === 'problem' ? 'alert' : undefined}>
      <Icon size={18} aria-hidden />
      <div className={classes.text}>{children}</div>
      {action}
    </div>
  );
}
