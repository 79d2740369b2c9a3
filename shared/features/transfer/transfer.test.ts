import { HEADQUARTERS } from '@shared/kernel/scopes';
import { expect, it } from 'vitest';
import { transferMember } from '..';
import { addComment, commentKind, findLastTransfer, findWaitingTransfer, findWhyReadOnly } from '../members';
import { refusalsOf, refused, TrialCase } from '../office.fixture';

const to = { toOfficeId: 'eeeeeeee-0000-4000-8000-000000000000', toOfficeName: 'Mock City' };

it('records where the member goes, and asks headquarters to move them', () => {
  const trial = new TrialCase();
  const { input } = trial.run(transferMember, { ...to, comment: 'Moved to her son.' });
  expect(transferMember.movesTo(input)).toBe(to.toOfficeId);
  expect(findLastTransfer(trial.records)).toMatchObject({
    from: { id: trial.office.officeId },
    to: { id: to.toOfficeId, name: 'Mock City' },
    day: '2016-03-14',
    workerId: trial.office.workerId,
  });
  expect(trial.records.all(commentKind)).toMatchObject([{ text: 'Moved to her son.' }]);
});

it("refuses the member's own office, and headquarters", () => {
  const trial = new TrialCase();
  for (const toOfficeId of [trial.office.officeId, HEADQUARTERS])
    expect(refused(trial.run(transferMember, { ...to, toOfficeId }))).toEqual(['INPUT toOfficeId']);
});

it('warns of a letter that is due', () => {
  const trial = new TrialCase();
  trial.admit();
  expect(trial.run(transferMember, to).warnings).toMatchObject([
    { message: expect.stringMatching(/is due/) },
  ]);
});

it('warns of an unmailed letter, and then takes facts but no changes until the member has moved', () => {
  const trial = new TrialCase();
  const letter = trial.issue(trial.admit());
  expect(trial.run(transferMember, to).warnings[0].message).toMatch(/not marked as mailed/);
  trial.mail(letter);
  expect(trial.queue).toEqual([]);
  for (const outcome of [trial.run(addComment, { text: 'Late' }), trial.run(transferMember, to)])
    expect(refusalsOf(outcome)[0].message).toMatch(/being transferred to Mock City/);

  const { records, memberId } = trial;
  const moved = records.with([{ ...records.findStored(memberId), scope: to.toOfficeId }]);
  expect([findWaitingTransfer(moved), findWhyReadOnly(moved)]).toEqual([undefined, undefined]);
});
