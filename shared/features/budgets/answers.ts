import { formatMonth, Month } from '@shared/kernel/calendar';
import { Amount } from '@shared/kernel/money';
import { defineKind, Id, named, type RecordKind, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import { plural, requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { ENTRY_MONTH_QUESTION, Line, linesOf, type Version } from '../budget-templates';
import { defineCaseCommand, namedPerson, personName } from '../cases';
import { caseItemKind } from './items';
import { figureText } from './sheet';

type Question = { question: number; words: string };

const ENTRY_WORDS = 'Entered the institution in this month?';

/** Lines with one number share an answer, and the first gives the words. */
export function questionsOf(version: Version): Question[] {
  const asked = linesOf(version).flatMap(({ line: { question, description, steps } }) => {
    const isEntry = question === ENTRY_MONTH_QUESTION || steps.some(({ operator }) => operator === 'FM');
    if (isEntry) return [{ question: ENTRY_MONTH_QUESTION, words: ENTRY_WORDS }];
    return question === null ? [] : [{ question, words: description }];
  });
  return asked.filter((each) => each === asked.find(({ question }) => question === each.question));
}

export const REPLIES = { yes: 'Yes', no: 'No', figure: 'A figure' } as const;

const AnswerTerms = z.strictObject({
  question: Line.shape.question.unwrap().unwrap(),
  /** Two templates may give one number to different questions, so an answer holds only for the words that it was given to. */
  words: requiredText('the question', 40),
  reply: z.enum(['yes', 'no', 'figure'], 'Choose an answer.'),
  figure: Amount.nullable().default(null),
  from: Month,
});

/** It holds until a later one. */
export const CaseAnswer = AnswerTerms.extend({ id: Id, isVoid: z.boolean() });
export type CaseAnswer = z.infer<typeof CaseAnswer>;

export const replyText = ({ reply, figure }: CaseAnswer): string =>
  figure === null ? REPLIES[reply] : figureText(figure, true);

export const caseAnswerKind = defineKind({
  name: 'case-answer',
  format: 1,
  shelf: 'subject',
  schema: CaseAnswer,
  describe: (answer) => `${answer.words} ${replyText(answer)}, from ${formatMonth(answer.from)}`,
});

const MONTHS_RANGE = 'Enter a whole number from 0 to 99.';
export const MonthsLeft = z.int(MONTHS_RANGE).min(0, MONTHS_RANGE).max(99, MONTHS_RANGE);

const ExemptionTerms = z.strictObject({ personId: Id, from: Month, thirty: MonthsLeft, third: MonthsLeft });

/** The months that are left of a person's earned income exemptions, counting `from`. Each later month uses one up. */
const Exemption = ExemptionTerms.extend({ id: Id, isVoid: z.boolean() });
type Exemption = z.infer<typeof Exemption>;

export const exemptionKind = defineKind({
  name: 'earnings-exemption',
  format: 1,
  shelf: 'subject',
  schema: Exemption,
  describe: ({ personId, from, thirty, third }, records) =>
    `${personName(records, personId)}: ${plural(thirty, 'month')} of the $30 exemption and ${third} of the one-third, from ${formatMonth(from)}`,
});

type Dated = { id: string; from: Month; isVoid: boolean };

/** The earliest first and, within a month, in the order of entry. */
const standing = <Fact extends Dated>(records: RecordReader, kind: RecordKind<Fact>): Fact[] =>
  records
    .all(kind)
    .filter(({ isVoid }) => !isVoid)
    .sort((a, b) => a.from.localeCompare(b.from));

export const answersOf = (records: RecordReader): CaseAnswer[] => standing(records, caseAnswerKind);
export const exemptionsOf = (records: RecordReader): Exemption[] => standing(records, exemptionKind);

export const isSameQuestion = (a: Question, b: Question): boolean =>
  a.question === b.question && a.words === b.words;

/** A second answer for the same month takes the place of the first. */
export const answerQuestion = defineCaseCommand({
  name: 'budgets.answer',
  title: 'Question answered',
  permission: 'budgets.write',
  input: AnswerTerms.extend({ memberId: Id }),
  decide({ memberId: _, ...terms }, draft, { newId }) {
    const isFigure = terms.reply === 'figure';
    refuseIf(isFigure && terms.figure === null, {
      rule: INPUT_RULE,
      field: 'figure',
      message: 'Enter the figure.',
    });
    const old = answersOf(draft).find((each) => isSameQuestion(each, terms) && each.from === terms.from);
    const figure = isFigure ? terms.figure : null;
    return draft.put(caseAnswerKind, { ...terms, figure, id: old?.id ?? newId(), isVoid: false });
  },
});

export const setExemption = defineCaseCommand({
  name: 'budgets.setExemption',
  title: 'Exemption months entered',
  permission: 'budgets.write',
  input: ExemptionTerms.extend({ memberId: Id }),
  decide({ memberId: _, ...terms }, draft, { newId }) {
    namedPerson(draft, terms.personId);
    const old = exemptionsOf(draft).find(
      ({ personId, from }) => personId === terms.personId && from === terms.from,
    );
    return draft.put(exemptionKind, { ...terms, id: old?.id ?? newId(), isVoid: false });
  },
});

const FACT_KINDS: readonly RecordKind<Dated>[] = [caseItemKind, caseAnswerKind, exemptionKind];

export const voidFact = defineCaseCommand({
  name: 'budgets.voidFact',
  title: 'Entered by mistake',
  permission: 'budgets.write',
  input: z.strictObject({ memberId: Id, id: Id }),
  decide({ id }, draft) {
    const kind: RecordKind<Dated> = FACT_KINDS.find((each) => draft.find(each, id)) ?? caseItemKind;
    draft.put(kind, { ...named(draft, kind, id), isVoid: true });
  },
});
