import { Day, Month } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { ProgramId } from '@shared/kernel/packs';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { z } from 'zod';
import { noticeRulesOf } from '../notice-rules';
import { Catalogue, type TextKey } from '../wording';
import { personName } from './case';
import { coverageKind } from './coverage';

/** What fills a blank. It is put into the member's language when the letter is written. `word` is another text's key, and `group` a coverage group's id. */
export const Filling = z.union([
  z.string(),
  z.strictObject({ day: Day }),
  z.strictObject({ month: Month }),
  z.strictObject({ money: z.int() }),
  z.strictObject({ period: z.strictObject({ begin: Day, end: Day.nullable() }) }),
  z.strictObject({ list: z.array(z.string()) }),
  z.strictObject({ word: z.string() }),
  z.strictObject({ group: z.string() }),
]);
export type Filling = z.infer<typeof Filling>;

const Sentence = z.strictObject({ key: z.string(), blanks: z.record(z.string(), Filling).default({}) });
export type Sentence<Name extends Catalogue = Catalogue> = {
  key: TextKey<Name>;
  blanks?: Record<string, Filling>;
};

/** CW-37. `ends` are the coverages that stop on the day before it takes effect. */
export const Adverse = z.strictObject({ effective: Day, mailBy: Day, ends: z.array(Id) });
export type Adverse = z.infer<typeof Adverse>;

/** Something that the household must be told. The case's notice tells of all that are untold. */
export const CaseAction = z.strictObject({
  id: Id,
  day: Day,
  /** AN-26: who decided it. */
  workerId: Id.nullable().default(null),
  program: ProgramId,
  what: z.enum([
    'approval',
    'denial',
    'withdrawal',
    'closure',
    'change',
    'renewal',
    'correction',
    'request',
    'delay',
    'information',
  ]),
  /** For the worker, in English. */
  about: z.string(),
  /** The record that it tells of. */
  sourceId: Id.nullable().default(null),
  /** AN-3: the coverage that it began, ended or moved. */
  coverageIds: z.array(Id).default([]),
  /** AN-4: for a correction, the start that its coverage had. */
  formerBegin: Day.nullable().default(null),
  /** AN-8: the decision that it takes back. It is news only to those who heard of that one. */
  takesBack: Id.nullable().default(null),
  /** Every text may use {program} and, in an adverse action, {effective} and {lastDay}. */
  catalogue: Catalogue,
  /** Null where the library words it, from its coverage. */
  headline: Sentence.nullable(),
  /** The reasons. The first stands under the headline. */
  sentences: z.array(Sentence),
  items: z.array(Sentence).default([]),
  /** CW-38: the rule relied on. It is empty only where nothing was decided. */
  basis: z.string().default(''),
  adverse: Adverse.nullable().default(null),
  /** AN-35: the day on which a letter that a worker wrote in its place was mailed. */
  toldByHand: Day.nullable().default(null),
  /** AN-3: nothing is sent, as for coverage that made no notices when this was decided. */
  needsNoLetter: z.boolean().default(false),
  isVoid: z.boolean().default(false),
});
export type CaseAction = z.infer<typeof CaseAction>;

export const actionKind = defineKind({
  name: 'case-action',
  format: 1,
  shelf: 'subject',
  schema: CaseAction,
  describe: ({ about }) => `To tell the household: ${about}`,
});

export const actionsOf = (records: RecordReader): CaseAction[] =>
  records.all(actionKind).filter(({ isVoid }) => !isVoid);

/** CW-38: an approval for some can be all that tells the others why they get nothing. */
export function deniesSomeone({ sentences, coverageIds }: CaseAction, records: RecordReader): boolean {
  const coverages = coverageIds.flatMap((id) => records.find(coverageKind, id) ?? []);
  const covered = coverages.map(({ personId }) => personName(records, personId));
  return sentences.some(
    ({ key, blanks }) => key.startsWith('denied.') && !covered.some((name) => name === blanks.name),
  );
}

export type NewAction<Name extends Catalogue> = Omit<
  z.input<typeof CaseAction>,
  'id' | 'day' | 'catalogue' | 'headline' | 'sentences' | 'items'
> & {
  catalogue: Name;
  headline: Sentence<Name> | null;
  sentences: Sentence<Name>[];
  items?: Sentence<Name>[];
};

/** AN-3: coverage that makes no notices is left out, except from an adverse action or a denial, whose notice the law requires. */
export function putAction<Name extends Catalogue>(
  action: NewAction<Name>,
  draft: Draft,
  { newId, today, worker }: Context,
): CaseAction {
  const given = CaseAction.parse({ ...action, id: newId(), day: today, workerId: worker.id });
  const { coverageSettings } = noticeRulesOf(draft);
  const isSilent = (id: string | undefined): boolean =>
    !given.adverse &&
    !deniesSomeone(given, draft) &&
    coverageSettings.some(({ coverage, makesNotices }) => coverage === id && !makesNotices);
  const coverageIds = given.coverageIds.filter((id) => !isSilent(draft.find(coverageKind, id)?.group));
  const needsNoLetter = given.coverageIds.length > 0 ? coverageIds.length === 0 : isSilent(given.program);
  return draft.put(actionKind, needsNoLetter ? { ...given, needsNoLetter } : { ...given, coverageIds });
}
