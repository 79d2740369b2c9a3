import { dayInWords } from '@shared/kernel/calendar';
import type { Command, Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { named } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import { defineLetterCommand, note, OneLetter, unmailed } from './commands';
import { flagsOf } from './flags';
import { awaitsMailing, type Letter, letterEventKind, letterKind, standingLetters, statusOf } from './letter';
import { LETTER_RULE, type LetterType } from './letter-type';
import { checkNotInDoubt } from './output';

type Reissue = Command<OneLetter, Letter[]>;

/** Withdraws the letters and issues what then falls due, with every check. If that is refused, so is all of it. */
function issueAgain(
  old: Letter[],
  type: LetterType,
  subject: string,
  draft: Draft,
  context: Context,
): Letter[] {
  const dueKeys = (): string[] => type.due(draft, context.standards).map(({ key }) => key);
  const others = dueKeys().filter((key) => !old.some(({ dueKey }) => dueKey === key));
  for (const letter of old) {
    checkNotInDoubt(draft, letter);
    note(letter, { what: 'withdrawn' }, draft, context);
  }
  return dueKeys()
    .filter((key) => !others.includes(key))
    .flatMap((key) => type.issue.decide({ subject, key }, draft, context));
}

/** The letters that are still in the office, and stand or fall with this one. Notices may build on each other. */
const companyOf = ({ type, issueId, hasDeadlines }: Letter, draft: Draft): Letter[] =>
  standingLetters(draft, type).filter(
    (each) => awaitsMailing(draft, each) && (hasDeadlines || each.issueId === issueId),
  );

/** Whether anything else has been decided or told on their matter since. A notice's matter is all of its type. */
function areOvertaken(old: Letter[], type: LetterType, draft: Draft, { standards }: Context): boolean {
  const [flags, due] = [flagsOf(draft, [type]), type.due(draft, standards)];
  const others = standingLetters(draft, type.name).filter(({ id }) => !old.some((each) => each.id === id));
  return old.some(
    ({ id, issueId, dueKey, hasDeadlines }) =>
      flags.has(id) ||
      due.some(({ key }) => hasDeadlines || key === dueKey) ||
      others.some((other) => [other.issueId, other.buildsOn].includes(issueId) || other.follows.includes(id)),
  );
}

/** Each gives the new letters, and nothing for a letter that has been withdrawn along with another. */
export function defineReissues(types: readonly LetterType[]): Record<'redate' | 'recreate', Reissue> {
  const adds = [...new Set([letterEventKind, ...types.flatMap(({ issue }) => issue.adds ?? [])])];
  const typeOf = (letter: Letter): LetterType =>
    types.find(({ name }) => name === letter.type) ??
    refuse({ rule: LETTER_RULE, message: 'This kind of letter is no longer written.' });

  /** AN-29: a notice takes the date of its first printing. */
  const redate = defineLetterCommand({
    name: 'letters.redate',
    title: 'Letter dated anew',
    adds,
    permission: 'letters.issue',
    input: OneLetter,
    decide({ subject, letterId }, draft, context) {
      if (statusOf(draft, named(draft, letterKind, letterId)) === 'withdrawn') return [];
      const letter = unmailed(letterId, draft);
      refuseIf(!letter.hasDeadlines || letter.date >= context.today, {
        rule: 'AN-29',
        message: 'This letter needs no new date.',
      });
      const old = companyOf(letter, draft);
      const printed = old.find((each) => statusOf(draft, each) === 'printed');
      if (printed) {
        refuse({
          rule: 'AN-29',
          message: `Letter ${printed.number} of ${dayInWords(printed.date)} has been printed. Mark it as mailed, or withdraw it, first.`,
        });
      }
      return issueAgain(old, typeOf(letter), subject, draft, context);
    },
  });

  /** AN-38: the same news under today's date, for a letter that was never mailed. */
  const recreate = defineLetterCommand({
    name: 'letters.recreate',
    title: 'Letter re-created',
    adds,
    permission: 'letters.recreate',
    input: OneLetter,
    decide({ subject, letterId }, draft, context) {
      if (statusOf(draft, named(draft, letterKind, letterId)) === 'withdrawn') return [];
      const letter = unmailed(letterId, draft);
      const [type, rule] = [typeOf(letter), 'AN-38'];
      refuseIf(letter.date >= context.today, { rule, message: "This letter already has today's date." });
      const old = companyOf(letter, draft);
      const changed = {
        rule,
        message: 'The case has changed, or another letter has been mailed, since this one was issued.',
      };
      refuseIf(areOvertaken(old, type, draft, context), changed);
      const fresh = issueAgain(old, type, subject, draft, context);
      refuseIf(fresh.length === 0, changed);
      return fresh;
    },
  });
  return { redate, recreate };
}
