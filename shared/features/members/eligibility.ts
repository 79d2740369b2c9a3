import { addDays, Day, dayInWords } from '@shared/kernel/calendar';
import type { Draft } from '@shared/kernel/draft';
import { byBegin, checkOrder, formatPeriod, includes, overlaps, periodInWords } from '@shared/kernel/period';
import { defineKind, Id, named, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { optionalText } from '@shared/kernel/text';
import { z } from 'zod';
import { AidCategoryCode, aidCategoryLabel, findAidCategory } from './aid-categories';
import { getMember } from './member';
import { defineMemberCommand } from './member-command';

export const EligibilityTerms = z.strictObject({
  aidCategory: AidCategoryCode,
  benefitPlan: optionalText(40),
  begin: Day,
  end: Day.nullable().default(null),
});
export type EligibilityTerms = z.infer<typeof EligibilityTerms>;

export const Eligibility = EligibilityTerms.extend({ id: Id, isVoid: z.boolean() });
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
export function putEligibility(period: EligibilityTerms & { id: string }, draft: Draft, prefix = ''): void {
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

function editable(id: string, draft: Draft): Eligibility {
  const period = named(draft, eligibilityKind, id);
  refuseIf(period.isVoid, { rule: INPUT_RULE, message: 'This period was removed. Add a new one.' });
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
    if (current && current.begin < terms.begin) {
      draft.put(eligibilityKind, { ...current, end: addDays(terms.begin, -1) });
      if (terms.end !== null && includes(current, addDays(terms.end, 1))) {
        draft.put(eligibilityKind, { ...current, id: newId(), begin: addDays(terms.end, 1) });
      }
    }
    putEligibility({ ...terms, id: newId() }, draft);
  },
});

export const correctEligibility = defineMemberCommand({
  name: 'members.correctEligibility',
  title: 'Eligibility corrected',
  permission: 'members.write',
  input: EligibilityTerms.extend({ memberId: Id, id: Id }),
  decide({ memberId: _, ...period }, draft) {
    editable(period.id, draft);
    putEligibility(period, draft);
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
