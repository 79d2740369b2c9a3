import { Button, Group } from '@mantine/core';
import { caseNotice, findPending, liftHold } from '@shared/features/case-notices';
import { formatDay } from '@shared/kernel/calendar';
import type { ReactElement } from 'react';
import { workerName } from '../../components/history-list';
import { FormButton } from '../../components/links';
import type { DueLetterProps } from '../../components/screens';
import { useMay } from '../../components/session';
import { Callout } from '../../components/tone';
import { announce, useRun } from '../../components/use-run';

/** AN-31 to AN-35: what can be done to a case notice before it is issued. */
export function NoticeSteps({
  subject,
  type,
  dueKey,
  records,
  canBeIssued,
}: DueLetterProps): ReactElement | null {
  const [run, mayIssue] = [useRun(), useMay('letters.issue')];
  const notice = type === caseNotice.name ? findPending(dueKey, records) : undefined;
  if (!notice) return null;
  const { holds, decisions, planned } = notice;
  const form = { memberId: subject, recordId: decisions.map(({ id }) => id).join(',') };
  const isFree = holds.length === 0;
  async function release(): Promise<void> {
    if (await run(caseNotice.issue, { subject, key: dueKey })) announce("Released with today's date.");
  }
  return (
    <>
      {holds.map(({ id, day, workerId, reason }) => (
        <Callout
          key={id}
          tone="caution"
          action={
            mayIssue && (
              <Button size="xs" onClick={() => run(liftHold, { memberId: subject, holdId: id })}>
                Lift the hold
              </Button>
            )
          }
        >
          <b>
            Held on {formatDay(day)} by {workerName(records, workerId)}.
          </b>{' '}
          {reason}
        </Callout>
      ))}
      <Group gap="xs">
        {canBeIssued && (
          <Button size="xs" variant="outline" onClick={release}>
            Release for printing
          </Button>
        )}
        {planned && <FormButton {...form} form="edit-notice" />}
        {isFree && decisions.length > 0 && (
          <>
            <FormButton {...form} form="hold-notice" />
            <FormButton {...form} form="notice-by-hand" />
          </>
        )}
      </Group>
    </>
  );
}
