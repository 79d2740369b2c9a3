import { renderPdf } from '@shared/letters/render-pdf';
import { expect, test } from 'vitest';
import { readPdf } from '../../../tests/support/pdf';
import { close, correctStart } from '../changes';
import { TrialNotices } from './contents.fixture';
import { holdNotice, liftHold, noticeHoldKind } from './hold';

function children(more: object = {}) {
  const trial = new TrialNotices('2026-04-23');
  const [al, bo, cy] = ['Al', 'Bo', 'Cy'].map((name) => trial.child(name));
  return {
    trial,
    first: () => trial.decide({ [al]: 'la-child', [bo]: 'la-child' }, {}, more),
    second: () => trial.decide({ [cy]: 'la-child-expansion' }, {}, more),
  };
}

test('example 1, AN-5, AN-12, AN-16, AN-19, AN-20, AN-24: three children in two groups get one letter', async () => {
  const { trial, first, second } = children();
  first();
  second();
  const [notice, ...others] = trial.notices();
  expect([notice.type, notice.codes, others]).toEqual(['18-CH', 'A01 A01 M21 S50 S54 S51 S52 S53 A07', []]);
  expect(notice.of('A01').map(({ values }) => values.names)).toEqual([
    'Al Example and Bo Example',
    'Cy Example',
  ]);
  expect(notice.of('A07')[0].persons).toEqual([]);
  const pages = await readPdf((await renderPdf(notice.letter.copies[0])).bytes);
  const text = pages.map((page) => page.text).join(' ');
  expect(text).toMatch(
    /Al Example and Bo Example are covered from April 1, 2026 on.*Cy Example is covered from April 1/,
  );
  expect(text).toMatch(/from April 1, 2026 through April 30, 2026\. Send copies .* by May 26, 2026/);
  expect(text).toContain('You can appeal by May 26, 2026');
  expect(pages.at(-1).text).toMatch(/Request for a fair hearing.*by May 26, 2026.*Signature/);
});

test('example 1, AN-21: a notice that was issued is not added to', () => {
  const { trial, first, second } = children();
  first();
  const [one] = trial.notices();
  second();
  const [two] = trial.notices();
  expect([one.type, two.type]).toEqual(['18-CH', '18-CH']);
  expect(two.of('A01').map(({ persons }) => persons)).toEqual([['Cy Example']]);
});

test('example 2, AN-12: no repayment is offered where the card can come first', () => {
  const startingOn = (begin: string) => {
    const { trial, first } = children();
    for (const { id } of first())
      trial.must(correctStart, { coverageId: id, begin, comment: 'Typed wrongly' });
    return trial.notices()[0].codes;
  };
  expect(startingOn('2026-06-01')).toBe('A01 M21 S50 S54 S51 S52 S53');
  expect([startingOn('2026-05-04'), startingOn('2026-05-05')].map((codes) => codes.includes('A07'))).toEqual([
    true,
    false,
  ]);
});

test('example 3, AN-11, AN-17: a start that moves back before the application adds months', () => {
  const trial = new TrialNotices('2004-06-01', { birthDate: '1970-01-15' });
  const [{ id: coverageId }] = trial.decide({ [trial.child('Al', '1998-02-03')]: 'la-child' });
  trial.must(correctStart, { coverageId, begin: '2004-07-01', comment: 'Moves here in July' });
  trial.notices();
  trial
    .on('2004-07-12')
    .must(correctStart, { coverageId, begin: '2004-04-01', comment: 'Lived here before' });
  const [notice] = trial.notices();
  expect(notice.codes).toBe('A05 M21 M20 S50 S54 S51 S52 S53');
  expect(notice.text).toContain('Added for Al Example: Apr 2004 - Jun 2004.');
});

test('example 4, AN-10, AN-14: presumptive coverage is its own proof, and has no appeal', () => {
  const trial = new TrialNotices('2026-05-18');
  const partnerId = trial.partner('qualified-provider');
  const terms = { source: 'presumptive', applied: '2026-05-14', partnerId, hasPregnancyApplication: false };
  trial.decide({ [trial.headId]: 'la-presumptive' }, terms);
  const [{ type, codes, text, letter }] = trial.notices();
  expect([type, codes, letter.makeup.roles]).toEqual([
    '18-PE',
    'A01 I10 A06 S55',
    ['member', 'qualified-provider'],
  ]);
  expect(text).toMatch(/begins on May 14, 2026.*cannot go on after June 30, 2026.*Apply by May 26, 2026/s);
  expect(text).toContain('Ada B. Example (born January 15, 1986): covered from May 14, 2026');
  expect(text).not.toContain('You can appeal by');
});

test('example 5, AN-10, AN-17: SSI with unpaid bills', () => {
  const trial = new TrialNotices('2026-03-05');
  trial.decide({ [trial.headId]: 'la-ssi' }, { source: 'sdx' }, { forNotice: { hasUnpaidBills: true } });
  const [{ type, codes, text }] = trial.notices();
  expect([type, codes]).toEqual(['18-SSI', 'A01 A04 M21 S54 S51 S52 S53 A07']);
  expect(text).toMatch(/Your Medicaid card\n/);
  expect(text).toMatch(/call us at .* by June 3, 2026.*You can appeal by April 6, 2026/s);
});

test('example 6, AN-22: QMB goes on the notice of the coverage that it comes with, or on its own', () => {
  const told = (group: string | object) => {
    const trial = new TrialNotices('2026-04-23');
    trial.decide({ [trial.headId]: group });
    return trial.notices().map(({ type, codes }) => [type, codes]);
  };
  expect(told({ group: 'la-family', plus: 'la-qmb' })).toEqual([['18-G', 'A01 A02 M21 S51 S52 S53 A07']]);
  expect(told('la-qmb')).toEqual([['18-MSP', 'A01 M21 S52 S53']]);
});

test('example 7, AN-6, AN-9: coverage that follows a closure with no gap is one change', () => {
  const told = (begin: string) => {
    const trial = new TrialNotices('2026-03-10');
    trial.cover('la-pregnancy', '2025-09-01');
    trial.must(close, { program: 'la-medicaid', reason: 'request', waiver: 'signed-request' });
    const [{ id }] = trial.decide({ [trial.headId]: 'la-family' });
    trial.must(correctStart, { coverageId: id, begin, comment: 'Follows the old coverage' });
    return trial.notices();
  };
  const [change, ...others] = told('2026-04-01');
  expect([change.codes, others]).toEqual(['C03 S52 S53', []]);
  expect(change.text).toMatch(
    /changes on April 1, 2026.*It was: Medicaid during pregnancy\. It becomes: Medicaid for parents/s,
  );
  expect(change.text).not.toContain('ends on');
  const [apart] = told('2026-04-02');
  expect(apart.codes).toMatch(/^C02 A01 /);
  expect(apart.text).toMatch(/ends on March 31, 2026.*covered from April 2, 2026 on/s);
});

test('example 8, AN-4: what changes under a hold is told once, as it stands', () => {
  const trial = new TrialNotices('2026-04-23');
  const [{ id }] = trial.decide({ [trial.child('Al')]: 'la-child' });
  const actionIds = trial.plan.notices[0].decisions.map((each) => each.id);
  trial.must(holdNotice, { actionIds, reason: 'Waiting for the bills of March' });
  trial
    .on('2026-04-24')
    .must(correctStart, { coverageId: id, begin: '2026-03-01', comment: 'Bills in March' });
  trial.must(liftHold, { holdId: trial.records.all(noticeHoldKind)[0].id });
  const [{ codes, text }, ...others] = trial.notices();
  expect([codes, others]).toEqual(['A01 M21 S50 S54 S51 S52 S53 A07', []]);
  expect(text).toContain('Al Example is covered from March 1, 2026 on.');
  expect(trial.plan).toEqual({ notices: [], unmapped: [] });
});
