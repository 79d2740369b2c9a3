import { Day, formatDay, Month } from '@shared/kernel/calendar';
import { Clock } from '@shared/kernel/deadlines';
import { Amount } from '@shared/kernel/money';
import { GroupId, ProgramId } from '@shared/kernel/packs';
import { defineKind, Id, named, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import { Remarks } from '@shared/kernel/text';
import { z } from 'zod';
import { personName } from '../cases';

export const keyOf = <Key extends string>(
  labels: Record<Key, unknown>,
  message = 'Choose one.',
): z.ZodEnum<{ [Each in Key]: Each }> => z.enum(Object.keys(labels) as Key[], message);

export const CHANGE_TYPES = {
  income: 'Income changed',
  'new-job': 'A new job began',
  cola: "Social Security's yearly rise",
  'lump-sum': 'A lump sum was received',
  assets: 'Assets changed',
  address: 'The address changed',
  pregnancy: 'A baby is expected',
  birth: 'A baby was born',
  joined: 'Someone joined the home',
  left: 'Someone left the home',
  'child-absent': 'A child will be away for long',
  'parent-returned': 'An absent parent returned, claiming incapacity',
  deprivation: 'Deprivation changed to unemployment or incapacity',
  'age-limit': 'A child reached the age limit',
  discharged: 'An inpatient child was discharged',
  payee: 'The payee changed',
  'cash-closed': 'Cash assistance closed',
  other: 'Something else',
} as const;
export const ChangeType = keyOf(CHANGE_TYPES, 'Choose what changed.');
export type ChangeType = z.infer<typeof ChangeType>;

export const CHANGE_SOURCES = {
  client: 'The client',
  'third-party': 'Someone else',
  'data-match': 'A data match or alert',
  agency: "The office's own records",
} as const;

export const BEARINGS = {
  none: 'None, or not yet known',
  better: 'They rise',
  worse: 'They fall or end',
} as const;

/** When a change reaches one program, and why. */
export const Effect = z.strictObject({
  program: ProgramId,
  /** Null where it does not reach the program, or not yet. */
  effective: Day.nullable(),
  isAdverse: z.boolean(),
  reasons: z.array(z.strictObject({ rule: z.string(), text: z.string() })),
  /** CW-27: the months that were paid as before because the change was acted on late. */
  late: z.strictObject({ owes: z.enum(['claim', 'restoration']), from: Month, through: Month }).nullable(),
});
export type Effect = z.infer<typeof Effect>;

export const STEPS = {
  'add-newborn': { rule: 'CW-32', text: 'Add the newborn to the benefits' },
  'add-person': { rule: 'CW-28', text: 'Add the new member to the benefits once every condition is met' },
  'report-job': { rule: 'CW-27', text: "The client reports the new job's earnings" },
  'report-absence': { rule: 'CW-27', text: "The client reports the child's absence" },
  'shelter-form': { rule: 'CW-30', text: 'The client returns the shelter form' },
  incapacity: {
    rule: 'CW-35',
    text: "Decide the parent's incapacity, or else use unemployment if it is met",
  },
  application: { rule: 'CW-35', text: 'Have a new application signed' },
  'payee-signs': { rule: 'CW-31', text: 'Have the new payee sign an application' },
  'child-support': { rule: 'CW-29', text: 'Refer the parent who left to child support' },
} as const;
export const StepName = keyOf(STEPS);
export type StepName = z.infer<typeof StepName>;

/** What a change leaves to be done. */
export const Step = z.strictObject({
  name: StepName,
  clock: Clock.nullable(),
  done: z.union([Day, z.literal('cancelled')]).nullable(),
});
export type Step = z.infer<typeof Step>;

export const FINDINGS = {
  stays: 'Still eligible',
  moves: 'Fits another group',
  ends: 'No longer eligible',
} as const;

/** CW-27: the new test of one person's Medicaid. */
export const Retest = z.strictObject({
  coverageId: Id,
  /** CW-33: it waits for this day. */
  from: Day,
  found: z
    .strictObject({ day: Day, finding: keyOf(FINDINGS), group: GroupId.nullable(), budgetId: Id.nullable() })
    .nullable(),
});
export type Retest = z.infer<typeof Retest>;

/** What the worker says about any change. */
export const ChangeFacts = z.strictObject({
  type: ChangeType,
  personId: Id.nullable().default(null),
  occurred: Day,
  /** When the office came to know. */
  learned: Day,
  /** When the client told the office, if they have. */
  reported: Day.nullable().default(null),
  source: keyOf(CHANGE_SOURCES).default('client'),
  bearing: keyOf(BEARINGS).default('none'),
  details: Remarks,
  /** CW-28: for someone who joined. */
  conditionsMet: Day.nullable().default(null),
  /** CW-34: for a child who reached the age limit. */
  isInpatient: z.boolean().default(false),
  /** CW-36. `level` is the monthly payment for one person. */
  lumpSum: z
    .strictObject({
      amount: Amount.min(1, 'Enter the amount.'),
      level: Amount.min(100, 'Enter at least $1.00.'),
    })
    .nullable()
    .default(null),
});
export type ChangeFacts = z.infer<typeof ChangeFacts>;

export const CaseChange = ChangeFacts.extend({
  id: Id,
  entered: Day,
  /** The record that gave rise to it, such as a closure. */
  sourceId: Id.nullable(),
  effects: z.array(Effect),
  steps: z.array(Step),
  retests: z.array(Retest),
  isVoid: z.boolean(),
});
export type CaseChange = z.infer<typeof CaseChange>;

export const changeLabel = (
  { type, personId }: Pick<ChangeFacts, 'type' | 'personId'>,
  records: RecordReader,
): string => CHANGE_TYPES[type] + (personId ? ` (${personName(records, personId)})` : '');

export const changeKind = defineKind({
  name: 'case-change',
  format: 1,
  shelf: 'subject',
  schema: CaseChange,
  describe: (change, records) => `${changeLabel(change, records)}, ${formatDay(change.occurred)}`,
});

/** In the order of entry. */
export const changesOf = (records: RecordReader): CaseChange[] =>
  records.all(changeKind).filter(({ isVoid }) => !isVoid);

export function standingChange(records: RecordReader, id: string): CaseChange {
  const change = named(records, changeKind, id);
  refuseIf(change.isVoid, { rule: INPUT_RULE, message: 'This change was entered by mistake.' });
  return change;
}

/** CW-34: past the age limit, and not discharged since. */
export const isInpatient = (personId: string, records: RecordReader): boolean =>
  changesOf(records).findLast(
    (change) => change.personId === personId && (change.type === 'age-limit' || change.type === 'discharged'),
  )?.isInpatient ?? false;
