import { expect, it } from 'vitest';
import { refused } from '../office.fixture';
import { decideHearing, moveGroup, requestHearing } from '.';
import { ChangingCase } from './changes.fixture';

const OPEN = ['Ada wv-pickle 2025-01-01 null'];

/** Closed after March 31, 2026, by a notice of March 10. */
function closed() {
  const trial = new ChangingCase('2026-03-10', ['wv-pickle']);
  const { id: closureId } = trial.close();
  trial.mail();
  const request = (requested: string, more: object = {}) =>
    trial.run(requestHearing, { closureId, requested, ...more });
  const decide = ({ result }, outcome: string, more: object = {}) =>
    trial.run(decideHearing, { hearingId: result.id, day: trial.office.today, outcome, ...more });
  return { trial, request, decide };
}

it('AN-27: a request in time keeps coverage going though it is entered late, and a lost appeal closes with new notice', async () => {
  const { trial, request, decide } = closed();
  trial.on('2026-04-03');
  const hearing = request('2026-03-31');
  expect(trial.spans).toEqual(OPEN);
  expect(await trial.read()).toContain('nothing changes until it is decided');
  expect(trial.tasks('AN-27')).toHaveLength(1);
  expect(refused(request('2026-03-31'))).toEqual(['AN-27']);
  trial.on('2026-05-26');
  decide(hearing, 'upheld');
  expect(trial.spans).toEqual(['Ada wv-pickle 2025-01-01 2026-06-30']);
  expect(await trial.read()).toContain('The appeal has ended, and our decision stands.');
  expect(trial.tasks('AN-27')).toEqual([]);
  expect(refused(decide(hearing, 'reversed'))).toEqual(['INPUT']);
});

it.each([
  ['2026-04-01', false],
  ['2026-03-12', true],
])(
  'AN-27: asked for on %s, declining %s, the closure goes ahead, and a win leaves no gap',
  (day, declinesBenefits) => {
    const { trial, request, decide } = closed();
    trial.on('2026-04-03');
    const hearing = request(day, { declinesBenefits });
    expect(trial.spans).toEqual(['Ada wv-pickle 2025-01-01 2026-03-31']);
    decide(hearing, 'reversed');
    expect(trial.spans).toEqual(OPEN);
  },
);

it('AN-27: a household that has become eligible again is not closed, and a request cannot precede the notice', () => {
  const { trial, request, decide } = closed();
  expect(refused(request('2026-03-09'))).toEqual(['INPUT requested']);
  expect(decide(request('2026-03-10'), 'withdrawn', { actsAgain: false }).ok).toBe(true);
  expect(trial.spans).toEqual(OPEN);
});

it('AN-27: a move to a group that gives less waits for the hearing too', () => {
  const trial = new ChangingCase('2026-03-10', ['wv-pickle']);
  const details = 'The pension rose.';
  const { id: closureId } = trial.must(moveGroup, {
    coverageId: trial.coverageIds[0],
    group: 'wv-qmb',
    details,
  });
  const asked = { closureId, requested: '2026-03-10' };
  expect(refused(trial.run(requestHearing, asked))).toEqual(['AN-27']);
  trial.mail();
  const { id: hearingId } = trial.must(requestHearing, asked);
  expect(trial.spans).toEqual(OPEN);
  trial.on('2026-05-04').must(decideHearing, { hearingId, day: '2026-05-04', outcome: 'upheld', details });
  expect(trial.spans).toEqual(['Ada wv-pickle 2025-01-01 2026-05-31', 'Ada wv-qmb 2026-06-01 null']);
});
