import { Day, dayInWords } from '@shared/kernel/calendar';
import { type Command, type Context, defineCommand } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { Id, named } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import {
  awaitsMailing,
  filesOf,
  hasEvent,
  type Letter,
  type LetterEvent,
  LetterFiles,
  letterEventKind,
  letterFilesKind,
  letterKind,
  lettersOf,
  standingLetters,
  statusOf,
} from './letter';
import { LETTER_RULE } from './letter-type';
import { twinsAmong, uncheckedTwinsOf } from './twins';

/** `subject` is what the letter is about, which is usually a member. */
export const OneLetter = z.strictObject({ subject: Id, letterId: Id });
export type OneLetter = z.infer<typeof OneLetter>;

export function defineLetterCommand<Input extends OneLetter, Result, Given>(
  command: Omit<Command<Input, Result, Given>, 'subject'>,
): Command<Input, Result, Given> {
  return defineCommand({ ...command, subject: ({ subject }) => subject });
}

export function note(
  letter: Letter,
  event: Pick<LetterEvent, 'what' | 'job'> & { day?: Day },
  draft: Draft,
  { newId, today, worker }: Context,
): void {
  draft.put(letterEventKind, { id: newId(), letterId: letter.id, day: today, workerId: worker.id, ...event });
}

export function unmailed(letterId: string, draft: Draft): Letter {
  const letter = named(draft, letterKind, letterId);
  refuseIf(!awaitsMailing(draft, letter), {
    rule: LETTER_RULE,
    message: `This letter has already been ${statusOf(draft, letter)}.`,
  });
  return letter;
}

/** The first PDFs made of a letter are the ones that every reprint gives. */
export const keepLetterFiles = defineLetterCommand({
  name: 'letters.keepFiles',
  title: 'Letter filed',
  adds: [letterFilesKind],
  permission: 'letters.print',
  input: OneLetter.extend({ hashes: LetterFiles.shape.hashes }),
  decide({ letterId, hashes }, draft, { newId }) {
    const letter = named(draft, letterKind, letterId);
    refuseIf(hashes.length !== letter.copies.length, {
      rule: LETTER_RULE,
      message: 'Each copy needs one file.',
    });
    return filesOf(draft, letter)[0] ?? draft.put(letterFilesKind, { id: newId(), letterId, hashes });
  },
});

export const markMailed = defineLetterCommand({
  name: 'letters.markMailed',
  title: 'Letter mailed',
  adds: [letterEventKind],
  permission: 'letters.issue',
  input: OneLetter.extend({ day: Day }),
  decide({ subject, letterId, day }, draft, context) {
    const letter = unmailed(letterId, draft);
    refuseIf(day < letter.date || day > context.today, {
      rule: LETTER_RULE,
      field: 'day',
      message: `Enter a day from the letter's date, ${dayInWords(letter.date)}, to today.`,
    });
    if (letter.hasDeadlines && day > letter.date) {
      refuse({
        rule: 'POL-42',
        field: 'day',
        message: `This letter's deadlines count from ${dayInWords(letter.date)}. If it did not go out that day, it must be issued again.`,
        offer: {
          label: 'Withdraw it and issue it again',
          command: withdrawLetter.name,
          input: { subject, letterId },
        },
      });
    }
    note(letter, { what: 'mailed', day }, draft, context);
  },
});

/**
 * For a letter that never left the office. It stays on record, and what it told of falls due again. Letters of
 * the same issue go with it, unless they were mailed.
 */
export const withdrawLetter = defineLetterCommand({
  name: 'letters.withdraw',
  title: 'Letter withdrawn',
  adds: [letterEventKind],
  permission: 'letters.issue',
  input: OneLetter,
  decide({ letterId }, draft, context) {
    const { issueId } = unmailed(letterId, draft);
    const waiting = lettersOf(draft).filter((letter) => awaitsMailing(draft, letter));
    const later = waiting.find(({ buildsOn }) => buildsOn === issueId);
    if (later) {
      refuse({
        rule: LETTER_RULE,
        message: `Letter ${later.number} builds on this one. Withdraw that first.`,
      });
    }
    for (const letter of waiting) {
      if (letter.issueId === issueId) note(letter, { what: 'withdrawn' }, draft, context);
    }
  },
});

/** For twins that both stay on record, as when both were mailed. */
export const markTwinsChecked = defineLetterCommand({
  name: 'letters.markTwinsChecked',
  title: 'Twin letters checked',
  adds: [letterEventKind],
  permission: 'letters.issue',
  input: OneLetter,
  decide({ letterId }, draft, context) {
    const letter = named(draft, letterKind, letterId);
    const standing = standingLetters(draft, letter.type);
    const twins = uncheckedTwinsOf(draft, letter, twinsAmong(draft, standing));
    refuseIf(twins.length === 0, { rule: LETTER_RULE, message: 'This letter has no twin left to check.' });
    const issues = new Set([letter, ...twins].map(({ issueId }) => issueId));
    for (const each of standing) {
      if (issues.has(each.issueId)) note(each, { what: 'checked' }, draft, context);
    }
  },
});

/** For a mailed letter of a type that no later letter corrects: the worker has told its reader another way. */
export const retractLetter = defineLetterCommand({
  name: 'letters.retract',
  title: 'Letter taken back',
  adds: [letterEventKind],
  permission: 'letters.issue',
  input: OneLetter,
  decide({ letterId }, draft, context) {
    const letter = named(draft, letterKind, letterId);
    const rule = LETTER_RULE;
    refuseIf(letter.hasDeadlines, { rule, message: 'Only a corrected notice takes back a notice.' });
    refuseIf(statusOf(draft, letter) !== 'mailed', { rule, message: 'This letter has not been mailed.' });
    refuseIf(hasEvent(draft, letter, 'retracted'), { rule, message: 'Its reader has already been told.' });
    note(letter, { what: 'retracted' }, draft, context);
  },
});
