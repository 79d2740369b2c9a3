import { addDays, lastDayOf, monthOf } from '@shared/kernel/calendar';
import { holds } from '@shared/kernel/property.fixture';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { coverageKind, postponeAction } from '../cases';
import { eligibilityOf } from '../members';
import { refused, warned } from '../office.fixture';
import { close, lastDayCovered, moveGroup, takeBack } from '.';
import { ChangingCase } from './changes.fixture';

test.each([
  ['2026-03-18', 'March 31, 2026', '2026-03-31'],
  ['2026-03-19', 'April 30, 2026', '2026-04-30'],
])('CW-37, CW-38, CW-41, example 6: a closure mailed on %s covers through %s', async (today, words, end) => {
  const trial = new ChangingCase(today, ['wv-afdc']);
  trial.close({ details: 'We count $1,900.00 a month, and the limit is $1,500.00.' });
  expect(eligibilityOf(trial.records)).toMatchObject([{ end }]);
  const text = await trial.read();
  for (const part of [
    `ends on ${words}`,
    'over the limit',
    'the limit is $1,500.00',
    'checked every other kind',
    '42 CFR 435.916',
    `Appeal by ${words} to keep`,
  ])
    expect(text).toContain(part);
});

test('CW-37: a closure that is mailed a day late moves a month', () => {
  const trial = new ChangingCase('2026-03-18', ['wv-afdc']);
  const closure = trial.close();
  trial.on('2026-03-19').must(postponeAction, { actionId: closure.actionId });
  expect([lastDayCovered(closure, trial.records), trial.spans]).toEqual([
    '2026-04-30',
    ['Ada wv-afdc 2025-01-01 2026-04-30'],
  ]);
});

test('CW-37, CW-41: on any day, coverage outlasts the wait and ends with a month, and taking it back restores it', () => {
  holds(
    fc.property(fc.nat(700), fc.constantFrom('wv-works', 'wv-snap', 'wv-ga'), (days, program) => {
      const trial = new ChangingCase(addDays('2026-01-01', days), [program]);
      const before = trial.spans;
      const { id, lastDay, day } = trial.close({ program });
      expect([lastDay >= addDays(day, 13), lastDay]).toEqual([true, lastDayOf(monthOf(lastDay))]);
      trial.must(takeBack, { closureId: id, comment: 'A mistake.' });
      expect([trial.spans, trial.mail()]).toEqual([before, []]);
    }),
    20,
  );
});

test('CW-38: "another reason" must be spelled out, and the notice is in the household\'s language', async () => {
  const trial = new ChangingCase('2026-03-10', ['wv-afdc'], { language: 'Spanish' });
  expect(refused(trial.run(close, trial.closing({ reason: 'other' })))).toEqual(['CW-38 details']);
  trial.close({ reason: 'assets' });
  expect(await trial.read()).toContain('termina el 31 de marzo de 2026');
});

test("CW-39: a death waives the wait, and West Virginia keeps it for a client's request, which needs no reason", async () => {
  const died = new ChangingCase('2026-03-25', ['wv-afdc']);
  expect(refused(died.run(close, died.closing({ waiver: 'death' })))).toEqual(['CW-39 waiver']);
  died.close({ reason: 'death', waiver: 'death', tested: [] });
  expect(await died.read()).toMatch(/ends on March 31, 2026.*42 CFR 431\.213\(a\)/);
  const request = { reason: 'request', waiver: 'signed-request', tested: [] };
  const asked = new ChangingCase('2026-03-25', ['wv-afdc', 'va-aged-facility']);
  expect(refused(asked.run(close, asked.closing(request)))).toEqual(['CW-39 waiver']);
  expect([
    asked.close({ ...request, waiver: null }).lastDay,
    asked.close({ ...request, program: 'va-medicaid' }).lastDay,
  ]).toEqual(['2026-04-30', '2026-03-31']);
});

test('CW-40: Medicaid closes only once every group that the record leaves open has been tested', () => {
  const trial = new ChangingCase('2026-03-10', ['ca-disabled']);
  const closing = (groups) =>
    trial.closing({ program: 'ca-medi-cal', tested: [{ personId: trial.headId, groups }] });
  expect(refused(trial.run(close, closing(['ca-needy', 'ca-qmb'])))).toEqual(['CW-40']);
  expect(
    trial
      .must(close, closing(['ca-needy', 'ca-qmb', 'ca-slmb']))
      .tested.map(({ group, why }) => [group, why]),
  ).toEqual([
    ['ca-aged', 'It is for those of 65 or over.'],
    ['ca-needy', ''],
    ['ca-qmb', ''],
    ['ca-slmb', ''],
  ]);
});

test('CW-16, CW-41: Brinkley coverage lasts four months, keeps the cycle, and is never followed by Extended Medicaid', async () => {
  const trial = new ChangingCase('2026-03-10', []);
  const { id } = trial.cover('wv-afdc', '2025-01-01', { redetermineIn: '2026-12' });
  const { openedId: coverageId } = trial.must(moveGroup, { coverageId: id, group: 'wv-brinkley' });
  expect(trial.records.get(coverageKind, coverageId)).toMatchObject({
    begin: '2026-04-01',
    end: '2026-07-31',
    redetermineIn: '2026-12',
  });
  expect(await trial.read()).toMatch(/changes on April 1, 2026.*without a gap.*last day is July 31, 2026/);
  expect([trial.on('2026-05-31').tasks('CW-41'), trial.on('2026-06-01').tasks('CW-41')]).toMatchObject([
    [],
    [{ due: '2026-07-18' }],
  ]);
  expect(refused(trial.run(moveGroup, { coverageId, group: 'wv-extended' }))).toEqual(['CW-41 group']);
  expect([trial.close({ reason: 'period-over' }).lastDay, trial.tasks('CW-41')]).toEqual(['2026-07-31', []]);
});

test('CW-37, CW-41: Extended Medicaid whose closure is late runs on until the notice takes effect', () => {
  const trial = new ChangingCase('2026-03-10', ['wv-afdc']);
  trial.must(moveGroup, { coverageId: trial.coverageIds[0], group: 'wv-extended' });
  expect(warned(trial.on('2026-08-03').run(close, trial.closing({ reason: 'period-over' })))).toEqual([
    'CW-37',
  ]);
  expect(trial.spans[1]).toBe('Ada wv-extended 2026-04-01 2026-08-31');
});

test('CW-37: a move to QMB waits for its notice, and taking it back after the letter sends a correction', () => {
  const trial = new ChangingCase('2026-03-19', ['wv-afdc']);
  const { id } = trial.must(moveGroup, {
    coverageId: trial.coverageIds[0],
    group: 'wv-qmb',
    details: 'Your pension rose.',
  });
  expect(trial.spans).toEqual(['Ada wv-afdc 2025-01-01 2026-04-30', 'Ada wv-qmb 2026-05-01 null']);
  expect(JSON.stringify(trial.mail())).toMatch(/changes on May 1, 2026.*only some costs/);
  trial.must(takeBack, { closureId: id, comment: 'The pension did not rise.' });
  expect([trial.spans, JSON.stringify(trial.mail())]).toEqual([
    ['Ada wv-afdc 2025-01-01 null'],
    expect.stringContaining('goes on as before'),
  ]);
  expect(refused(trial.run(takeBack, { closureId: id, comment: 'Again.' }))).toEqual(['INPUT']);
});

test('CW-42: cash closes alone and prompts a Medicaid review, SNAP leaves cash open, and QMB stands apart', async () => {
  const trial = new ChangingCase('2026-03-10', ['wv-afdc', 'wv-qmb', 'wv-works', 'wv-snap']);
  const { id } = trial.close({ program: 'wv-works' });
  expect(trial.spans.map((span) => span.split(' ')[3])).toEqual(['null', 'null', '2026-03-31', 'null']);
  expect(await trial.read()).toMatch(
    /does not end your Medicaid.*SNAP food benefits go on\. You do not need to apply again/,
  );
  expect(trial.tasks('CW-27')).toHaveLength(1);
  trial.must(takeBack, { closureId: id, comment: 'Proof came in.' });
  expect(trial.tasks('CW-27')).toEqual([]);
  trial.close({ program: 'wv-snap' });
  trial.close({ coverageIds: [trial.coverageIds[0]] });
  expect(JSON.stringify(trial.mail())).toMatch(
    /Part of the Medicaid coverage.*other coverage goes on for Ada.*QMB.*does not end your cash/,
  );
  expect(eligibilityOf(trial.records).at(-1)).toMatchObject({
    aidCategory: '811',
    begin: '2026-04-01',
    end: null,
  });
});

test('CW-42: a letter that closes both cash and SNAP does not say that either goes on', async () => {
  const trial = new ChangingCase('2026-03-10', ['wv-works', 'wv-snap', 'wv-ga']);
  for (const program of ['wv-works', 'wv-snap', 'wv-ga']) trial.close({ program });
  const text = await trial.read();
  expect(text).toMatch(/cash assistance for Ada.*SNAP for Ada.*General assistance for Ada/);
  expect(text).not.toMatch(/benefits go on|does not end/);
});
