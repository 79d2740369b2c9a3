import { Day } from '@shared/kernel/calendar';
import { byBegin, formatPeriod } from '@shared/kernel/period';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { z } from 'zod';
import { providerKind } from '../providers';
import {
  BenefitProgram,
  CareCategory,
  ChangeSource,
  EndReason,
  LEVELS,
  LevelCode,
  levelLabel,
  MEDICAID,
} from './codes';

/** What a worker enters about a level of care. */
export const CareTerms = z.strictObject({
  code: LevelCode,
  benefitProgram: BenefitProgram.default(MEDICAID),
  providerId: Id.nullable().default(null),
  site: z
    .string()
    .regex(/^\d{2}$/, 'A site has two digits, like 01.')
    .default('01'),
  begin: Day,
  end: Day.nullable().default(null),
  endReason: EndReason.nullable().default(null),
  careCategory: CareCategory.nullable().default(null),
  changeSource: ChangeSource.default('01'),
});
export type CareTerms = z.infer<typeof CareTerms>;

export const CARE_STATUSES = { approved: 'Approved', pending: 'Pending', void: 'Void' } as const;

export const Care = CareTerms.extend({
  id: Id,
  status: z.enum(['approved', 'pending', 'void']),
  /** While pending: the aid category that caused it, or null where there was no eligibility at all. */
  pendCategory: z.string().nullable(),
});
export type Care = z.infer<typeof Care>;

const OnlyTerms = CareTerms.strip();
export const termsOf = (care: Care): CareTerms => OnlyTerms.parse(care);

export function providerName(records: RecordReader, providerId: string | null): string {
  return (providerId && records.find(providerKind, providerId)?.name) || 'No provider';
}

/** "Hospice (D) with Sample Hospice", for messages. */
export function careInWords({ code, providerId }: CareTerms, records: RecordReader): string {
  return providerId ? `${levelLabel(code)} with ${providerName(records, providerId)}` : levelLabel(code);
}

export const careKind = defineKind({
  name: 'level-of-care',
  format: 1,
  shelf: 'subject',
  schema: Care,
  describe: (care, records) =>
    `${levelLabel(care.code)}, ${providerName(records, care.providerId)}, ${formatPeriod(care)}`,
});

/** Every level of care that is not void, in date order. */
export function careOf(records: RecordReader): Care[] {
  return records
    .all(careKind)
    .filter(({ status }) => status !== 'void')
    .sort(byBegin);
}

export const isLongTermCare = ({ code }: Pick<Care, 'code'>): boolean => LEVELS[code].setting !== undefined;

export const longTermCareOf = (records: RecordReader): Care[] => careOf(records).filter(isLongTermCare);
