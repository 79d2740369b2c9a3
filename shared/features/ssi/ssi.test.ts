import { expect, test } from 'vitest';
import { coveragesOf } from '../cases';
import { close, moveGroup } from '../changes';
import { ChangingCase } from '../changes/changes.fixture';
import { casesOf, load } from '../imports/imports.fixture';
import { commentKind, eligibilityOf, getMember } from '../members';
import { refused, warned } from '../office.fixture';
import { cellsUnder, runReport } from '../reports.fixture';
import { entriesOf, recordContinuation, recordListing, sdxFile, ssiToEvaluate, workEntry } from '.';
import { ssiTasks } from './tasks';

class SsiCase extends ChangingCase {
  taskSource = ssiTasks;
}

const HEADINGS =
  'SSN,Last name,First name,DOB,Address,City,State,ZIP,List date,Pay CD,MEDEFFDT,Active cases in';
const row = (ssn, code, from = '', listed = '3/9/2026', counties = '') =>
  `${ssn},Sample,Dee,5/4/1970,1 Mock Road,Sampleton,WV,25000,${listed},${code},${from},${counties}`;
const fileOf = (...rows) => [HEADINGS, ...rows].join('\n');
const SSN = '728010009';
const ENDED = { reason: 'disability-ended' };

test('CW-15: a list opens those in pay or suspended from the first of the month, and loading it again adds nothing', async () => {
  const { office } = new SsiCase('2026-03-10', []);
  const file = fileOf(
    row('728010011', 'C01', '02/26'),
    row('728010012', 'S06', '1/17/2026'),
    row('728010013', 'S09', '02/26'),
    row('728010014', 'N07'),
    row('728010015', 'C01'),
    row('728010016', 'X99'),
  );
  const loaded = await load(office, sdxFile, file);
  expect(loaded).toMatchObject({ loaded: 3, bypassed: 1, rejected: 2 });
  expect(loaded.faults.join('\n')).toMatch(/opens nothing.*MEDEFFDT.*like C01/s);
  expect(
    casesOf(office)
      .slice(1)
      .map((records) => [getMember(records).ssn, eligibilityOf(records).map(({ begin }) => begin)]),
  ).toEqual([
    ['728010011', ['2026-02-01']],
    ['728010012', ['2026-01-01']],
    ['728010013', []],
  ]);
  expect(await load(office, sdxFile, file)).toMatchObject({ loaded: 0, bypassed: 4 });
  office.today = '2026-03-17';
  expect(await load(office, sdxFile, fileOf(row('728010011', 'C01', '02/26', '3/16/2026')))).toMatchObject({
    bypassed: 1,
  });
});

test('CW-15: a member on file is found by SSN, is told, and is to be taken off cash', async () => {
  const trial = new SsiCase('2026-03-10', ['wv-works'], { ssn: SSN });
  expect(
    (await load(trial.office, sdxFile, fileOf(row(SSN, 'C01', '3/2026').replace('1970', '1971')))).faults,
  ).toEqual([expect.stringContaining('may be someone else')]);
  await load(trial.office, sdxFile, fileOf(row(SSN, 'C01', '3/2026')));
  expect(await trial.read()).toMatch(/is covered from March 1, 2026.*do not need to apply/);
  expect(trial.tasks('CW-15')).toHaveLength(1);
  trial.close({ program: 'wv-works', reason: 'ssi-began' });
  expect(trial.tasks('CW-15')).toEqual([]);
});

test('CW-15: an old list does not undo a closure, and a later one opens new coverage with no overlap', () => {
  const trial = new SsiCase('2026-03-10', ['wv-ssi']);
  trial.close({ reason: 'ssi-stopped' });
  const inPay = { code: 'C01', medicaidFrom: '2025-01' };
  expect(warned(trial.on('2026-05-05').run(recordListing, { ...inPay, listed: '2026-03-02' }))).toEqual([
    'CW-15',
  ]);
  trial.must(recordListing, { ...inPay, listed: '2026-05-04' });
  expect(trial.spans).toEqual(['Ada wv-ssi 2025-01-01 2026-03-31', 'Ada wv-ssi 2026-04-01 null']);
});

test.each([
  ['N07', ['wv-ssi'], ['continue']],
  ['S09', ['wv-ssi'], ['query']],
  ['T30', [], ['query']],
  ['MO1', [], ['query']],
  ['M01', ['wv-ssi'], []],
  ['N04', ['wv-ssi'], ['evaluate']],
  ['N04', [], []],
])('CW-47: %s with %j calls for %j', (code, groups, needs) => {
  const trial = new SsiCase('2026-03-10', groups);
  expect(trial.must(recordListing, { listed: '2026-03-09', code }).needs).toEqual(needs);
  expect([trial.tasks('CW-44', 'CW-47').length, runReport(ssiToEvaluate, trial.office).rows.length]).toEqual([
    needs.length,
    needs.length,
  ]);
});

test('CW-25, CW-47: a query goes on HS-3, and an SSN on two cases names the county that is listed first', async () => {
  const trial = new SsiCase('2026-03-10', ['wv-ssi'], { ssn: SSN });
  await load(trial.office, sdxFile, fileOf(row(SSN, 'T30', '', '3/9/2026', 'Mock; Sample')));
  expect(cellsUnder(runReport(ssiToEvaluate, trial.office), 'To do').join()).toMatch(
    /form HS-3.*Mock is listed first/,
  );
  const [{ id }] = entriesOf(trial.records);
  trial.must(workEntry, { id, outcome: 'queried' });
  expect(trial.tasks('CW-47')[0].text).toContain('asked on March 10, 2026');
  expect(refused(trial.run(workEntry, { id, outcome: 'done' }))).toEqual(['CW-25 comment']);
  trial.must(workEntry, { id, outcome: 'done', comment: 'SSI goes on. Mock County closed its case.' });
  expect(trial.tasks('CW-47')).toEqual([]);
});

function stopped() {
  const trial = new SsiCase('2026-01-20', ['wv-ssi']);
  trial.must(recordListing, { listed: '2026-01-19', code: 'N07' });
  const facts = { coverageId: trial.coverageIds[0], noticeDate: '2026-01-15' };
  trial.must(recordContinuation, facts);
  return { trial, facts, closeOn: (day) => trial.on(day).run(close, trial.closing(ENDED)) };
}
const appeal = { isTimely: true, proof: 'Letter of January 23' };

test('CW-44, CW-45, example 10: with no appeal, protected through March 16 and covered through March 31', async () => {
  const { trial, closeOn } = stopped();
  expect([await trial.read(), trial.tasks('CW-44', 'CW-46')]).toEqual([
    expect.stringContaining('at least through March 16, 2026'),
    [],
  ]);
  expect(refused(closeOn('2026-03-15'))).toEqual(['CW-44']);
  expect(trial.on('2026-03-16').tasks('CW-46')).toMatchObject([{ due: '2026-03-16' }]);
  expect([closeOn('2026-03-16').result.lastDay, trial.tasks('CW-46')]).toEqual(['2026-03-31', []]);
  expect(await trial.read()).toMatch(/ends on March 31, 2026.*disability has ended/);
});

test('CW-45, CW-46, example 11: an appeal with only QMB to fall back on continues until the denial is final', () => {
  const { trial, facts, closeOn } = stopped();
  trial.must(recordContinuation, { ...facts, appeal, otherGroup: 'wv-qmb' });
  expect([refused(closeOn('2026-08-09')), trial.tasks('CW-46')]).toEqual([['CW-45'], []]);
  const denied = trial.on('2026-08-12').must(recordContinuation, {
    ...facts,
    appeal: { ...appeal, judgeDenied: '2026-08-10' },
    otherGroup: 'wv-qmb',
  });
  expect([denied.councilClock.due, refused(closeOn('2026-10-09'))]).toEqual(['2026-10-09', ['CW-46']]);
  expect(refused(trial.on('2026-10-12').run(close, trial.closing({ ...ENDED, tested: [] })))).toEqual([
    'CW-40',
  ]);
  closeOn('2026-10-12');
  expect(coveragesOf(trial.records)).toMatchObject([{ end: '2026-10-31' }]);
});

test('CW-45: a late appeal, or other full coverage, ends the protection with the 60 days', () => {
  const late = stopped();
  late.trial.must(recordContinuation, { ...late.facts, appeal: { ...appeal, isTimely: false } });
  expect(late.closeOn('2026-03-16').ok).toBe(true);
  expect(warned(late.trial.run(recordContinuation, { ...late.facts, appeal }))).toEqual(['CW-45']);
  const { trial, facts } = stopped();
  trial.must(recordContinuation, { ...facts, appeal, otherGroup: 'wv-afdc' });
  const move = { coverageId: facts.coverageId, group: 'wv-afdc' };
  expect([refused(trial.run(moveGroup, move)), trial.on('2026-03-16').run(moveGroup, move).ok]).toEqual([
    ['CW-44'],
    true,
  ]);
});

test("CW-46: the Council's review keeps it going until the Council ends it, and a death needs no waiting", () => {
  const { trial, facts, closeOn } = stopped();
  const review = { ...appeal, judgeDenied: '2026-08-10', councilBegun: '2026-09-01' };
  trial.on('2026-09-02').must(recordContinuation, { ...facts, appeal: review });
  expect(refused(closeOn('2027-01-04'))).toEqual(['CW-46']);
  trial.must(recordContinuation, { ...facts, appeal: { ...review, councilDenied: '2027-01-04' } });
  expect(closeOn('2027-01-04').result.lastDay).toBe('2027-01-31');
  expect(stopped().trial.close({ reason: 'death', waiver: 'death' }).lastDay).toBe('2026-01-31');
});

test("CW-2: correcting the notice's date moves the protection, its letter and a comment", () => {
  const { trial, facts } = stopped();
  trial.must(recordContinuation, { ...facts, noticeDate: '2026-01-17' });
  expect(
    trial.records
      .all(commentKind)
      .map(({ text }) => text)
      .join(),
  ).toContain('from March 16, 2026 to March 18, 2026');
  expect(JSON.stringify(trial.mail()[0].copies[0]).match(/through March \d+/g)).toEqual(['through March 18']);
});
