import { Day } from '@shared/kernel/calendar';
import { MemberKey, ProviderNumber } from '@shared/kernel/identifiers';
import { Amount } from '@shared/kernel/money';
import { optionalText } from '@shared/kernel/text';
import { z } from 'zod';
import { Setting } from '../../level-of-care';
import { Budget } from '../calculation/budget';
import { Reason } from '../schedule/reasons';

/** One segment of an earlier system. What is null is taken from the member's other records. */
export const PayRow = z.strictObject({
  memberNumber: MemberKey,
  begin: Day,
  end: Day.nullable().default(null),
  providerNumber: ProviderNumber.nullable().default(null),
  amount: Amount,
  reason: Reason.nullable().default(null),
  status: z.enum(['active', 'void']).default('active'),
  isOverride: z.boolean().default(false),
  /** The action date, from which a renewal is counted. */
  decided: Day.nullable().default(null),
  comment: optionalText(500),
  budget: Budget.extend({ setting: Setting.nullable().default(null) }).prefault({}),
});
export type PayRow = z.infer<typeof PayRow>;

export const isVoidRow = ({ status, reason }: PayRow): boolean => status === 'void' || reason === 'VO';
