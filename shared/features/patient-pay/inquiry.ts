import { addMonths, lastDayOf, Month, monthsFrom } from '@shared/kernel/calendar';
import { MemberNumber, ProviderNumber } from '@shared/kernel/identifiers';
import { defineInquiry } from '@shared/kernel/inquiry';
import { plainMoney, sum } from '@shared/kernel/money';
import { common, touchesMonth, wholeMonth } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { z } from 'zod';
import { findMember, fullName, getMember } from '../members';
import { mainNumber, numbersOf, providerKind } from '../providers';
import { activeSegments, type Segment } from './schedule/segment';

const MOST_MONTHS = 36;

const month = (description: string): z.ZodString => Month.meta({ description, pattern: '^\\d{4}-\\d{2}$' });

// The pipes give each identifier's result a type, which JSON Schema cannot read off a transform.
const Question = z
  .strictObject({
    memberNumber: MemberNumber.pipe(z.string()).describe(
      "The member's 12-digit Medicaid ID, current or former. Hyphens and spaces are ignored.",
    ),
    month: month('The month asked about, or the first of several, such as 2026-03.'),
    throughMonth: month(`The last month asked about. A question covers at most ${MOST_MONTHS}.`).optional(),
    providerNumber: ProviderNumber.pipe(z.string())
      .describe(
        "Keeps to one provider: its NPI, atypical ID or nine-digit ID. Without it, every provider's rows.",
      )
      .optional(),
  })
  .refine(({ month, throughMonth = month }) => throughMonth >= month, {
    path: ['throughMonth'],
    error: 'The last month cannot come before the first.',
  })
  .refine(({ month, throughMonth = month }) => throughMonth < addMonths(month, MOST_MONTHS), {
    path: ['throughMonth'],
    error: `Ask about at most ${MOST_MONTHS} months at a time.`,
  });

export const PatientPayRow = z.strictObject({
  month: month('The month, such as 2026-03.'),
  memberNumber: z.string().describe("The member's current Medicaid ID: 12 digits."),
  memberName: z.string().describe("The member's name, first name first."),
  providerNumber: z
    .string()
    .describe("The provider's NPI, else its atypical ID, else its nine-digit ID. Digits only."),
  providerName: z.string().describe("The provider's name."),
  periods: z
    .array(
      z.strictObject({
        begin: z.iso.date().describe('The first day.'),
        end: z.iso.date().describe('The last day.'),
      }),
    )
    .describe(
      "The month's days with this provider. There are several periods only if the member left and came back.",
    ),
  amount: z
    .string()
    .regex(/^\d+\.\d{2}$/)
    .describe(
      'What this provider collects from the member for this month, in dollars, such as "1460.00". It is never divided by the day. A month with no patient pay set has no row, which is not the same as "0.00".',
    ),
  isProvisional: z
    .boolean()
    .describe('Whether the amount rests on an earlier figure, because a standard was not on file.'),
});
export type PatientPayRow = z.infer<typeof PatientPayRow>;

/** An office may have entered a provider under one number alone, before headquarters listed it under another. */
function providersKnownAs(number: string, records: RecordReader): string[] {
  const providers = records.all(providerKind);
  const aliases = providers.map(numbersOf).flatMap((numbers) => (numbers.includes(number) ? numbers : []));
  return providers.filter((each) => numbersOf(each).some((own) => aliases.includes(own))).map(({ id }) => id);
}

function rowsFor(month: Month, segments: Segment[], records: RecordReader): PatientPayRow[] {
  const member = getMember(records);
  const touching = segments.filter((segment) => touchesMonth(segment, month));
  return [...new Set(touching.map(({ providerId }) => providerId))].map((providerId) => {
    const provider = records.get(providerKind, providerId);
    const own = touching.filter((segment) => segment.providerId === providerId);
    return {
      month,
      memberNumber: member.number,
      memberName: fullName(member),
      providerNumber: mainNumber(provider),
      providerName: provider.name,
      periods: common(own, [wholeMonth(month)]).map(({ begin, end }) => ({
        begin,
        end: end ?? lastDayOf(month),
      })),
      amount: plainMoney(sum(own.map(({ amount }) => amount))),
      isProvisional: own.some(({ terms }) => terms.override === null && terms.worksheet.provisional),
    };
  });
}

export const patientPayInquiry = defineInquiry({
  name: 'patient-pay',
  title: 'Patient pay by month and provider',
  isForSystems: true,
  input: Question,
  row: PatientPayRow,
  // A member without patient pay is filed too, so that "none is set" can be told from "no such member".
  keysOf(records) {
    const member = findMember(records);
    return member && !member.mergedInto ? [...new Set([member.number, ...member.formerNumbers])] : [];
  },
  keyFor: ({ memberNumber }) => memberNumber,
  answer({ month, throughMonth = month, providerNumber }, records) {
    const wanted = providerNumber === undefined ? undefined : providersKnownAs(providerNumber, records);
    const segments = activeSegments(records).filter(({ providerId }) => wanted?.includes(providerId) ?? true);
    return monthsFrom(month, throughMonth).flatMap((each) => rowsFor(each, segments, records));
  },
});
