import { addressLines } from '@shared/kernel/address';
import { type Day, dayInWords } from '@shared/kernel/calendar';
import { type Command, type Context, defineCommand } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { formatPhone } from '@shared/kernel/identifiers';
import { officeKind } from '@shared/kernel/office';
import { Id, type RecordReader } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import type { Standards } from '@shared/kernel/standards';
import type { LetterDocument } from '@shared/letters/document';
import { unprintableCharacters } from '@shared/letters/glyphs';
import { PAGE_WORDS } from '@shared/letters/language';
import { z } from 'zod';
import { findMember, formatFor, type LetterFormat, PLAIN_FORMAT } from '../members';
import { awaitsMailing, type Letter, letterKind, lettersOf, shortReference, standingLetters } from './letter';
import { type Grounds, reviewLetters } from './superseded';

export const LETTER_RULE = 'LETTER';

/** A letter that the records call for. It follows them until it is issued. */
export type DueLetter = {
  /** Tells it from its subject's other due letters of the same type. */
  key: string;
  form: string;
  title: string;
  about: string;
  providerId: string | null;
  /** The last day on which it can go out without moving a date that it announces. */
  mailBy: Day | null;
  /** AN-26: its sender, where that may differ from the member's worker. */
  workerId?: string;
  /** Why it cannot be issued as things stand. No batch takes such a letter. */
  problem?: { kind: 'held' | 'failed'; why: string };
  /** Where it cannot be written as its reader's other letters are. */
  format?: LetterFormat;
  batch?: Letter['batch'];
};

/** What a type writes. The pipeline adds the date, the sender and the reference. */
export type Composed = Omit<DueLetter, 'key' | 'mailBy' | 'workerId' | 'problem' | 'format'> &
  Pick<Letter, 'covers' | 'makeup'> &
  Partial<Pick<Letter, 'translateInto'>> & {
    copies: Omit<LetterDocument, 'date' | 'sender' | 'reference'>[];
  };

/** What lists call a subject of letters, and the address of the screen that shows them. */
export type Heading = { name: string; path: string };

/** A kind of subject other than a member. It gives nothing for the records of any other kind. */
type OtherSubject = (records: RecordReader) => Heading | undefined;

type Definition = Grounds & {
  /** What lists put after the form, where that is only a number. */
  nickname?: string;
  /** What such letters are about, and are kept with, unless that is a member. */
  subject?: OtherSubject;
  /**
   * Such a letter must be mailed on its date, and tells only what has changed since the one before. It is due
   * while an earlier one is left to correct, and must then set that one aside.
   */
  hasDeadlines: boolean;
  /** Such a letter does not follow the member's language and print size. */
  isForProvider?: boolean;
  due(records: RecordReader, standards: Standards): DueLetter[];
  /** For a type whose letters stand apart: the earlier ones that bear on this one. Otherwise they all do. */
  earlier?(key: string, records: RecordReader): { told: Letter[]; toCorrect: Letter[] };
  /** It may refuse, for instance when a date has gone stale. */
  compose(key: string, records: RecordReader, context: Context): Composed[];
};

const IssueInput = z.strictObject({ subject: Id, key: z.string().max(100) });
type IssueInput = z.infer<typeof IssueInput>;

export type LetterType = Pick<
  Definition,
  'name' | 'nickname' | 'subject' | 'due' | 'holds' | 'whyGroundless'
> & {
  issue: Command<IssueInput, Letter[]>;
  /** For `store.preview`. It writes a held letter too, and gives the same pages each time. */
  preview: Command<IssueInput, Letter[]>;
  /** How one would be written today. */
  format(records: RecordReader): LetterFormat;
};

/** A new letter builds on what the earlier ones said, so it must be known whether those went out. */
function checkEarlierWereMailed(type: string, draft: Draft, today: Day): void {
  const unmailed = standingLetters(draft, type).find(
    (letter) => letter.date < today && awaitsMailing(draft, letter),
  );
  if (!unmailed) return;
  refuse({
    rule: LETTER_RULE,
    message: `The ${unmailed.title} of ${dayInWords(unmailed.date)} is not marked as mailed. Mark it, or withdraw it, first.`,
  });
}

/** No reader is asked to set aside a letter that never reached them. */
function checkWrongOnesWentOut(toCorrect: Letter[], draft: Draft): void {
  const unmailed = toCorrect.findLast((letter) => awaitsMailing(draft, letter));
  if (!unmailed) return;
  refuse({
    rule: LETTER_RULE,
    message: `Letter ${unmailed.number} of ${dayInWords(unmailed.date)} is superseded, and not marked as mailed. Withdraw it first or, if it has gone out, mark it as mailed.`,
  });
}

function checkPrintable(document: LetterDocument): LetterDocument {
  const characters = unprintableCharacters(document);
  refuseIf(characters.length > 0, {
    rule: LETTER_RULE,
    message: `The letter's font cannot print ${characters.join(' ')}. Correct the name, address or explanation that holds this, using Latin letters.`,
  });
  return document;
}

export function defineLetterType(definition: Definition): LetterType {
  const { name, nickname, subject, hasDeadlines, isForProvider, holds, whyGroundless, compose } = definition;
  const due: LetterType['due'] = (records, standards) =>
    (subject ?? findMember)(records) ? definition.due(records, standards) : [];
  const format: LetterType['format'] = (records) => {
    const reader = isForProvider ? undefined : findMember(records);
    return reader ? formatFor(reader) : PLAIN_FORMAT;
  };
  const { earlier = (_: string, records: RecordReader) => reviewLetters(records, { name, holds }) } =
    definition;
  function write(key: string, draft: Draft, context: Context, isPreview: boolean): Letter[] {
    const { today: date, worker, officeId, standards, newId } = context;
    const { problem } =
      due(draft, standards).find((letter) => letter.key === key) ??
      refuse({
        rule: LETTER_RULE,
        message: 'This letter is no longer due. It was issued, or what it was about has changed.',
      });
    if (problem?.kind === 'held' && !isPreview)
      refuse({ rule: 'AN-34', message: `This letter is on hold. ${problem.why}` });
    const { told, toCorrect } = hasDeadlines ? earlier(key, draft) : { told: [], toCorrect: [] };
    checkWrongOnesWentOut(toCorrect, draft);
    if (hasDeadlines) checkEarlierWereMailed(name, draft, date);
    const office = draft.get(officeKind, officeId);
    const sender = { name: office.name, lines: [...addressLines(office.address), formatPhone(office.phone)] };
    const issueId = newId();
    const known = standingLetters(draft, name);
    return compose(key, draft, context).map(({ copies, ...letter }) => {
      const [id, number] = [newId(), (lettersOf(draft).at(-1)?.number ?? 0) + 1];
      // A form's name is English, so a letter in another language goes by its title.
      const referenceOf = ({ language, title }: (typeof copies)[number]): string =>
        [
          language === 'en' ? letter.form : title,
          PAGE_WORDS[language].letter(number),
          ...(letter.makeup && !isPreview ? [shortReference(id)] : []),
        ].join(' · ');
      return draft.put(letterKind, {
        ...letter,
        id,
        providerId: letter.providerId,
        issueId,
        buildsOn: told.at(-1)?.issueId ?? null,
        dueKey: key,
        follows: known.filter(({ dueKey, makeup }) => makeup || dueKey === key).map((each) => each.id),
        corrects: toCorrect.map((each) => each.id),
        number,
        type: name,
        date,
        workerId: worker.id,
        hasDeadlines,
        translateInto:
          letter.translateInto === undefined ? format(draft).translateInto : letter.translateInto,
        copies: copies.map((copy) => checkPrintable({ ...copy, date, sender, reference: referenceOf(copy) })),
      });
    });
  }
  const issue = defineCommand({
    name: `letters.issue.${name}`,
    title: 'Letter issued',
    permission: 'letters.issue',
    adds: [letterKind],
    input: IssueInput,
    subject: (input) => input.subject,
    decide: ({ key }, draft, context) => write(key, draft, context, false),
  });
  const preview: typeof issue = {
    ...issue,
    decide: ({ key }, draft, context) => write(key, draft, context, true),
  };
  return { name, nickname, subject, due, holds, whyGroundless, issue, preview, format };
}
