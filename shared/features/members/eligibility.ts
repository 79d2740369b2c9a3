import { addDays, Day, dayInWords } from '@shared/kernel/calendar';
import type { Draft } from '@shared/kernel/draft';
import { byBegin, checkOrder, formatPeriod, includes, overlaps, periodInWords } from '@shared/kernel/period';
import { defineKind, Id, named, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { optionalText } from '@shared/kernel/text';
import { z } from 'zod';
import { AidCategoryCode, aidCategoryLabel, findAidCategory, isBarredFromCare } from './aid-categories';
import { cancelReasonLabel } from './cancel-reasons';
import { getMember } from './member';
import { defineMemberCommand } from './member-command';

export const EligibilityTerms = z.strictObject({
  aidCategory: AidCategoryCode,
  benefitPlan: optionalText(40),
  begin: Day,
  end: Day.nullable().default(null),
});
export type EligibilityTerms = z.infer<typeof EligibilityTerms>;

/** LOC-13: why a period was ended, and the day on which that was done. */
export const Cancellation = z.strictObject({
  reason: z.string('Enter the reason.').regex(/^\d{3}$/, 'A cancel reason has three digits, like 005.'),
  day: Day,
});
export type Cancellation = z.infer<typeof Cancellation>;

export const Eligibility = EligibilityTerms.extend({
  id: Id,
  isVoid: z.boolean(),
  cancellation: Cancellation.optional(),
  /** The case whose coverage wrote it, and alone may change it. */
  caseId: Id.optional(),
});
export type Eligibility = z.infer<typeof Eligibility>;

export const eligibilityKind = defineKind({
  name: 'eligibility',
  format: 1,
  shelf: 'subject',
  schema: Eligibility,
  describe: (period) => `Eligibility ${aidCategoryLabel(period.aidCategory)}, ${formatPeriod(period)}`,
});

/** In date order. No two share a day. */
export function eligibilityOf(records: RecordReader): Eligibility[] {
  return records
    .all(eligibilityKind)
    .filter(({ isVoid }) => !isVoid)
    .sort(byBegin);
}

export const findEligibilityOn = (records: RecordReader, day: Day): Eligibility | undefined =>
  eligibilityOf(records).find((period) => includes(period, day));

/** `prefix` is where the form holds these fields. */
export function putEligibility(period: Omit<Eligibility, 'isVoid'>, draft: Draft, prefix = ''): void {
  checkOrder(period, INPUT_RULE, `${prefix}end`);
  const { birthDate, deathDate } = getMember(draft);
  refuseIf(period.begin < birthDate, {
    rule: INPUT_RULE,
    field: `${prefix}begin`,
    message: `Eligibility cannot begin before the birth date, ${dayInWords(birthDate)}.`,
  });
  if (deathDate && period.begin > deathDate) {
    const message = `Eligibility cannot begin after the day of death, ${dayInWords(deathDate)}.`;
    refuse({ rule: INPUT_RULE, field: `${prefix}begin`, message });
  }
  const clash = eligibilityOf(draft).find((other) => other.id !== period.id && overlaps(other, period));
  if (clash) {
    refuse({
      rule: INPUT_RULE,
      field: `${prefix}begin`,
      message: `The member is already eligible ${periodInWords(clash)}. Correct that period, or choose other dates.`,
    });
  }
  if (!findAidCategory(period.aidCategory)) {
    draft.warn({
      rule: INPUT_RULE,
      field: `${prefix}aidCategory`,
      message: `Aid category ${period.aidCategory} is not in the list. It will count as full coverage.`,
    });
  }
  draft.put(eligibilityKind, { ...period, isVoid: false });
}

export function checkNotFromCase(period: Eligibility | undefined): void {
  refuseIf(period?.caseId !== undefined, {
    rule: 'CW-41',
    message: 'This eligibility comes from a case. Change or close the coverage there.',
  });
}

function editable(id: string, draft: Draft): Eligibility {
  const period = named(draft, eligibilityKind, id);
  refuseIf(period.isVoid, { rule: INPUT_RULE, message: 'This period was removed. Add a new one.' });
  checkNotFromCase(period);
  return period;
}

/** A new period interrupts the one in force, which goes on after it if it had longer to run. */
export const addEligibility = defineMemberCommand({
  name: 'members.addEligibility',
  title: 'Eligibility added',
  permission: 'members.write',
  input: EligibilityTerms.extend({ memberId: Id }),
  decide({ memberId: _, ...terms }, draft, { newId }) {
    const current = findEligibilityOn(draft, terms.begin);
    checkNotFromCase(current);
    const last = eligibilityOf(draft).at(-1);
    if (current && current.begin < terms.begin) {
      // A cancellation belongs to the day on which the period ended.
      const { cancellation: _cancellation, ...uncancelled } = current;
      draft.put(eligibilityKind, { ...uncancelled, end: addDays(terms.begin, -1) });
      if (terms.end !== null && includes(current, addDays(terms.end, 1))) {
        draft.put(eligibilityKind, { ...current, id: newId(), begin: addDays(terms.end, 1) });
      }
    }
    putEligibility({ ...terms, id: newId() }, draft);
    if (
      last?.cancellation &&
      last.end &&
      (terms.end === null || terms.end > last.end) &&
      !isBarredFromCare(terms.aidCategory)
    ) {
      const message = `Eligibility was cancelled after ${dayInWords(last.end)} (${cancelReasonLabel(last.cancellation.reason)}). If this reinstates it, use "Eligibility reinstated", which also settles the level of care.`;
      draft.warn({ rule: 'LOC-13', message });
    }
  },
});

export const correctEligibility = defineMemberCommand({
  name: 'members.correctEligibility',
  title: 'Eligibility corrected',
  permission: 'members.write',
  input: EligibilityTerms.extend({ memberId: Id, id: Id }),
  decide({ memberId: _, ...period }, draft) {
    const { cancellation } = editable(period.id, draft);
    // Taking away the last day takes back a cancellation that was a mistake.
    putEligibility({ ...period, ...(cancellation && period.end && { cancellation }) }, draft);
  },
});

export const voidEligibility = defineMemberCommand({
  name: 'members.voidEligibility',
  title: 'Eligibility entered by mistake',
  permission: 'members.write',
  input: z.strictObject({ memberId: Id, id: Id }),
  decide({ id }, draft) {
    draft.put(eligibilityKind, { ...editable(id, draft), isVoid: true });
  },
});
