import { LETTER_TYPES, letterQueue } from '@shared/features';
import {
  flagsOf,
  formatOf,
  type Heading,
  lettersOf,
  type QueuedLetter,
  statusOf,
} from '@shared/features/letters';
import { providerName } from '@shared/features/level-of-care';
import { getMember, listName } from '@shared/features/members';
import { dayInWords, monthOf } from '@shared/kernel/calendar';
import { digestOf } from '@shared/kernel/digest';
import type { Records } from '@shared/kernel/records';
import { listInWords, plural } from '@shared/kernel/text';
import { type ReactElement, useMemo } from 'react';
import { useMatch } from 'react-router';
import { LinkButton } from '../../components/links';
import { Page } from '../../components/page';
import { casePath, type MemberProps, memberPath } from '../../components/screens';
import { useSession, useSnapshot, useStandards, useToday } from '../../components/session';
import { Callout } from '../../components/tone';
import { LetterDesk } from './letter-desk';
import type { LetterRow } from './letter-row';
import { RecreateLink } from './recreate-page';
import { useQueue } from './use-queue';

function useQueueOf(subject: string): QueuedLetter[] {
  const summary = useSnapshot().summaries.get(subject);
  return (summary && digestOf(summary, letterQueue)) ?? [];
}

export function LettersPage(): ReactElement {
  const { letterTools } = useSession().screens;
  return (
    <Page
      title="Letters"
      actions={
        <>
          <RecreateLink />
          {letterTools.map(({ path, label }) => (
            <LinkButton key={path} to={path} variant="default">
              {label}
            </LinkButton>
          ))}
        </>
      }
    >
      <LetterDesk
        title="Waiting to go out"
        rows={useQueue()}
        namesSubjects
        whenEmpty="No letter is waiting. Letters fall due when you record something that a member or provider must be told. To reprint one, open the member."
      />
    </Page>
  );
}

export const QueueCount = (): ReactElement => <>{useQueue().length || ''}</>;

type SubjectProps = {
  subject: string;
  heading: Heading;
  records: Records;
  whenEmpty: string;
  /** For a list of one type of letter. */
  only?: { type: string; title: string };
};

/** Every letter of one subject: those on their way out, and then the others, newest first. */
export function LettersOfSubject({ subject, heading, records, whenEmpty, only }: SubjectProps): ReactElement {
  const queued = useQueueOf(subject);
  const flags = useMemo(() => flagsOf(records, LETTER_TYPES), [records]);
  const past = lettersOf(records)
    .filter(({ id }) => !queued.some(({ key }) => key === id))
    .map((letter) => ({
      ...letter,
      key: letter.id,
      stage: statusOf(records, letter),
      mailBy: null,
      format: formatOf(letter),
      flag: flags.get(letter.id) ?? null,
    }));
  const rows = [...queued, ...past.reverse()]
    .filter(({ type }) => !only || type === only.type)
    .map((letter): LetterRow => ({ ...letter, ...heading, subject }));
  return <LetterDesk title={only?.title ?? 'Letters'} rows={rows} whenEmpty={whenEmpty} />;
}

export const LettersTab = ({ memberId, records }: MemberProps): ReactElement => (
  <LettersOfSubject
    subject={memberId}
    heading={{ name: listName(getMember(records)), path: memberPath(memberId, 'letters') }}
    records={records}
    whenEmpty="There are no letters yet. They fall due when you record something that must be told."
  />
);

export function LettersPrompt({ memberId }: MemberProps): ReactElement | null {
  const queued = useQueueOf(memberId).filter(({ flag, problem }) => flag?.kind !== 'superseded' && !problem);
  const isThere = [useMatch(memberPath(memberId, 'letters')), useMatch(casePath(memberId, 'notices'))].some(
    Boolean,
  );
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
  const isRepeated = (title: string): boolean => due.filter((letter) => letter.title === title).length > 1;
  return (
    <>
      {due.map(({ key, title, mailBy, providerId }) => (
        <Callout key={key} tone={mailBy ? 'caution' : 'plain'}>
          A letter falls due: <b>{title}</b>
          {providerId && isRepeated(title) && `, for ${providerName(after, providerId)}`}.
          {mailBy &&
            ` Mail it ${mailBy === today ? 'today' : `by ${dayInWords(mailBy)}`}, or the change starts later.`}
        </Callout>
      ))}
    </>
  );
}
