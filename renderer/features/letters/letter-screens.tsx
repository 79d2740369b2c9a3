import { LETTER_TYPES, letterQueue } from '@shared/features';
import { flagsOf, formatOf, lettersOf, type QueuedLetter, statusOf } from '@shared/features/letters';
import { getMember, listName } from '@shared/features/members';
import { dayInWords, monthOf } from '@shared/kernel/calendar';
import { digestOf } from '@shared/kernel/digest';
import type { Records } from '@shared/kernel/records';
import { listInWords, plural } from '@shared/kernel/text';
import { type ReactElement, useMemo } from 'react';
import { useMatch } from 'react-router';
import { LinkButton } from '../../components/links';
import { Page } from '../../components/page';
import { type MemberProps, memberPath } from '../../components/screens';
import { useSnapshot, useStandards, useToday } from '../../components/session';
import { Callout } from '../../components/tone';
import { LetterDesk } from './letter-desk';
import type { LetterRow } from './letter-row';
import { useQueue } from './use-queue';

function useMemberQueue(memberId: string): QueuedLetter[] {
  const summary = useSnapshot().summaries.get(memberId);
  return (summary && digestOf(summary, letterQueue)) ?? [];
}

export function LettersPage(): ReactElement {
  return (
    <Page title="Letters">
      <LetterDesk
        title="Waiting to go out"
        rows={useQueue()}
        namesMembers
        whenEmpty="No letter is waiting. Letters fall due when you record an admission or change patient pay. To reprint one, open the member."
      />
    </Page>
  );
}

export const QueueCount = (): ReactElement => <>{useQueue().length || ''}</>;

export function LettersTab({ memberId, records }: MemberProps): ReactElement {
  const member = { memberId, memberName: listName(getMember(records)) };
  const queued = useMemberQueue(memberId);
  const flags = useMemo(() => flagsOf(records, LETTER_TYPES), [records]);
  const past = lettersOf(records)
    .filter(({ id }) => !queued.some(({ key }) => key === id))
    .map(
      (letter): LetterRow => ({
        ...letter,
        ...member,
        key: letter.id,
        stage: statusOf(records, letter),
        mailBy: null,
        format: formatOf(letter),
        flag: flags.get(letter.id) ?? null,
      }),
    );
  return (
    <LetterDesk
      title="Letters"
      rows={[...queued.map((letter) => ({ ...letter, ...member })), ...past.reverse()]}
      whenEmpty="There are no letters yet. They fall due when you record an admission or set patient pay."
    />
  );
}

export function LettersPrompt({ memberId }: MemberProps): ReactElement | null {
  const queued = useMemberQueue(memberId).filter(({ flag }) => flag?.kind !== 'superseded');
  const isThere = useMatch(memberPath(memberId, 'letters'));
  if (queued.length === 0 || isThere) return null;
  return (
    <Callout
      tone="plain"
      action={
        <LinkButton to={memberPath(memberId, 'letters')} variant="default" size="xs">
          Review and print
        </LinkButton>
      }
    >
      {plural(queued.length, 'letter is', 'letters are')} waiting to go out:{' '}
      {listInWords(queued.map(({ title }) => title))}.
    </Callout>
  );
}

/** For a form's "What will happen". */
export function LettersFallingDue({ before, after }: { before: Records; after: Records }): ReactElement {
  const today = useToday();
  const outlook = { month: monthOf(today), standards: useStandards() };
  const queueOf = (records: Records): QueuedLetter[] => letterQueue.compute(records, outlook) ?? [];
  const known = queueOf(before).map((letter) => JSON.stringify(letter));
  const due = queueOf(after).filter(
    (letter) => letter.stage === 'due' && !known.includes(JSON.stringify(letter)),
  );
  if (due.length === 0) return <Callout tone="plain">No new letter falls due.</Callout>;
  return (
    <>
      {due.map(({ key, title, mailBy }) => (
        <Callout key={key} tone={mailBy ? 'caution' : 'plain'}>
          A letter falls due: <b>{title}</b>.
          {mailBy &&
            ` Mail it ${mailBy === today ? 'today' : `by ${dayInWords(mailBy)}`}, or the change starts later.`}
        </Callout>
      ))}
    </>
  );
}
