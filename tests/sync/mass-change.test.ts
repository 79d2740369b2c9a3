import { LETTER_TYPES, letterQueue, memberTasks } from '@shared/features';
import { flagsOf } from '@shared/features/letters';
import {
  applyMassChange,
  type Caseload,
  carryOut,
  findOverall,
  ordersFor,
  reportedIn,
  reportsOf,
  resultKind,
} from '@shared/features/mass-change';
import { addComment } from '@shared/features/members';
import { addStandard } from '@shared/features/office';
import { activeSegments, changePatientPay } from '@shared/features/patient-pay';
import { digestOf } from '@shared/kernel/digest';
import { madeUpMemberNumber } from '@shared/sample';
import { beforeEach, describe, expect, it } from 'vitest';
import { officeCaseload, statewideCaseload } from '../../renderer/features/mass-change/caseloads';
import { addResident, amountsOf, mailLetters } from './casework';
import { causesAt, commentsAt, expectSettled, SILENCE, syncInTurn } from './stories';
import { withWorld } from './with-world';
import type { Desk } from './world';

const world = withWorld();
const MONTH = '2027-01';
/** $1,500 becomes $1,545 for each of three members. */
const rows = [1, 2, 3].map((place) => ({
  row: place + 1,
  value: { memberNumber: madeUpMemberNumber(place), ssa: 154_500 },
}));

let staff: Desk, alder: Desk, birch: Desk;
let ada: string, bea: string, cal: string;

beforeEach(async () => {
  [staff, alder, birch] = [
    await world().staff(),
    await world().office('Alder'),
    await world().office('Birch'),
  ];
  [ada, bea, cal] = [await addResident(alder, 1), await addResident(alder, 2), await addResident(birch, 3)];
  // To December 8.
  world().passDays(120);
  await syncInTurn(staff, alder, birch);
});

const statewide = (): Caseload => statewideCaseload(staff.client);

async function run(caseload: Caseload, options: Partial<Parameters<typeof carryOut>[2]> = {}) {
  const { orders } = ordersFor({ month: MONTH, provisional: false, rows }, await caseload.list('everyone'));
  return carryOut(orders, caseload, { isTrial: false, ...options });
}

const changesIn = async (...given: Parameters<typeof run>) =>
  (await run(...given)).filter(({ isChange }) => isChange).length;
const summaryOf = ({ store }: Desk, memberId: string) => store.snapshot().summaries.get(memberId);
const dueAt = (desk: Desk, memberId: string) => digestOf(summaryOf(desk, memberId), letterQueue).length;
const leftAt = (desk: Desk, memberId: string) =>
  digestOf(summaryOf(desk, memberId), memberTasks).filter(({ rule }) => rule === 'PP-31').length;

describe('PP-30 from headquarters', () => {
  it('a preview saves nothing, a run reaches every office with its notices, and a second changes nothing', async () => {
    expect(await changesIn(statewide(), { isTrial: true })).toBe(3);
    await alder.sync();
    expect(await amountsOf(alder, ada)).toEqual([1460]);

    expect([await changesIn(statewide()), await changesIn(statewide())]).toEqual([3, 0]);
    await syncInTurn(alder, birch);
    for (const [desk, memberId] of [
      [alder, ada],
      [alder, bea],
      [birch, cal],
    ] as const) {
      expect([await amountsOf(desk, memberId), dueAt(desk, memberId)]).toEqual([[1460, 1505], 1]);
      const { history } = await desk.store.view(memberId);
      expect(history.filter(({ entry }) => entry.name === 'massChange.apply')).toHaveLength(1);
      expect(await mailLetters(desk, memberId)).toHaveLength(1);
    }
    await syncInTurn(alder, birch);
    expectSettled(alder, birch);

    const heading = { month: MONTH, date: '2026-12-08', officeName: null, isPreview: false };
    const officesIn = async (caseload: Caseload) =>
      reportsOf(reportedIn(await caseload.list('reported'), MONTH), heading).recalculated.rows.map(
        ({ cells }) => cells[2],
      );
    expect(await officesIn(statewide())).toEqual(['Alder County', 'Alder County', 'Birch County']);
    expect(await officesIn(officeCaseload(birch.store))).toEqual(['Birch County']);
  });

  it('goes on after a reply is lost, and does nothing twice', async () => {
    staff.line = (send) => async (request) => {
      const answer = await send(request);
      return request.url.endsWith('/commands') ? SILENCE : answer;
    };
    await expect(run(statewide())).rejects.toThrow(SILENCE.reason);
    staff.line = (send) => send;
    expect(await changesIn(statewide())).toBe(1);
    await syncInTurn(alder, birch);
    expect([await amountsOf(alder, ada), await amountsOf(birch, cal)]).toEqual([
      [1460, 1505],
      [1460, 1505],
    ]);
  });
});

describe('PP-30 while an office is offline', () => {
  it('and runs the same file itself, there is one change, one notice and no conflict', async () => {
    await run(officeCaseload(alder.store));
    await mailLetters(alder, ada);
    await alder.must(addComment, { memberId: ada, text: 'Told the family.' });
    world().passDays(2);
    await run(statewide());
    await alder.sync();

    expectSettled(alder);
    const records = await alder.store.load(ada);
    expect([await amountsOf(alder, ada), records.all(resultKind).length]).toEqual([[1460, 1505], 1]);
    expect([dueAt(alder, ada), dueAt(alder, bea)]).toEqual([0, 1]);
    expect(flagsOf(records, LETTER_TYPES).size).toBe(0);
    expect(await commentsAt(alder, ada)).toEqual(['Told the family.']);
  });

  it('and has told a member another start date, a corrected notice falls due', async () => {
    await run(officeCaseload(alder.store));
    await mailLetters(alder, ada);
    world().passDays(16);
    await run(statewide());
    await alder.sync();

    expect(await causesAt(alder, ada)).toEqual([]);
    expect(activeSegments(await alder.store.load(ada)).at(-1).begin).toBe('2027-02-01');
    expect(await mailLetters(alder, ada)).toMatchObject([{ corrects: [expect.any(String)] }]);
  });

  it('POL-4 and has the standard that headquarters went without, its run is not set aside unseen', async () => {
    const { today } = alder.store.snapshot();
    const budget = { setting: 'CBC', ssa: 150_000, otherUnearned: 50_000 };
    await alder.must(changePatientPay, {
      memberId: ada,
      reason: 'AL',
      changed: today,
      reported: today,
      budget,
      provisional: true,
    });
    await mailLetters(alder, ada);
    await alder.sync();
    await alder.must(addStandard, {
      officeId: alder.store.officeId,
      name: 'cbc_maintenance_allowance',
      begin: '2027-01-01',
      end: '2027-12-31',
      value: 169_000,
      source: 'Made up for a test',
    });
    await run(officeCaseload(alder.store));
    const caseload = statewide();
    const { orders } = ordersFor({ month: MONTH, provisional: true, rows }, await caseload.list('everyone'));
    await carryOut(orders, caseload, { isTrial: false });
    await alder.sync();

    expect([await causesAt(alder, ada), await causesAt(alder, bea)]).toEqual([['clash'], []]);
    const [conflict] = (await alder.store.view(ada)).conflicts;
    await alder.must(applyMassChange, conflict.entry.input, { settles: conflict });
    expect((await amountsOf(alder, ada)).at(-1)).toBe(355);
  });

  it('and changes the same member, neither change is lost', async () => {
    const { today } = alder.store.snapshot();
    const budget = { setting: 'NF', ssa: 150_000, nonCoveredMedical: 10_000 };
    await alder.must(changePatientPay, {
      memberId: ada,
      reason: 'AL',
      changed: today,
      reported: today,
      budget,
    });
    await run(statewide());
    await alder.sync();

    const [conflict] = (await alder.store.view(ada)).conflicts;
    expect(conflict.objection.cause).toBe('clash');
    await alder.must(changePatientPay, conflict.entry.input, { settles: conflict });
    expect([await amountsOf(alder, ada), leftAt(alder, ada)]).toEqual([[1460, 1360], 1]);

    // The office has no file: the benefit came with the member's record.
    const caseload = officeCaseload(alder.store);
    const { orders } = ordersFor(
      { month: MONTH, provisional: false, rows: null },
      await caseload.list('everyone'),
    );
    await carryOut(orders, caseload, { isTrial: false });
    await alder.sync();
    expectSettled(alder);
    expect([await amountsOf(alder, ada), leftAt(alder, ada)]).toEqual([[1460, 1405], 0]);
  });
});

it('PP-30 a run in an office that is cut off goes on to the same result after a restart', async () => {
  const stop = new AbortController();
  const oneByOne = { ...officeCaseload(alder.store), step: 1 };
  expect(await changesIn(oneByOne, { signal: stop.signal, onProgress: () => stop.abort() })).toBe(1);
  await alder.restart();
  expect(await changesIn(officeCaseload(alder.store))).toBe(1);
  await run(officeCaseload(birch.store));
  const outcomeAt = async (desk: Desk, memberId: string) => [
    await amountsOf(desk, memberId),
    findOverall(await desk.store.load(memberId), MONTH),
  ];
  for (const memberId of [ada, bea])
    expect(await outcomeAt(alder, memberId)).toEqual(await outcomeAt(birch, cal));
});
