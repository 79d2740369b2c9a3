import { assessmentsFile } from '@shared/features/assessment-intake';
import {
  addAssessment,
  assessmentsOf,
  correctAssessment,
  firstAnswers,
  headerOf,
  publishAnswer,
} from '@shared/features/assessments';
import { getMember } from '@shared/features/members';
import { destinationOf } from '@shared/imports';
import { expect, it } from 'vitest';
import { addResident, MANOR, MANOR_ID, mailLetters } from './casework';
import { expectSettled, syncInTurn } from './stories';
import { withWorld } from './with-world';
import type { Desk } from './world';

const world = withWorld();

const assessmentsAt = async ({ store }: Desk, memberId: string) => assessmentsOf(await store.load(memberId));

it('LOC-17, LOC-20 a pended assessment reaches another workstation, which approves it with an answer from headquarters', async () => {
  const [staff, desk] = [await world().staff(), await world().office('Alder')];
  const second = await world().join('Second', desk);
  const memberId = await addResident(desk);
  const answers = { ...firstAnswers('short'), bathing: 'X' };
  const header = { date: '2026-08-01', source: 'PSAC', form: 'short', screenerId: MANOR_ID };
  await desk.must(addAssessment, { memberId, ...header, answers });
  expect((await mailLetters(desk, memberId)).map(({ form }) => form)).toContain('AS-O-111');
  await desk.sync();
  await staff.must(publishAnswer, {
    list: 'help',
    code: 'X',
    label: 'Refuses help',
    effective: '2026-01-01',
  });
  await syncInTurn(staff, desk, second);

  const [pended] = await assessmentsAt(second, memberId);
  expect([pended.status, await mailLetters(second, memberId)]).toEqual(['pended', []]);
  await second.must(correctAssessment, { ...headerOf(pended), memberId, id: pended.id });
  await syncInTurn(second, desk);
  expect(await assessmentsAt(desk, memberId)).toMatchObject([
    { controlNumber: pended.controlNumber, status: 'approved' },
  ]);
  expectSettled(desk, second);
});

it('LOC-21 two workstations that load the same file offline end with one person and one assessment', async () => {
  const desk = await world().office('Alder');
  await addResident(desk);
  await desk.sync();
  const second = await world().join('Second', desk);
  const [example] = assessmentsFile.examples;
  const rowOf = (changes: object) =>
    assessmentsFile.row.parse({
      ...example,
      number: null,
      parties: { screenerId: MANOR.number },
      ...changes,
    });
  const to = destinationOf(desk.officeId, []);
  const sound = assessmentsFile.inputFor([rowOf({})], to);
  const denied = assessmentsFile.inputFor([rowOf({ sequence: '2', firstName: 'Otto', source: 'ZZ' })], to);
  for (const each of [desk, second])
    for (const input of [sound, denied]) await each.must(assessmentsFile.command, input);
  await syncInTurn(desk, second, desk);

  expectSettled(desk, second);
  const kept = await assessmentsAt(desk, sound.memberId);
  expect([kept.length, await assessmentsAt(second, sound.memberId)]).toEqual([1, kept]);
  expect(getMember(await second.store.load(sound.memberId)).number).toMatch(/^PROVISIONAL/);
  expect(
    (await second.store.view(denied.memberId)).history.filter(({ objection }) => !objection),
  ).toHaveLength(1);
});
