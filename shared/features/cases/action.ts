import { Day, Month } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { ProgramId } from '@shared/kernel/packs';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { z } from 'zod';
import { Catalogue, type TextKey } from '../wording';

/** What fills a blank. It is put into the member's language when the letter is written. `word` is another text's key. */
export const Filling = z.union([
  z.string(),
  z.strictObject({ day: Day }),
  z.strictObject({ month: Month }),
  z.strictObject({ money: z.int() }),
  z.strictObject({ period: z.strictObject({ begin: Day, end: Day.nullable() }) }),
  z.strictObject({ list: z.array(z.string()) }),
  z.strictObject({ word: z.string() }),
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
  /** Every text may use {program} and, in an adverse action, {effective} and {lastDay}. */
  catalogue: Catalogue,
  headline: Sentence,
  /** The reasons. The first stands under the headline. */
  sentences: z.array(Sentence).min(1),
  items: z.array(Sentence).default([]),
  /** CW-38: the rule relied on. It is empty only where nothing was decided. */
  basis: z.string().default(''),
  adverse: Adverse.nullable().default(null),
  /** AN-35: the day on which a letter that a worker wrote in its place was mailed. */
  toldByHand: Day.nullable().default(null),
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

export type NewAction<Name extends Catalogue> = Omit<
  z.input<typeof CaseAction>,
  'id' | 'day' | 'catalogue' | 'headline' | 'sentences' | 'items'
> & {
  catalogue: Name;
  headline: Sentence<Name>;
  sentences: Sentence<Name>[];
  items?: Sentence<Name>[];
};

export function putAction<Name extends Catalogue>(
  action: NewAction<Name>,
  draft: Draft,
  { newId, today, worker }: Context,
): CaseAction {
  return draft.put(actionKind, CaseAction.parse({ ...action, id: newId(), day: today, workerId: worker.id }));
}
