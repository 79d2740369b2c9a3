import { Day } from '@shared/kernel/calendar';
import type { Draft } from '@shared/kernel/draft';
import { byBegin, formatPeriod, overlaps } from '@shared/kernel/period';
import { defineKind, Id, named, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import { optionalText } from '@shared/kernel/text';
import { z } from 'zod';
import { careOf, levelLabel, providerName } from '../level-of-care';
import { defineMemberCommand } from '../members';
import { providerKind } from '../providers';
import { checkDates } from './check-dates';

export const DUAL_RULE = 'LOC-32';

/** LOC-32. Money Follows the Person is not among them. */
export const Waiver = z.enum(['9', 'A', 'E', 'R', 'S', 'T', 'Y'], 'Choose a waiver.');
export type Waiver = z.infer<typeof Waiver>;

export const isWaiver = (code: string): code is Waiver => Waiver.safeParse(code).success;

/** It goes by the waiver and its dates, so it outlasts a level of care that is split or entered again. */
const PriorAuthorizationTerms = z.strictObject({
  code: Waiver,
  number: optionalText(20),
  servicingProviderId: Id,
  referringProviderId: Id.nullable().default(null),
  begin: Day,
  end: Day.nullable().default(null),
});

const PriorAuthorization = PriorAuthorizationTerms.extend({ id: Id, isVoid: z.boolean() });
type PriorAuthorization = z.infer<typeof PriorAuthorization>;

export const priorAuthorizationKind = defineKind({
  name: 'prior-authorization',
  format: 1,
  shelf: 'subject',
  schema: PriorAuthorization,
  describe: (each, records) =>
    `Prior authorization for ${levelLabel(each.code)}, ${providerName(records, each.servicingProviderId)}, ${formatPeriod(each)}`,
});

/** In date order. A member can have several at once, for different services. */
export function priorAuthorizationsOf(records: RecordReader): PriorAuthorization[] {
  return records
    .all(priorAuthorizationKind)
    .filter(({ isVoid }) => !isVoid)
    .sort(byBegin);
}

function putAuthorization(terms: Omit<PriorAuthorization, 'isVoid'>, draft: Draft): PriorAuthorization {
  checkDates(terms, draft);
  named(draft, providerKind, terms.servicingProviderId);
  if (terms.referringProviderId) named(draft, providerKind, terms.referringProviderId);
  if (!careOf(draft).some((care) => care.code === terms.code && overlaps(care, terms))) {
    draft.warn({
      rule: DUAL_RULE,
      field: 'code',
      message: `The member has no ${levelLabel(terms.code)} on any of these days.`,
    });
  }
  return draft.put(priorAuthorizationKind, { ...terms, isVoid: false });
}

function editable(id: string, draft: Draft): PriorAuthorization {
  const found = named(draft, priorAuthorizationKind, id);
  refuseIf(found.isVoid, { rule: INPUT_RULE, message: 'This authorization was removed. Add a new one.' });
  return found;
}

export const addPriorAuthorization = defineMemberCommand({
  name: 'managedCare.addAuthorization',
  title: 'Prior authorization added',
  permission: 'care.write',
  input: PriorAuthorizationTerms.extend({ memberId: Id }),
  decide: ({ memberId: _, ...terms }, draft, { newId }) => putAuthorization({ ...terms, id: newId() }, draft),
});

export const correctPriorAuthorization = defineMemberCommand({
  name: 'managedCare.correctAuthorization',
  title: 'Prior authorization changed',
  permission: 'care.write',
  input: PriorAuthorizationTerms.extend({ memberId: Id, id: Id }),
  decide({ memberId: _, ...terms }, draft) {
    editable(terms.id, draft);
    return putAuthorization(terms, draft);
  },
});

export const voidPriorAuthorization = defineMemberCommand({
  name: 'managedCare.voidAuthorization',
  title: 'Prior authorization entered by mistake',
  permission: 'care.write',
  input: z.strictObject({ memberId: Id, id: Id }),
  decide({ id }, draft) {
    draft.put(priorAuthorizationKind, { ...editable(id, draft), isVoid: true });
  },
});
