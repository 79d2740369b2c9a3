import { catalog, transferMember } from '@shared/features';
import { getMember, updateMember } from '@shared/features/members';
import { hire, TrialCase } from '@shared/features/office.fixture';
import { workerKind } from '@shared/kernel/office';
import { expect, test } from 'vitest';
import { summarize } from '../../store/summarize';
import { findUnassigned, unassignedRows } from './unassigned';

const NEW_OFFICE = 'eeeeeeee-0000-4000-8000-000000000000';

function taskOf({ memberId, office }, records) {
  return findUnassigned(summarize(memberId, records, catalog, office.today), records)?.text;
}

function withWorkerLent({ records }) {
  const stored = records.findStored(getMember(records).workerId);
  return records.with([{ ...stored, data: workerKind.lent(stored.data) }]);
}

test('a member needs a worker once theirs is inactive, and until another is chosen', () => {
  const trial = new TrialCase();
  expect(taskOf(trial, trial.records)).toBeUndefined();
  const inactive = withWorkerLent(trial).findStored(trial.office.workerId);
  expect(taskOf(trial, trial.records.with([inactive]))).toMatch(/^Choose a worker/);
  const { id: _, deathDate: __, mergedInto: ___, ...particulars } = getMember(trial.records);
  trial.must(updateMember, { ...particulars, workerId: hire(trial.office, 'worker'), fields: ['workerId'] });
  expect(taskOf(trial, trial.records.with([inactive]))).toBeUndefined();
});

test('after a transfer the new office, and not the old, is asked to check the address too', () => {
  const trial = new TrialCase();
  trial.must(transferMember, { toOfficeId: NEW_OFFICE, toOfficeName: 'Mock City' });
  const records = withWorkerLent(trial);
  expect(taskOf(trial, records)).toBeUndefined();
  const old = records.findStored(trial.office.officeId);
  const arrived = records.with([{ ...old, id: NEW_OFFICE, data: { ...old.data, id: NEW_OFFICE } }]);
  expect(taskOf(trial, arrived)).toMatch(/^Transferred from .*check the address and locality/);
});

test('the cases of a worker who has left are one row, which leads to reassigning them', () => {
  const trial = new TrialCase();
  const reference = withWorkerLent(trial);
  const summary = summarize(trial.memberId, reference, catalog, trial.office.today);
  const summaries = new Map(['one', 'two'].map((subject) => [subject, { ...summary, subject }]));
  expect(unassignedRows({ summaries, reference, today: trial.office.today }, {})).toMatchObject([
    { name: '2 members', to: `/today/reassign?from=${trial.office.workerId}`, due: trial.office.today },
  ]);
});
