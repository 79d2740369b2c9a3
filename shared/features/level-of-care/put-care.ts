import { addDays, type Day, dayInWords } from '@shared/kernel/calendar';
import type { Draft } from '@shared/kernel/draft';
import { checkOrder, includes, overlaps, periodInWords, uncovered } from '@shared/kernel/period';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import { getMember } from '../members';
import { providerKind } from '../providers';
import {
  type Care,
  type CareTerms,
  careInWords,
  careKind,
  careOf,
  isLongTermCare,
  longTermCareOf,
} from './care';
import {
  CARE_CATEGORIES,
  canBeKeyed,
  type EndReason,
  EXPANSION,
  isInUse,
  LEVELS,
  levelLabel,
  MEDICAID,
} from './codes';
import { canBeApproved, type Standing, statusOnEntry } from './pend';

const refuseField = (isWrong: boolean, field: string, message: string): void =>
  refuseIf(isWrong, { rule: 'LOC-3', field, message });

/** LOC-3 */
export function checkTerms(care: CareTerms, draft: Draft): void {
  const { birthDate, deathDate } = getMember(draft);
  const { code, begin, end, careCategory } = care;
  const level = LEVELS[code];
  checkOrder(care, 'LOC-3');
  refuseField(begin < birthDate, 'begin', `The member was born later, on ${dayInWords(birthDate)}.`);
  if (deathDate) {
    refuseField(begin > deathDate, 'begin', `The member died earlier, on ${dayInWords(deathDate)}.`);
    refuseField(
      !end || end > deathDate,
      'end',
      `Care must end by the day of death, ${dayInWords(deathDate)}.`,
    );
  }
  refuseField(!isInUse(level, begin), 'code', `${levelLabel(code)} was not in use on ${dayInWords(begin)}.`);
  refuseField(end !== null && !care.endReason, 'endReason', 'Choose why it ended.');
  if (careCategory) {
    refuseField(!level.takesCategory, 'careCategory', 'Only levels 1, 2 and L have a care category.');
    refuseField(
      !isInUse(CARE_CATEGORIES[careCategory], begin),
      'careCategory',
      `This care category was not in use on ${dayInWords(begin)}.`,
    );
  }
}

/** LOC-4: what the system or an import has set can stay through a correction, but cannot be chosen. */
function checkKeyed(care: CareTerms, was: Partial<CareTerms> | undefined): void {
  const isChosen = (field: keyof CareTerms): boolean => care[field] !== was?.[field];
  refuseField(
    isChosen('code') && LEVELS[care.code].importOnly === true,
    'code',
    'This code is found only in old records. Choose another.',
  );
  refuseIf(isChosen('changeSource') && !canBeKeyed(care.changeSource), {
    rule: 'LOC-4',
    field: 'changeSource',
    message: 'Only the system uses this source. Choose who asked.',
  });
  refuseIf(isChosen('benefitProgram') && care.benefitProgram === EXPANSION, {
    rule: 'LOC-4',
    field: 'benefitProgram',
    message: 'Only the system sets this benefit program. Choose another.',
  });
}

export function checkProvider(
  { code, providerId, begin }: Pick<CareTerms, 'code' | 'providerId' | 'begin'>,
  draft: Draft,
): void {
  if (providerId === null) {
    refuseField(isLongTermCare({ code }) && !LEVELS[code].isWaiver, 'providerId', 'Choose the provider.');
    return;
  }
  const provider =
    draft.find(providerKind, providerId) ??
    refuse({ rule: 'LOC-3', field: 'providerId', message: 'This provider is not on file. Add it first.' });
  if (
    !provider.active ||
    !includes({ begin: provider.contractBegin ?? begin, end: provider.contractEnd }, begin)
  ) {
    const message = `${provider.name} has no Medicaid contract on file for ${dayInWords(begin)}.`;
    draft.warn({ rule: 'LOC-3', field: 'providerId', message });
  }
}

/** LOC-5 */
export function excludes(a: Pick<Care, 'code'>, b: Pick<Care, 'code'>): boolean {
  if (a.code === b.code) return true;
  return [a, b].every((care) => isLongTermCare(care) && !LEVELS[care.code].mayOverlap);
}

/** LOC-6 and LOC-11: a correction neither releases a pend nor brings one on. */
function statusOnCorrection(was: Care, terms: CareTerms, draft: Draft): Standing {
  const enterAgain = 'Void it and enter it again.';
  refuseIf(isLongTermCare(was) !== isLongTermCare(terms), {
    rule: 'LOC-6',
    field: 'code',
    message: `Only one of the old and new codes is long-term care, so this is no correction. ${enterAgain}`,
  });
  const onEntry = statusOnEntry(terms, draft);
  if (was.status === 'pending') return onEntry.status === 'pending' ? onEntry : was;
  const hasMoved = was.code !== terms.code || was.begin !== terms.begin;
  refuseIf(hasMoved && onEntry.status === 'pending' && !canBeApproved(terms, draft), {
    rule: 'LOC-6',
    field: was.code === terms.code ? 'begin' : 'code',
    message: `No eligibility covers this care, and what was approved cannot go back to pending. ${enterAgain}`,
  });
  return was;
}

/** Saves a new or corrected level of care under every rule. A new one may take the place of one that it `follows`. */
export function putCare(terms: CareTerms & { id: string }, draft: Draft, follows?: Care): Care {
  const was = draft.find(careKind, terms.id);
  checkTerms(terms, draft);
  checkKeyed(terms, was ?? (follows && { benefitProgram: follows.benefitProgram }));
  if (was?.code !== terms.code || was.begin !== terms.begin || was.providerId !== terms.providerId) {
    checkProvider(terms, draft);
  }
  const clash = careOf(draft).find(
    (other) => other.id !== terms.id && excludes(other, terms) && overlaps(other, terms),
  );
  if (clash) {
    refuse({
      rule: 'LOC-5',
      field: 'begin',
      message: `${careInWords(clash, draft)} already runs ${periodInWords(clash)}. End or correct that first.`,
    });
  }
  const { status, pendCategory } = was ? statusOnCorrection(was, terms, draft) : statusOnEntry(terms, draft);
  return draft.put(careKind, {
    ...was,
    ...terms,
    endReason: terms.end ? terms.endReason : null,
    status,
    pendCategory,
  });
}

/** Without a benefit program, it keeps that of the care that it follows. */
type Admission = Omit<CareTerms, 'benefitProgram'> & Partial<CareTerms> & { id: string };

/** LOC-5: a change of level, provider or category ends the level of care in force on the day before. */
export function beginCare(terms: Admission, draft: Draft): Care {
  const current = careOf(draft).find(
    (care) => excludes(care, terms) && care.begin < terms.begin && includes(care, terms.begin),
  );
  if (current) {
    const isSameProvider = current.providerId === terms.providerId;
    refuseIf(isSameProvider && current.code === terms.code && current.careCategory === terms.careCategory, {
      rule: 'LOC-5',
      field: 'begin',
      message: `The member already has this level of care with this provider, ${periodInWords(current)}.`,
    });
    const endReason = isSameProvider ? 'level-change' : 'provider-change';
    draft.put(careKind, { ...current, end: addDays(terms.begin, -1), endReason });
    for (const lost of uncovered({ begin: terms.begin, end: current.end }, [terms])) {
      const message = `This also ends ${careInWords(current, draft)}, and leaves no care ${periodInWords(lost)}.`;
      draft.warn({ rule: 'LOC-5', field: 'end', message });
    }
  }
  const kept = current?.benefitProgram ?? MEDICAID;
  return putCare({ ...terms, benefitProgram: terms.benefitProgram ?? kept }, draft, current);
}

/** PP-24: ends the long-term care in force after `lastDay`, and voids any that begins later. */
export function endCare(lastDay: Day, endReason: EndReason, draft: Draft): void {
  for (const care of longTermCareOf(draft)) {
    if (care.begin > lastDay) {
      draft.put(careKind, { ...care, status: 'void' });
      const message = `${careInWords(care, draft)} ${periodInWords(care)} will be voided.`;
      draft.warn({ rule: 'PP-24', field: 'date', message });
    } else if (includes(care, lastDay)) draft.put(careKind, { ...care, end: lastDay, endReason });
  }
}
