import { Records } from '@shared/kernel/records';
import { expect, it } from 'vitest';
import { addEligibility } from '../members';
import { MANOR, TrialCase } from '../office.fixture';
import { approveCare, pendingCareInquiry as inquiry, voidCare } from '.';

const rowsOf = ({ records }: TrialCase) => inquiry.answer({}, records).map((row) => inquiry.row.parse(row));

it('LOC-11 lists a pending level of care until it is approved, and says when it can be', () => {
  const trial = new TrialCase(null);
  expect(inquiry.keysOf(trial.records)).toEqual([]);
  const care = trial.admit();
  expect(inquiry.keysOf(trial.records)).toEqual([inquiry.keyFor({})]);
  expect(rowsOf(trial)).toEqual([
    {
      memberId: trial.memberId,
      careId: care.id,
      memberNumber: '250163451111',
      memberName: 'Ada B. Example',
      workerName: 'Sam Sample',
      level: '1',
      levelName: 'Nursing facility, Medicaid',
      providerNumber: MANOR.number,
      providerName: MANOR.name,
      begin: '2016-03-10',
      end: null,
      reason: 'No eligibility was on file for these dates.',
      eligibility: [],
      canBeApproved: false,
    },
  ]);

  trial.must(addEligibility, { aidCategory: '020', begin: '2016-03-01' });
  const rows = rowsOf(trial);
  expect(rows).toMatchObject([{ canBeApproved: true, eligibility: [{ aidCategory: '020', end: null }] }]);
  for (const { memberId, careId } of rows) trial.office.must(approveCare, { memberId, id: careId });
  expect([inquiry.keysOf(trial.records), rowsOf(trial)]).toEqual([[], []]);
});

it('lists a waiver that has no provider yet, until it is voided', () => {
  const trial = new TrialCase(null);
  const { id } = trial.admit({ code: '9', providerId: null });
  expect(rowsOf(trial)).toMatchObject([{ providerNumber: null, providerName: null }]);
  trial.must(voidCare, { id });
  expect(inquiry.keysOf(trial.records)).toEqual([]);
});

it('leaves out a member who was merged away, and records of no member', () => {
  const trial = new TrialCase(null);
  trial.admit();
  const stored = trial.records.findStored(trial.memberId);
  const merged = stored ? [{ ...stored, data: { ...stored.data, mergedInto: trial.office.newId() } }] : [];
  expect([trial.records.with(merged), Records.none].map(inquiry.keysOf)).toEqual([[], []]);
});
