import { letterQueue } from '@shared/features';
import { approveApplication, takeApplication } from '@shared/features/applications';
import { openCase } from '@shared/features/cases';
import { addMember } from '@shared/features/members';
import { findRow, NOTICE_RULES, noticeRulesOf, restoreRule, saveRule } from '@shared/features/notice-rules';
import { updateOffice } from '@shared/features/office';
import { digestOf } from '@shared/kernel/digest';
import { officeKind } from '@shared/kernel/office';
import { expect, it } from 'vitest';
import { mailLetters, newMember } from './casework';
import { causesAt, expectSettled, syncInTurn } from './stories';
import { withWorld } from './with-world';
import type { Desk } from './world';

const world = withWorld();

const retitle = (desk: Desk, description: string, code = 'CASE') =>
  desk.must(saveRule, { table: 'noticeTypes', row: { code, description } });

async function approveChild(desk: Desk): Promise<string> {
  const office = desk.store.snapshot().reference.get(officeKind, desk.officeId);
  await desk.must(updateOffice, { ...office, programs: ['wv-medicaid'], fields: ['programs'] });
  const member = { ...newMember(desk), birthDate: '2015-02-02', eligibility: null };
  const { memberId } = member;
  await desk.must(addMember, member);
  const { payeeId: personId } = await desk.must(openCase, { memberId });
  const terms = {
    program: 'wv-medicaid',
    applied: '2026-08-10',
    personIds: [personId],
    identityProof: 'Passport',
  };
  const { id: applicationId } = await desk.must(takeApplication, { memberId, ...terms });
  await desk.must(approveApplication, { memberId, applicationId, people: [{ personId, group: 'wv-child' }] });
  return memberId;
}

it("AN-13 AN-18: a change at headquarters reaches a workstation's queue, and its next notice", async () => {
  const [staff, desk] = [await world().staff(), await world().office('Alder')];
  const memberId = await approveChild(desk);
  const queue = () => digestOf(desk.store.snapshot().summaries.get(memberId), letterQueue);
  expect(queue().map(({ problem }) => problem)).toEqual([undefined]);

  const mapping = findRow(noticeRulesOf(staff.store.snapshot().reference), 'groupMappings', 'GENERAL', 'A01');
  await staff.must(saveRule, { table: 'groupMappings', row: { ...mapping, isActive: false } });
  await syncInTurn(staff, desk);
  expect(queue()).toMatchObject([{ problem: { kind: 'failed' } }]);

  await staff.must(restoreRule, { table: 'groupMappings', key: 'GENERAL|A01' });
  await retitle(staff, 'Our decision');
  await staff.must(saveRule, {
    table: 'typeMappings',
    row: { noticeType: 'CASE', action: 'S52', paragraph: 'S52-child' },
  });
  await syncInTurn(staff, desk);
  expect(queue().map(({ title, problem }) => [title, problem])).toEqual([['Our decision', undefined]]);
  const [letter] = await mailLetters(desk, memberId);
  expect(letter.makeup.actions.map(({ paragraph }) => paragraph?.key)).toEqual(['A01', 'S52-child']);
  await desk.sync();
  expectSettled(staff, desk);
});

it('two of the staff who change one row have a conflict, and over two rows none', async () => {
  const one = await world().staff();
  const other = await world().join('Second', one);
  await retitle(one, 'First');
  await retitle(other, 'For children', '18-CH');
  await retitle(other, 'Second');
  await syncInTurn(one, other, one);
  expect(await causesAt(other, NOTICE_RULES)).toHaveLength(1);
  const rules = noticeRulesOf(other.store.snapshot().reference);
  expect(['CASE', '18-CH'].map((code) => findRow(rules, 'noticeTypes', code).description)).toEqual([
    'First',
    'For children',
  ]);
});
