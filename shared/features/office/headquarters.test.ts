import { decide } from '@shared/kernel/command';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import { HEADQUARTERS, STATEWIDE } from '@shared/kernel/scopes';
import { latestEdition, Standards } from '@shared/kernel/standards';
import { beforeEach, describe, expect, it } from 'vitest';
import { openHeadquarters, publishTo } from '../headquarters.fixture';
import { hire, refused, warned } from '../office.fixture';
import { changeProvider, recalculate, setPatientPay } from '../patient-pay';
import { budget, Casework, cents, OAK } from '../patient-pay/casework.fixture';
import { addStandard, publishStandard, STATEWIDE_STANDARDS, saveWorker } from '.';

const ALLOWANCE = { name: 'nf_personal_needs_allowance', value: cents(45), source: 'Made up' } as const;

let headquarters: MemoryOffice;
beforeEach(() => {
  headquarters = openHeadquarters('2026-03-02');
});

describe('POL-4 publishing a standard', () => {
  const publish = (changes: object = {}) =>
    headquarters.run(publishStandard, { ...ALLOWANCE, begin: '2026-07-01', ...changes });
  const standards = () => Standards.current(headquarters.recordsOf(STATEWIDE_STANDARDS));

  it('overrides the shipped row and earlier ones from its day, and numbers the rows', () => {
    expect(warned(publish())).toEqual([]);
    publish({ value: cents(50), begin: '2027-01-01', end: '2027-12-31' });
    const days = ['2026-06-30', '2026-07-01', '2027-01-01', '2028-01-01'];
    expect(days.map((day) => standards().value(ALLOWANCE.name, day) / 100)).toEqual([40, 45, 50, 45]);
    expect(latestEdition(headquarters.recordsOf(HEADQUARTERS))).toEqual({ statewide: 2, office: 0 });
    expect(headquarters.log.at(-1)?.changes).toMatchObject([
      { scope: STATEWIDE, subject: STATEWIDE_STANDARDS },
    ]);
  });

  it('switches a rule on and off with no doubt about the size of the step', () => {
    const name = 'underpayments_collected';
    expect(warned(publish({ name, value: 1 }))).toEqual([]);
    expect(warned(publish({ name, value: 0, begin: '2027-01-01' }))).toEqual([]);
    const days = ['2026-06-30', '2026-07-01', '2027-01-01'];
    expect(days.map((day) => standards().isOn(name, day))).toEqual([false, true, false]);
  });

  it.each([
    ['POL-4 value', { value: cents(400) }],
    ['PP-6 begin', { begin: '2026-03-01' }],
  ])('warns with %s of %o', (warning, changes) => {
    expect(warned(publish(changes))).toEqual([warning]);
  });

  it.each([
    ['end', { end: '2026-06-30' }],
    ['begin', { name: 'provider_month_split', value: 1, begin: '2026-03-01' }],
    ['value', { value: 0 }],
    ['value', { name: 'provider_month_split', value: 2 }],
    ['value', { name: 'entry_window_months', value: 1200 }],
    ['key', { name: 'utility_standard' }],
  ])('refuses a wrong %s: %o', (field, changes) => {
    expect(refused(publish(changes))).toEqual([`POL-4 ${field}`]);
  });
});

describe('in an office, a published standard', () => {
  const notified = () => Casework.notified('2026-01-01', { ssa: 1240 }).on('2026-03-10');
  const stale = (work: Casework) => work.tasks.filter(({ rule }) => rule === 'PP-6').map(({ text }) => text);

  it('PP-6 lists the amounts that it changes until they are recalculated', () => {
    const work = notified();
    expect(stale(work)).toEqual([]);
    publishTo(work.office, publishStandard, { ...ALLOWANCE, begin: '2026-04-01' });
    expect(stale(work)).toEqual([expect.stringContaining('from April 2026')]);
    work.must(recalculate, {});
    expect([work.totals('2026-03', '2026-04'), stale(work)]).toEqual([[1200, 1195], []]);
  });

  it('PP-6, POL-41 that reaches into the past repays the months gone by', () => {
    const work = notified();
    publishTo(work.office, publishStandard, { ...ALLOWANCE, begin: '2026-02-01' });
    expect(stale(work)).toEqual([expect.stringContaining('from February 2026')]);
    work.must(recalculate, {});
    expect(work.totals('2026-03', '2026-05')).toEqual([1200, 1195 - 2 * 5, 1195]);
  });

  it('POL-49 switches the rule that later work follows', () => {
    const work = notified().on('2026-02-20');
    publishTo(work.office, publishStandard, {
      ...ALLOWANCE,
      name: 'provider_month_split',
      value: 1,
      begin: '2026-03-01',
    });
    work.on('2026-03-10').must(changeProvider, {
      providerId: OAK,
      code: '1',
      admitted: '2026-03-07',
      formerCharges: cents(900),
    });
    expect(work.timeline).toContain('2026-03-07..2026-03-31 Oak 300.00');
  });

  it("POL-4 takes the place of the office's own figure", () => {
    const { office } = notified();
    const figure = {
      name: 'ssi_fbr_individual',
      begin: '2040-01-01',
      end: '2040-12-31',
      source: 'Made up',
    } as const;
    publishTo(office, publishStandard, { ...figure, value: 105_000, begin: '2041-01-01', end: '2041-12-31' });
    office.must(addStandard, { ...figure, value: 104_000, officeId: office.officeId });
    publishTo(office, publishStandard, { ...figure, value: 103_000 });
    expect(Standards.current(office.recordsOf('')).value(figure.name, figure.begin)).toBe(103_000);
  });

  it('does not change how a command of an older edition is decided', () => {
    const opening = { today: '2026-03-10', since: '2026-01-01' };
    const [offline, central] = [new Casework(opening), new Casework(opening)];
    offline.must(setPatientPay, { reason: 'IA', begin: '2026-01-01', budget: budget({ ssa: 1240 }) });
    const [entry] = offline.office.log.slice(-1);
    if (!entry) throw new Error('Nothing was logged');
    // Keeps the published row's id apart from those of the command.
    central.office.newId();
    publishTo(central.office, publishStandard, { ...ALLOWANCE, begin: '2026-01-01' });

    const again = (edition = entry.edition) => {
      const outcome = decide(setPatientPay, entry.input, central.records, { ...entry, edition });
      return outcome.ok ? outcome.changes : outcome.refusals;
    };
    expect(again()).toEqual(entry.changes);
    expect(again(latestEdition(central.records))).toMatchObject([
      { edits: [{ after: { amount: cents(1195) } }] },
    ]);
  });
});

it('changes a worker whose namesake came with a transferred member', () => {
  const work = new Casework({ today: '2026-03-02', since: '2026-03-01' });
  const { office } = work;
  const pat = {
    officeId: office.officeId,
    id: office.workerId,
    name: 'Pat Sample',
    role: 'supervisor',
    active: true,
  } as const;
  office.must(saveWorker, pat);
  // This puts a second Pat Sample on file, unchecked.
  work.as('supervisor');
  expect(refused(office.run(saveWorker, { ...pat, phone: '5405550199' }))).toEqual([]);
  expect(refused(office.run(saveWorker, { ...pat, id: office.newId() }))).toEqual(['INPUT name']);
});

describe("headquarters' accounts", () => {
  const save = (changes: object) =>
    refused(
      headquarters.run(saveWorker, {
        officeId: HEADQUARTERS,
        id: headquarters.workerId,
        name: 'Hal Sample',
        role: 'headquarters',
        active: true,
        ...changes,
      }),
    );

  it('are Headquarters or Read-only', () => {
    const roles = ['read-only', 'worker', 'supervisor', 'headquarters'];
    expect(roles.map((role) => save({ id: headquarters.newId(), name: `Pat ${role}`, role }))).toEqual([
      [],
      ['INPUT role'],
      ['INPUT role'],
      [],
    ]);
  });

  it('always include an active Headquarters account', () => {
    hire(headquarters, 'read-only');
    expect([save({ role: 'read-only' }), save({ active: false })]).toEqual([
      ['INPUT role'],
      ['INPUT active'],
    ]);
    hire(headquarters, 'headquarters');
    expect(save({ active: false })).toEqual([]);
  });
});
