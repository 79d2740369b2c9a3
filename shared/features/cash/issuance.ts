import { Day, formatMonth, Month } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import { Clock } from '@shared/kernel/deadlines';
import type { Draft } from '@shared/kernel/draft';
import { Amount, formatMoney } from '@shared/kernel/money';
import { defineKind, Id, named, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import type { Standards } from '@shared/kernel/standards';
import { optionalText } from '@shared/kernel/text';
import { z } from 'zod';
import { keyOf } from '../changes';
import { putFirstCard } from './card';
import { findDeposit } from './deposit';
import { CASH, PayingProgram, shortName } from './program';

export const ISSUANCE_KINDS = {
  monthly: 'Monthly benefit',
  initial: 'First benefit',
  corrective: 'Corrective payment',
  retroactive: 'Retroactive payment',
  diversion: 'Diversion payment',
  support: 'Support payment',
  incentive: 'Child support incentive',
  'pass-through': 'Child support pass-through',
  replacement: 'Replacement',
} as const;

export const METHODS = { check: 'Check', deposit: 'Direct deposit', ebt: 'EBT' } as const;
type Method = keyof typeof METHODS;

export const STATUSES = {
  issued: 'Issued',
  returned: 'Returned',
  stopped: 'Stopped',
  cancelled: 'Cancelled',
  replaced: 'Replaced',
} as const;

export const Warrant = optionalText(20);

/** CW-60 */
const LostCheck = z.strictObject({
  wait: Clock,
  affidavit: Day.nullable(),
  original: z.enum(['returned', 'admitted', 'disputed']).nullable(),
});

/** A payment that the state makes. Countyline keeps the record of it, and moves no money. */
export const Issuance = z.strictObject({
  id: Id,
  program: PayingProgram,
  month: Month,
  day: Day,
  kind: keyOf(ISSUANCE_KINDS),
  method: keyOf(METHODS),
  /** What the household gets. */
  amount: Amount,
  /** CW-59: what was kept besides, against an overpayment. */
  offset: Amount.default(0),
  status: keyOf(STATUSES).default('issued'),
  warrant: Warrant,
  reasonCode: optionalText(10),
  /** CW-63: the expense that a support payment is for. */
  expense: z.string().default(''),
  note: z.string().default(''),
  replaces: Id.nullable().default(null),
  lostCheck: LostCheck.nullable().default(null),
  /** What tells the household of it. */
  actionId: Id.nullable().default(null),
  isVoid: z.boolean().default(false),
});
export type Issuance = z.infer<typeof Issuance>;

export const issuanceKind = defineKind({
  name: 'issuance',
  format: 1,
  shelf: 'subject',
  schema: Issuance,
  describe: ({ program, kind, month, amount }) =>
    `${ISSUANCE_KINDS[kind]} of ${formatMoney(amount)}, ${shortName(program)}, for ${formatMonth(month)}`,
});

export const issuancesOf = (records: RecordReader, program?: string): Issuance[] =>
  records.all(issuanceKind).filter((each) => !each.isVoid && each.program === (program ?? each.program));

export function namedIssuance(records: RecordReader, id: string): Issuance {
  const issuance = named(records, issuanceKind, id);
  refuseIf(issuance.isVoid, { rule: INPUT_RULE, message: 'This payment was voided.' });
  return issuance;
}

/** Each payment once, however often it was sent: no replacement, and none that was cancelled in the end. */
export function paymentsOf(records: RecordReader, program: string): Issuance[] {
  const all = issuancesOf(records, program);
  const stands = ({ id, status }: Issuance): boolean =>
    status === 'replaced' ? all.some((each) => each.replaces === id && stands(each)) : status !== 'cancelled';
  return all.filter((each) => each.kind !== 'replacement' && stands(each));
}

/** Whether it is part of its month's benefit. */
export const isBenefit = ({ kind }: Issuance): boolean =>
  kind === 'monthly' || kind === 'initial' || kind === 'corrective' || kind === 'retroactive';

/** CW-56: how cash goes when it is not deposited. */
export const usualMethod = (day: Day, standards: Standards): Method =>
  standards.isOn('cash_by_ebt', day) ? 'ebt' : 'check';

type NewIssuance = Omit<z.input<typeof Issuance>, 'id' | 'method' | 'day'> &
  Partial<Pick<Issuance, 'method' | 'day'>>;

/** CW-56 */
function methodOf({ program, kind, month }: NewIssuance, day: Day, draft: Draft, context: Context): Method {
  if (program !== CASH) return 'ebt';
  const mayDeposit = kind === 'monthly' || kind === 'incentive' || kind === 'pass-through';
  const deposit = findDeposit(draft, day);
  return mayDeposit && deposit && deposit.from <= month ? 'deposit' : usualMethod(day, context.standards);
}

export function putIssuance(issuance: NewIssuance, draft: Draft, context: Context): Issuance {
  const { day = context.today, method = methodOf(issuance, day, draft, context) } = issuance;
  if (method === 'ebt') putFirstCard(draft, context);
  return draft.put(issuanceKind, Issuance.parse({ ...issuance, id: context.newId(), day, method }));
}
