import { expect, test } from 'vitest';
import { untoldActions } from '../cases';
import { commentKind } from '../members';
import { refused } from '../office.fixture';
import { cellsUnder, runReport } from '../reports.fixture';
import {
  DenialReason,
  putApproval,
  queueDelayNotice,
  recordInterview,
  recordMedicalReview,
  reviewApplication,
  standingOn,
} from '.';
import { TrialApplication } from './applications.fixture';
import { pendingReport } from './reports';

const review = (trial, reason) =>
  trial.do(reviewApplication, { day: trial.office.today, reason, comment: 'The report is out.' });

test('example 1, CW-11, CW-24: applied on October 10, due November 9, and approved in time on day 29', () => {
  const trial = TrialApplication.of('wv-medicaid', '1995-10-10');
  trial.proofs({ bills: 'requested' }, { due: '1995-11-08', isByHand: true });
  expect(trial.on('1995-11-06').tasks).toContainEqual(['Applications to decide', '1995-11-09']);
  trial.on('1995-11-08').proofs({ bills: 'received' });
  const grants = [{ personId: trial.headId, group: 'wv-afdc-needy', begin: '1995-11-08', end: '1996-03-31' }];
  trial.arrange((draft, context) => putApproval(trial.application, { grants }, draft, context));
  expect(trial.records.all(commentKind).map(({ day, text }) => `${day} ${text}`)).toEqual(
    [
      /^1995-10-10 Applied .* due by November 9, 1995/,
      /^1995-10-10 Proof received: Identity/,
      /^1995-10-10 Verification checklist \(ES-6\) given to the client.*Medical bills/,
      /^1995-11-08 Proof received: Medical bills/,
      /^1995-11-08 .* approved\..*Decided on day 29, in time\.$/,
    ].map((each) => expect.stringMatching(each)),
  );
  expect([trial.eligibility, trial.on('1995-11-10').tasks]).toEqual([
    [['809', '1995-11-08', '1996-03-31']],
    [],
  ]);
});

test('example 2, CW-5, CW-11, CW-12: due on a Saturday, excused, told that day, and reviewed again in 30 days', () => {
  const trial = TrialApplication.of('wv-medicaid', '2026-03-05', { restsOnDisability: true }).on(
    '2026-03-12',
  );
  trial.do(recordInterview, { day: '2026-03-12', attendance: [{ personId: trial.headId, how: 'seen' }] });
  trial.do(recordMedicalReview, { personId: trial.headId, requested: '2026-03-12' });
  expect(trial.application.applied).toBe('2026-03-05');
  expect(refused(trial.on('2026-04-03').try(queueDelayNotice))).toEqual(['CW-12']);
  expect(trial.on('2026-04-04').tasks).toEqual([
    ['Applications to decide', '2026-04-04'],
    ['Pending applications to review', '2026-04-04'],
    ['Delay notices to send', '2026-04-04'],
  ]);
  review(trial, 'third-party');
  expect(untoldActions(trial.records)).toMatchObject([
    { what: 'delay', day: '2026-04-04', items: [{ key: 'item.reports' }] },
  ]);
  expect([trial.application.nextReview.due, trial.tasks]).toEqual([
    '2026-05-04',
    [['Applications to decide', '2026-04-04']],
  ]);
  expect(
    ['2026-04-04', '2026-04-05', '2026-06-03', '2026-06-04'].map((day) => standingOn(trial.application, day)),
  ).toEqual(['on-time', 'excused', 'excused', 'late']);
  trial.mail();
  review(trial.on('2026-05-04'), 'third-party');
  expect(trial.mail()).toEqual([]);
});

test('CW-11: only a third party excuses, the agency must act at once, and lateness is no reason to deny', () => {
  const trial = TrialApplication.of('wv-medicaid', '2026-03-05');
  review(trial.on('2026-03-20'), 'client');
  expect([standingOn(trial.application, '2026-04-05'), trial.mail()]).toEqual(['late', []]);
  review(trial.on('2026-03-25'), 'agency');
  expect(trial.tasks).toEqual([['Applications held up by the agency', '2026-03-25']]);
  expect(trial.application.limits[0].due).toBe('2026-04-04');
  expect(refused(trial.try(reviewApplication, { day: '2026-03-24', reason: 'client' }))).toEqual([
    'INPUT day',
  ]);
  expect(DenialReason.options.filter((each) => /late|delay|time/.test(each))).toEqual([]);
  trial.on('2026-04-06').approve('wv-pickle');
  expect(trial.comments.at(-1)).toContain('Decided on day 32, after the limit of April 4, 2026.');
});

test('CW-12: the notice is queued once, and a decision drops one that has not been issued', () => {
  const trial = TrialApplication.of('va-medicaid', '2026-03-05').on('2026-04-19');
  trial.do(queueDelayNotice);
  expect(refused(trial.try(queueDelayNotice))).toEqual(['CW-12']);
  expect(queueDelayNotice.isDoneIn({ applicationId: trial.id }, trial.records)).toBe(true);
  trial.approve('va-aged-waiver');
  expect(untoldActions(trial.records).map(({ what }) => what)).toEqual(['approval']);
});

test('the report of pending applications goes by due date, as things stood on its day', () => {
  const trial = TrialApplication.of('va-medicaid', '2026-03-01');
  trial.apply('wv-works').on('2026-03-05').apply('wv-medicaid');
  review(trial.on('2026-04-04'), 'third-party');
  trial.on('2026-04-12').approve('wv-pickle');
  const report = runReport(pendingReport, trial.office, { through: '2026-04-10' });
  expect(cellsUnder(report, 'Program', 'Due', 'Days pending', 'Last review', 'Standing')).toEqual([
    ['WV WORKS cash assistance', '2026-03-31', 40, null, 'Late'],
    ['West Virginia Medicaid', '2026-04-04', 36, '2026-04-04', 'Excused'],
    ['Virginia Medicaid', '2026-04-15', 40, null, 'On time'],
  ]);
  expect(report.counts.map(({ count }) => count)).toEqual([1, 1, 1]);
  expect(runReport(pendingReport, trial.office).rows).toHaveLength(2);
});
