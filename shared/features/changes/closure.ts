import { addDays, Day, formatDay } from '@shared/kernel/calendar';
import { GroupId, getProgram, type Program, ProgramId } from '@shared/kernel/packs';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { z } from 'zod';
import { actionKind, type Coverage } from '../cases';
import { keyOf } from './change';
import { Waiver } from './pack-rules';

type Reason = {
  label: string;
  /** The kinds of program that have it, if not all. */
  kinds?: Program['kind'][];
  /** No group could cover the person, so none is tested and no hold applies. */
  endsAll?: true;
  /** CW-39: the waiver that can go with it. */
  waiver?: Waiver;
};

const REASONS = {
  income: { label: 'Income is over the limit' },
  cola: { label: "Over the limit with Social Security's yearly rise", kinds: ['medicaid'] },
  assets: { label: 'Assets are over the limit' },
  age: { label: 'The age limit was reached' },
  'left-home': { label: 'Left the home' },
  'no-review': { label: 'The redetermination was not completed' },
  'no-proof': { label: 'Proof was not provided' },
  'period-over': { label: 'Its months are over', kinds: ['medicaid'] },
  'ssi-stopped': { label: 'SSI stopped', kinds: ['medicaid'] },
  'disability-ended': {
    label: 'Social Security found that disability ended',
    kinds: ['medicaid', 'general'],
  },
  'ssi-began': { label: 'SSI began', kinds: ['cash', 'general'] },
  contract: { label: 'The contract or orientation was missed', kinds: ['cash'] },
  'lump-sum': { label: 'A lump sum was received', kinds: ['cash', 'general'] },
  request: { label: 'The client asked', endsAll: true, waiver: 'signed-request' },
  death: { label: 'Died', endsAll: true, waiver: 'death' },
  'moved-away': { label: 'Moved out of the state', endsAll: true, waiver: 'accepted-elsewhere' },
  'no-contact': { label: 'Cannot be reached', endsAll: true, waiver: 'mail-returned' },
  other: { label: 'Another reason' },
} satisfies Record<string, Reason>;
export const ClosureReason = keyOf(REASONS, 'Choose a reason.');
export type ClosureReason = z.infer<typeof ClosureReason>;
export const CLOSURE_REASONS: Record<ClosureReason, Reason> = REASONS;

export const reasonsFor = ({ kind }: Program): ClosureReason[] =>
  ClosureReason.options.filter((reason) => CLOSURE_REASONS[reason].kinds?.includes(kind) ?? true);

/** The end of some coverage in one program, or its move to another group. It keeps what taking it back needs. */
export const Closure = z.strictObject({
  id: Id,
  day: Day,
  program: ProgramId,
  /** Null for a move. */
  reason: ClosureReason.nullable(),
  waiver: Waiver.nullable(),
  /** Each coverage, with the end that it had. */
  ended: z.array(z.strictObject({ coverageId: Id, end: Day.nullable() })).min(1),
  /** The coverage that a move opened. */
  openedId: Id.nullable(),
  /** As first set. `lastDayCovered` follows a postponement. */
  lastDay: Day,
  actionId: Id,
  /** CW-40. `why` is empty where the worker tested the group, and otherwise says what in the record rules it out. */
  tested: z.array(z.strictObject({ personId: Id, group: GroupId, why: z.string() })),
  sourceId: Id.nullable(),
  takenBack: Day.nullable(),
});
export type Closure = z.infer<typeof Closure>;

export const closureKind = defineKind({
  name: 'closure',
  format: 1,
  shelf: 'subject',
  schema: Closure,
  describe: ({ program, reason, lastDay }) =>
    `${getProgram(program).label} ${reason ? 'closed' : 'moved to another group'} after ${formatDay(lastDay)}`,
});

/** Those that stand, in the order of entry. */
export const closuresOf = (records: RecordReader): Closure[] =>
  records.all(closureKind).filter(({ takenBack }) => !takenBack);

export const findClosureOf = ({ id }: Pick<Coverage, 'id'>, records: RecordReader): Closure | undefined =>
  closuresOf(records).findLast(({ ended }) => ended.some(({ coverageId }) => coverageId === id));

export function lastDayCovered({ actionId, lastDay }: Closure, records: RecordReader): Day {
  const effective = records.find(actionKind, actionId)?.adverse?.effective;
  return effective ? addDays(effective, -1) : lastDay;
}

/** Keeps a coverage from being closed or moved before `until` or, with none, for as long as it stands. */
const Hold = z.strictObject({
  id: Id,
  coverageId: Id,
  until: Day.nullable(),
  rule: z.string(),
  why: z.string(),
});

export const holdKind = defineKind({
  name: 'coverage-hold',
  format: 1,
  shelf: 'subject',
  schema: Hold,
  describe: ({ why }) => why,
});
