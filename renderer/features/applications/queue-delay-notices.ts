import { queueDelayNotice } from '@shared/features/applications';
import { useEffect, useRef } from 'react';
import { useGathered } from '../../components/gathering';
import { useIsPartial, useLineState, useMay, useSession, useSnapshot } from '../../components/session';
import { announceFailure } from '../../components/use-run';
import { officePending } from './pending-list';

/**
 * CW-12. Shows nothing. It acts only on the worker's own cases, since another's may have been decided on a
 * workstation that has yet to sync. Until then, Today has the task.
 */
export function QueueDelayNotices(): null {
  const [{ store }, { today, conflicts }, pending] = [
    useSession(),
    useSnapshot(),
    useGathered(officePending),
  ];
  const [mayWrite, { isBusy }, isPartial] = [useMay('cases.write'), useLineState(), useIsPartial()];
  const tried = useRef(new Set<string>());
  useEffect(() => {
    if (!mayWrite || isBusy || isPartial) return;
    for (const { id, memberId, head, delayNoticeDay } of pending) {
      const key = `${id} ${delayNoticeDay}`;
      if (!delayNoticeDay || delayNoticeDay > today || head.workerId !== store.workerId) continue;
      if (tried.current.has(key) || conflicts.some(({ subject }) => subject === memberId)) continue;
      tried.current.add(key);
      store.run(queueDelayNotice, { memberId, applicationId: id }).catch(announceFailure);
    }
  }, [pending, today, conflicts, store, mayWrite, isBusy, isPartial]);
  return null;
}
