import { LETTER_TYPES } from '@shared/features';
import { keepLetterFiles, type Letter, markMailed, recordOutput } from '@shared/features/letters';
import { admit } from '@shared/features/level-of-care';
import { addMember, getMember, Particulars, updateMember } from '@shared/features/members';
import { activeSegments, changePatientPay, setPatientPay } from '@shared/features/patient-pay';
import { addProvider, providerIdFor, providerKind } from '@shared/features/providers';
import { sha256 } from '@shared/kernel/cipher';
import { Standards } from '@shared/kernel/standards';
import { madeUpMemberNumber } from '@shared/sample';
import { ADDRESS, type Desk } from './world';

export const MANOR = {
  number: '1154378347',
  name: 'Example Manor',
  type: 'nursing-facility',
  address: ADDRESS,
};
export const MANOR_ID = providerIdFor(MANOR.number);

export function newMember(desk: Desk, place = 1) {
  return {
    memberId: desk.world.newId(),
    number: madeUpMemberNumber(place),
    firstName: 'Ada',
    lastName: 'Examplewood',
    birthDate: '1940-02-03',
    locality: '161',
    workerId: desk.workerId,
    address: ADDRESS,
    eligibility: { aidCategory: '020', begin: '2026-01-01' },
  };
}

export async function addOne(desk: Desk, place = 1): Promise<string> {
  const member = newMember(desk, place);
  await desk.must(addMember, member);
  return member.memberId;
}

/** In a nursing facility from August 1, 2026, with $1,500 a month, and told so. */
export async function addResident(desk: Desk, place = 1): Promise<string> {
  if (!desk.store.snapshot().reference.find(providerKind, MANOR_ID)) await desk.must(addProvider, MANOR);
  const memberId = await addOne(desk, place);
  await desk.must(admit, { memberId, code: '2', providerId: MANOR_ID, begin: '2026-08-01' });
  await desk.must(setPatientPay, {
    memberId,
    reason: 'IA',
    begin: '2026-08-01',
    budget: { setting: 'NF', ssa: 150_000 },
  });
  await mailLetters(desk, memberId);
  return memberId;
}

export function incomeChange({ store }: Desk, memberId: string, dollars: number) {
  const { today } = store.snapshot();
  return {
    memberId,
    reason: 'IN',
    changed: today,
    reported: today,
    budget: { setting: 'NF', ssa: dollars * 100 },
  };
}

export const changeIncome = (desk: Desk, memberId: string, dollars: number) =>
  desk.must(changePatientPay, incomeChange(desk, memberId, dollars));

export async function edits(desk: Desk, memberId: string, changes: object) {
  const particulars = Particulars.strip().parse(getMember(await desk.store.load(memberId)));
  return { ...particulars, ...changes, memberId, fields: Object.keys(changes) };
}

export const edit = async (desk: Desk, memberId: string, changes: object) =>
  desk.must(updateMember, await edits(desk, memberId, changes));

export const amountsOf = async ({ store }: Desk, memberId: string) =>
  activeSegments(await store.load(memberId)).map(({ amount }) => amount / 100);

/** Stands in for a letter's PDF. */
export const fileOf = ({ id }: Letter, copy: number) => new TextEncoder().encode(`%PDF ${id} ${copy}`);

/** Issues, files, prints and mails whatever is due and can be issued. */
export async function mailLetters(desk: Desk, subject: string): Promise<Letter[]> {
  const { store } = desk;
  const letters: Letter[] = [];
  for (const type of LETTER_TYPES) {
    const records = await store.load(subject);
    for (const { key } of type.due(records, Standards.current(records))) {
      const issued = await store.run(type.issue, { subject, key });
      for (const letter of issued.ok ? issued.result : []) {
        const files = letter.copies.map((_, copy) => fileOf(letter, copy));
        const one = { subject, letterId: letter.id };
        await desk.must(keepLetterFiles, { ...one, hashes: await Promise.all(files.map(sha256)) }, { files });
        await desk.must(recordOutput, { ...one, what: 'printed' });
        await desk.must(markMailed, { ...one, day: letter.date });
        letters.push(letter);
      }
    }
  }
  return letters;
}
