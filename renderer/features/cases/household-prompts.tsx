import { Button } from '@mantine/core';
import { homesOf, type Mismatch, RELATIONSHIPS } from '@shared/features/cases';
import { findCard } from '@shared/features/members';
import { formatDay } from '@shared/kernel/calendar';
import type { ReactElement } from 'react';
import { FormButton, LinkButton } from '../../components/links';
import { casePath, type MemberProps } from '../../components/screens';
import { useMay, useSession, useSnapshot } from '../../components/session';
import { Callout } from '../../components/tone';
import { useRun } from '../../components/use-run';
import { mismatchesIn, mismatchText, subjectOf } from './mismatches';

function WayOn({ mismatch }: { mismatch: Mismatch }): ReactElement | null {
  const [run, mayWrite] = [useRun(), useMay('cases.write')];
  const { what, memberId, caseId } = mismatch;
  if (mismatch.what === 'particulars' && mayWrite)
    return (
      <Button variant="default" size="xs" onClick={() => run(mismatch.command, mismatch.input)}>
        Bring it into step
      </Button>
    );
  if (what !== 'coverage' && what !== 'case-away') return null;
  return (
    <FormButton
      memberId={memberId}
      form={what === 'coverage' ? 'carry-coverage' : 'release-coverage'}
      recordId={caseId}
    />
  );
}

/** On the screens of both the case and the member. */
export function MismatchAlerts({ memberId }: MemberProps): ReactElement {
  const all = mismatchesIn(useSnapshot(), useSession().store);
  const own = all.filter(
    (each) => subjectOf(each) === memberId || (each.caseId === memberId && each.what === 'coverage'),
  );
  return (
    <>
      {own.map((each) => (
        <Callout
          key={each.what + each.caseId + each.memberId}
          tone="caution"
          action={<WayOn mismatch={each} />}
        >
          {mismatchText(each)}
        </Callout>
      ))}
    </>
  );
}

/** Leads from a member to each other case whose household they are or were in. */
export function HomeLinks({ memberId }: MemberProps): ReactElement | null {
  const [{ summaries, today }, { screens }] = [useSnapshot(), useSession()];
  if (!screens.memberTabs.some(({ path }) => path === 'case')) return null;
  return (
    <>
      {homesOf(memberId, summaries)
        .filter(({ caseId }) => caseId !== memberId)
        .map(({ caseId, person: { relationship, end } }) => (
          <Callout
            key={caseId}
            tone="plain"
            action={
              <LinkButton to={casePath(caseId)} variant="default" size="xs">
                Open the case
              </LinkButton>
            }
          >
            In the household of <b>{findCard(caseId, summaries)?.fullName}</b> (
            {RELATIONSHIPS[relationship].toLowerCase()}){end && end < today && `, until ${formatDay(end)}`}.
          </Callout>
        ))}
    </>
  );
}
