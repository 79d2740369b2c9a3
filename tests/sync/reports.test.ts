import { REPORTS } from '@shared/features';
import { admit } from '@shared/features/level-of-care';
import { saveWorker } from '@shared/features/office';
import { publishSsiGroup } from '@shared/features/reports';
import { cellsUnder } from '@shared/features/reports.fixture';
import { findTotals, type Report, tablesOf } from '@shared/reports';
import { beforeEach, expect, it } from 'vitest';
import { makeReport } from '../../renderer/features/reports/make-report';
import { addOne, addResident, edit, MANOR_ID } from './casework';
import { SILENCE, syncInTurn, transfer } from './stories';
import { withWorld } from './with-world';
import type { Desk } from './world';

const world = withWorld();
const AUGUST = { from: '2026-08-01', through: '2026-08-31', showsSsn: false, officeId: null };

let staff: Desk, alder: Desk, birch: Desk;
let ada: string;

const make = (desk: Desk, code: string, given = {}) =>
  makeReport(
    desk,
    REPORTS.find((each) => each.code === code),
    { ...AUGUST, code, ...given },
  );
const run = async (...given: Parameters<typeof make>): Promise<Report> => (await make(...given)).report;
const officesOn = (report: Report) => cellsUnder(report, 'Office').flat();

beforeEach(async () => {
  [staff, alder, birch] = [
    await world().staff(),
    await world().office('Alder'),
    await world().office('Birch'),
  ];
  ada = await addResident(alder, 1);
  await addResident(alder, 2);
  await addResident(birch, 3);
  await addOne(alder, 4);
  await alder.must(admit, {
    memberId: await addOne(alder, 5),
    code: 'EI',
    providerId: MANOR_ID,
    begin: '2026-08-03',
  });
  await syncInTurn(alder, birch, staff);
});

it('LOC-38: headquarters gives every report of an office as the office does with no line', async () => {
  alder.line = () => async () => SILENCE;
  const bodyOf = (report: Report) => [
    report.subtitle,
    report.warning,
    tablesOf(report),
    report.counts,
    report.notes,
  ];
  const filled: string[] = [];
  for (const { code } of REPORTS) {
    const own = await run(alder, code);
    expect(bodyOf(await run(staff, code, { officeId: alder.officeId })), code).toEqual(bodyOf(own));
    if (own.rows.length > 0) filled.push(code);
  }
  expect(filled).toEqual(
    expect.arrayContaining(['RS-O-063', 'RS-O-065', 'RS-O-069', 'AS-O-120', 'AS-O-026']),
  );
  expect((await run(alder, 'RS-O-065')).coverage).toMatch(/^Covers Roanoke County.*Last synced 08\/10\/2026/);
});

it('LOC-38: a statewide report adds up what the offices have sent, and has a transferred member once', async () => {
  const before = await run(staff, 'RS-O-065');
  expect(officesOn(before)).toEqual(['Alder County', 'Alder County', 'Birch County']);
  expect(findTotals(before)).toContain(3 * 146_000);

  await transfer(alder, ada, birch);
  await alder.sync();
  await addResident(birch, 6);
  expect(officesOn(await run(staff, 'RS-O-065'))).toEqual(['Birch County', 'Alder County', 'Birch County']);
  await syncInTurn(birch, alder);
  expect((await run(staff, 'AS-O-336')).counts).toEqual([{ label: 'Members in a facility', count: 4 }]);
  expect([(await run(alder, 'RS-O-065')).rows.length, (await run(birch, 'RS-O-065')).rows.length]).toEqual([
    1, 3,
  ]);
});

it('LOC-38: an SSN leaves headquarters masked, unless staff who may see it ask', async () => {
  await edit(alder, ada, { ssn: '728010001' });
  await alder.sync();
  expect(JSON.stringify((await make(staff, 'AS-O-335')).gathered)).not.toMatch(/728-?01-?0001/);
  expect(cellsUnder(await run(staff, 'AS-O-335', { showsSsn: true }), 'SSN')).toContainEqual(['728-01-0001']);

  const id = world().newId();
  await staff.must(saveWorker, {
    officeId: staff.officeId,
    id,
    name: 'Rae Sample',
    role: 'read-only',
    active: true,
  });
  await staff.sync();
  const reader = await world().join('Reader', staff, id);
  expect((await run(reader, 'AS-O-335')).rows).toHaveLength(4);
  await expect(run(reader, 'AS-O-335', { showsSsn: true })).rejects.toThrow(/role/i);
});

it('RS-O-067: the list that headquarters publishes holds in every office, from its day', async () => {
  await staff.must(publishSsiGroup, { effective: '2026-08-31', categories: ['060'] });
  await syncInTurn(staff, alder);
  for (const desk of [staff, alder]) {
    const [before, after] = [
      await run(desk, 'RS-O-067', { through: '2026-08-30' }),
      await run(desk, 'RS-O-067'),
    ];
    expect([before.rows.length, after.rows.length]).toEqual([2, 0]);
    expect(before.notes).toEqual([expect.stringContaining('not verified')]);
    expect(after.notes).toEqual([expect.stringMatching(/aid category 060\. Headquarters set this list/)]);
  }
});

it('coming back to a report in an office shows what was entered meanwhile', async () => {
  const made = await make(alder, 'RS-O-065');
  await addResident(alder, 7);
  const again = await made.findAgain();
  expect([made.report.rows.length, again.report.rows.length]).toEqual([2, 3]);
});
