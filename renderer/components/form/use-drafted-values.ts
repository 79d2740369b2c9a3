import isEqual from 'fast-deep-equal';
import { useRef, useState } from 'react';
import { useLocation } from 'react-router';
import { useSession, useToday } from '../session';
import { announceFailure } from '../use-run';
import { type Values, withChanges } from './form-state';
import { resumeDraft } from './resume-draft';

type Drafted = {
  initial: Values;
  values: Values;
  isRestored: boolean;
  path: string;
  change(changes: Values): void;
  startOver(): void;
};

/** The values of the form at this address, which outlast a lock and a restart. */
export function useDraftedValues(title: string, fresh: Values): Drafted {
  const { drafts } = useSession().store;
  const today = useToday();
  const path = useLocation().pathname;
  const [state, setState] = useState(() => {
    const draft = drafts.find(path);
    return {
      initial: fresh,
      values: draft ? resumeDraft(draft, fresh, today) : fresh,
      isRestored: draft !== undefined,
    };
  });
  const latest = useRef(state);
  const replace = (next: typeof state): void => {
    latest.current = next;
    setState(next);
    const { initial, values } = next;
    const subject = typeof values.memberId === 'string' ? values.memberId : null;
    (isEqual(values, initial)
      ? drafts.discard(path)
      : drafts.keep({ path, title, subject, initial, values })
    ).catch(announceFailure);
  };
  return {
    ...state,
    path,
    change: (changes: Values): void =>
      replace({ ...latest.current, values: withChanges(latest.current.values, changes) }),
    startOver: (): void => replace({ initial: fresh, values: fresh, isRestored: false }),
  };
}
