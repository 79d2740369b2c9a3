import { addDays, Day, dayInWords } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { byBegin, checkOrder, formatPeriod, overlaps, periodInWords } from '@shared/kernel/period';
import { defineKind, Id, named, type RecordReader } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import { optionalText } from '@shared/kernel/text';
import { z } from 'zod';
import { defineMemberCommand, getMember } from '../members';
import { longTermCareOf } from './care';

const rule = 'LOC-14';

const StayTerms = z.strictObject({
  begin: Day,
  end: Day.nullable().default(null),
  hospital: optionalText(60),
});

export const HospitalStay = StayTerms.extend({ id: Id, isVoid: z.boolean() });
export type HospitalStay = z.infer<typeof HospitalStay>;

export const hospitalStayKind = defineKind({
  name: 'hospital-stay',
  format: 1,
  shelf: 'subject',
  schema: HospitalStay,
  describe: (stay) => `Hospital stay${stay.hospital && ` at ${stay.hospital}`}, ${formatPeriod(stay)}`,
});

/** In date order. One that was open when the member died ends on that day. */
export function hospitalStaysOf(records: RecordReader): HospitalStay[] {
  const { deathDate } = getMember(records);
  return records
    .all(hospitalStayKind)
    .filter(({ isVoid }) => !isVoid)
    .map((stay) => (!stay.end && deathDate && deathDate >= stay.begin ? { ...stay, end: deathDate } : stay))
    .sort(byBegin);
}

function putStay(stay: Omit<HospitalStay, 'isVoid'>, draft: Draft, { today }: Context): HospitalStay {
  const { birthDate, deathDate } = getMember(draft);
  checkOrder(stay, rule);
  refuseIf(stay.begin < birthDate, {
    rule,
    field: 'begin',
    message: `The member was born later, on ${dayInWords(birthDate)}.`,
  });
  for (const field of ['begin', 'end'] as const) {
    const day = stay[field] ?? stay.begin;
    refuseIf(day > today, { rule, field, message: 'This day cannot be in the future.' });
    if (deathDate && day > deathDate)
      refuse({ rule, field, message: `The member died earlier, on ${dayInWords(deathDate)}.` });
  }
  const clash = hospitalStaysOf(draft).find((other) => other.id !== stay.id && overlaps(other, stay));
  if (clash) {
    const message = `The member was already in hospital ${periodInWords(clash)}. End or correct that stay first.`;
    refuse({ rule, field: 'begin', message });
  }
  if (
    !longTermCareOf(draft).some((care) => overlaps(care, { begin: addDays(stay.begin, -1), end: stay.begin }))
  ) {
    const message = `The member was not in long-term care on ${dayInWords(stay.begin)}, so this stay raises no task.`;
    draft.warn({ rule, field: 'begin', message });
  }
  return draft.put(hospitalStayKind, { ...stay, isVoid: false });
}

function editable(id: string, draft: Draft): HospitalStay {
  const stay = named(draft, hospitalStayKind, id);
  refuseIf(stay.isVoid, { rule, message: 'This stay was voided. Record a new one.' });
  return stay;
}

export const recordHospitalStay = defineMemberCommand({
  name: 'care.recordHospitalStay',
  title: 'Went into hospital',
  permission: 'care.write',
  input: StayTerms.extend({ memberId: Id }),
  decide: ({ memberId: _, ...terms }, draft, context) =>
    putStay({ ...terms, id: context.newId() }, draft, context),
});

export const endHospitalStay = defineMemberCommand({
  name: 'care.endHospitalStay',
  title: 'Back from hospital',
  permission: 'care.write',
  input: z.strictObject({ memberId: Id, id: Id, end: Day }),
  decide: ({ id, end }, draft, context) => putStay({ ...editable(id, draft), end }, draft, context),
});

export const correctHospitalStay = defineMemberCommand({
  name: 'care.correctHospitalStay',
  title: 'Hospital stay corrected',
  permission: 'care.write',
  input: StayTerms.extend({ memberId: Id, id: Id }),
  decide: ({ memberId: _, ...stay }, draft, context) =>
    putStay({ ...editable(stay.id, draft), ...stay }, draft, context),
});

export const voidHospitalStay = defineMemberCommand({
  name: 'care.voidHospitalStay',
  title: 'Hospital stay entered by mistake',
  permission: 'care.write',
  input: z.strictObject({ memberId: Id, id: Id }),
  decide: ({ id }, draft) => draft.put(hospitalStayKind, { ...editable(id, draft), isVoid: true }),
});
