import type { Draft } from '@shared/kernel/draft';
import { Id, named } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { statusOf } from '../letters';
import { defineMemberCommand } from '../members';
import { findForm } from './authorization-forms';
import { authorizationsOf } from './authorization-letter';
import { type Care, CareTerms, careKind, providerName } from './care';
import { canBeApproved } from './pend';
import { beginCare, putCare } from './put-care';

const OneCare = z.strictObject({ memberId: Id, id: Id });

function editable(id: string, draft: Draft): Care {
  const care = named(draft, careKind, id);
  refuseIf(care.status === 'void', {
    rule: 'LOC-6',
    message: 'A void level of care is final. Enter a new one.',
  });
  refuseIf(care.changeSource === 'DF', {
    rule: 'LOC-4',
    message: 'A default entry cannot be changed by hand.',
  });
  return care;
}

/** LOC-27: no letter takes back an earlier one, so the worker must. */
function warnOfMailedLetter(was: Care, draft: Draft): void {
  const told = authorizationsOf(was, draft).findLast((letter) => statusOf(draft, letter) === 'mailed');
  if (!told || told.providerId !== was.providerId) return;
  const message = `Letter ${told.number} told ${providerName(draft, told.providerId)} of this care. Let them know that it no longer holds.`;
  draft.warn({ rule: 'LOC-27', message });
}

export const admit = defineMemberCommand({
  name: 'care.admit',
  title: 'Admitted',
  permission: 'care.write',
  input: CareTerms.extend({ memberId: Id }),
  decide: ({ memberId: _, ...terms }, draft, { newId }) => beginCare({ ...terms, id: newId() }, draft),
});

export const correctCare = defineMemberCommand({
  name: 'care.correct',
  title: 'Level of care corrected',
  permission: 'care.write',
  input: CareTerms.extend(OneCare.shape),
  decide({ memberId: _, ...terms }, draft) {
    const was = editable(terms.id, draft);
    if (terms.providerId !== was.providerId || !findForm(terms)) warnOfMailedLetter(was, draft);
    return putCare(terms, draft);
  },
});

export const approveCare = defineMemberCommand({
  name: 'care.approve',
  title: 'Level of care approved',
  permission: 'care.approve',
  input: OneCare,
  decide({ id }, draft) {
    const care = editable(id, draft);
    refuseIf(care.status !== 'pending', { rule: 'LOC-6', message: 'This level of care is not pending.' });
    refuseIf(!canBeApproved(care, draft), {
      rule: 'LOC-11',
      message:
        'No aid category that covers this care is on file for any of its days. Correct the eligibility first.',
    });
    return draft.put(careKind, { ...care, status: 'approved', pendCategory: null });
  },
});

export const voidCare = defineMemberCommand({
  name: 'care.void',
  title: 'Level of care entered by mistake',
  permission: 'care.write',
  input: OneCare,
  decide({ id }, draft) {
    const care = editable(id, draft);
    warnOfMailedLetter(care, draft);
    return draft.put(careKind, { ...care, status: 'void' });
  },
});
