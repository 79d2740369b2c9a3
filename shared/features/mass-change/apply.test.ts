import { describe, expect, it } from 'vitest';
import { refused } from '../office.fixture';
import { discharge, setPatientPay } from '../patient-pay';
import { budget, Casework, WAIVER } from '../patient-pay/casework.fixture';
import { applyMassChange, findOverall } from '.';
import {
  addFigure,
  changesNothing,
  cola,
  MONTH,
  reasonsOf,
  standardsOnly,
  tasksOf,
} from './mass-change.fixture';

const inFacility = (): Casework => Casework.notified('2026-06-01', { ssa: 1000 });
const onWaiver = (): Casework =>
  Casework.notified('2026-06-01', { setting: 'CBC', ssa: 2000 }, { care: WAIVER });

describe('PP-30 a new benefit', () => {
  it('raises the amount from January, and makes a notice due', () => {
    const work = inFacility().on('2026-12-10');
    expect(cola(work, 1030)).toMatchObject({
      benefit: { was: 100_000, now: 103_000 },
      recalculation: { from: '2027-01', was: 96_000, now: 99_000, credit: 0, isProvisional: false },
      holdups: [],
    });
    expect(work.totals('2026-12', '2027-02')).toEqual([960, 990, 990]);
    expect(work.segments.at(-1)?.terms.reason).toBe('IN');
    expect(work.due).toBeDefined();
    expect(changesNothing(work, 1030)).toBe(true);
  });

  it.each([
    ['2026-12-21', [990, 990, 990]],
    ['2026-12-24', [960, 990, 990]],
    ['2027-01-25', [960, 960, 990]],
  ])('POL-42 run on %s, it rises no sooner than the notice allows', (day, totals) => {
    const work = inFacility().on(day);
    cola(work, 1030);
    expect(work.totals('2027-01', '2027-03')).toEqual(totals);
    expect(changesNothing(work, 1030)).toBe(true);
  });

  it('POL-41 a late run repays a fall', () => {
    const work = inFacility().on('2027-02-05');
    expect(cola(work, 980)?.recalculation).toMatchObject({ from: '2027-03', now: 94_000, credit: 4000 });
    expect(work.totals('2027-01', '2027-04')).toEqual([960, 960, 900, 940]);
    expect(changesNothing(work, 980)).toBe(true);
  });

  it('keeps each of several coming budgets', () => {
    const work = inFacility().on('2026-12-01');
    work.set('2027-02-01', { ssa: 1000, nonCoveredMedical: 200 }, { end: '2027-03-31' });
    work.mail();
    cola(work.on('2026-12-10'), 1030);
    expect(work.totals('2027-01', '2027-04')).toEqual([990, 790, 790, 990]);
  });

  it('leaves a member whose January benefit a worker has entered', () => {
    const work = inFacility().on('2026-12-05');
    work.change('2027-01-01', { ssa: 1030 }, { reported: '2026-12-05' });
    work.mail();
    const { segments } = work;
    expect(cola(work.on('2026-12-10'), 1030)).toMatchObject({
      benefit: { was: 100_000, now: 103_000 },
      recalculation: null,
      holdups: [],
    });
    expect(work.segments).toEqual(segments);
    expect(work.due).toBeUndefined();
  });

  it("raises a benefit that changed in December, since that is still last year's", () => {
    const work = inFacility().on('2026-12-05');
    work.change('2026-12-01', { ssa: 1100 });
    expect(cola(work, 1133)?.benefit).toEqual({ was: 110_000, now: 113_300 });
    expect(work.totals('2027-01')).toEqual([1093]);
  });

  it.each([1500, 0])("does not undo a worker's news of a benefit of %d", (ssa) => {
    const work = inFacility().on('2026-12-05');
    work.set('2027-03-01', { ssa });
    expect(cola(work, 1030)?.holdups).toMatchObject([{ reason: 'otherBenefit', from: '2027-03' }]);
    expect(work.totals('2027-01', '2027-03')).toEqual([990, 990, Math.max(0, ssa - 40)]);
  });

  it('a second run changes what has been entered since on the old benefit, and takes a corrected file', () => {
    const work = inFacility().on('2026-12-05');
    cola(work, 1030);
    work.change('2026-12-05', { ssa: 1000, otherUnearned: 100 });
    cola(work, 1030);
    expect(work.totals('2027-01')).toEqual([1090]);
    cola(work, 1025);
    expect(findOverall(work.records, MONTH)).toMatchObject({
      benefit: { was: 100_000, now: 102_500 },
      recalculation: { was: 96_000, now: 108_500 },
    });
  });

  it('POL-42 a second run postpones an increase whose notice did not go out in time', () => {
    const work = inFacility().on('2026-12-18');
    cola(work, 1030);
    expect(work.on('2026-12-28').issue().ok).toBe(false);
    expect(cola(work, 1030)?.recalculation).toMatchObject({ from: '2027-02', was: 96_000, now: 99_000 });
    expect(work.totals('2027-01', '2027-02')).toEqual([960, 990]);
    expect(changesNothing(work, 1030)).toBe(true);
    expect(work.issue().ok).toBe(true);
  });

  it('lists a member whose budget has gone back to the old benefit, until it is put right', () => {
    const work = inFacility().on('2026-12-05');
    cola(work, 1030);
    expect(tasksOf(work)).toEqual([]);
    work.change('2026-12-05', { ssa: 1000, otherUnearned: 100 });
    expect(tasksOf(work)).toEqual([expect.stringMatching(/\$1,030.00 from January 2027.*\$1,000.00/)]);
    cola(work, 1030);
    expect(tasksOf(work)).toEqual([]);
  });

  it('is for January, within reach, and for supervisors', () => {
    const work = inFacility().on('2026-12-05');
    expect(refused(work.run(applyMassChange, { month: '2027-02', ssa: 1 }))).toEqual(['PP-30 month']);
    expect(refused(work.run(applyMassChange, { month: '2028-01', ssa: 1 }))).toEqual(['PP-8 month']);
    expect(refused(work.as('worker').run(applyMassChange, { month: '2027-01' }))).toEqual(['PERMISSION']);
  });
});

describe('PP-30 new standards', () => {
  it('recalculates whom they concern, and passes over the others', () => {
    const [waiver, facility] = [onWaiver().on('2026-12-10'), inFacility().on('2026-12-10')];
    for (const work of [waiver, facility]) addFigure(work, 1700);
    expect(standardsOnly(waiver)?.recalculation).toMatchObject({ from: '2027-01', was: 35_900, now: 30_000 });
    expect(waiver.segments.at(-1)?.terms.reason).toBe('AL');
    expect(standardsOnly(facility)).toBeNull();
    expect(facility.office.log.at(-1)?.changes).toEqual([]);
  });

  it.each(['2026-12-24', '2027-01-10'])(
    'with a file on %s, January is not lowered on the old benefit',
    (day) => {
      const work = onWaiver().on(day);
      addFigure(work, 1690);
      cola(work, 2060);
      expect(work.totals('2027-01', '2027-02')).toEqual([359, 370]);
      expect(work.tasks.map(({ rule }) => rule)).toEqual(['PP-25']);
      expect(changesNothing(work, 2060)).toBe(true);
    },
  );

  it('a late run that repays January leaves nothing to recalculate on the old benefit', () => {
    const work = onWaiver().on('2027-01-10');
    addFigure(work, 1700);
    cola(work, 2030);
    expect(work.totals('2027-01', '2027-03')).toEqual([359, 301, 330]);
    expect(work.tasks.map(({ rule }) => rule)).toEqual(['PP-25']);
  });

  it('POL-4 lists a member whose standard is missing, and needs no file once it has come', () => {
    const work = onWaiver().on('2026-12-10');
    const { holdups = [] } = cola(work, 2060) ?? {};
    expect(holdups).toMatchObject([
      { reason: 'missingStandard', detail: expect.stringMatching(/January 2027/) },
    ]);
    expect(work.due).toBeUndefined();
    addFigure(work, 1690);
    expect(standardsOnly(work)).toMatchObject({ recalculation: { now: 37_000 }, holdups: [] });
  });

  it('POL-4 goes ahead provisionally when asked, and firms the amount up later', () => {
    const work = onWaiver().on('2026-12-24');
    expect(cola(work, 2060, { provisional: true })).toMatchObject({
      recalculation: { from: '2027-02', now: 41_900, isProvisional: true },
      holdups: [],
    });
    expect(changesNothing(work, 2060)).toBe(true);
    work.mail();
    addFigure(work.on('2027-01-05'), 1690);
    standardsOnly(work);
    expect(findOverall(work.records, MONTH)?.recalculation).toMatchObject({
      was: 35_900,
      now: 37_000,
      isProvisional: false,
    });
    expect(work.totals('2027-01', '2027-03')).toEqual([359, 370, 370]);
  });
});

describe('PP-31', () => {
  const overridden = (end?: string): Casework => {
    const work = inFacility().on('2026-11-02');
    const terms = {
      reason: 'OT',
      comment: 'Agreed.',
      override: 50_000,
      budget: budget({ ssa: 1000 }),
    } as const;
    work.must(setPatientPay, { ...terms, begin: '2026-12-01', end });
    return work;
  };
  const discharged = (): Casework => {
    const work = inFacility().on('2026-11-20');
    work.must(discharge, { date: '2026-11-20' });
    return work;
  };
  const since = '2026-06-01';

  it.each<[string, () => Casework]>([
    ['overridden', overridden],
    [
      'medicallyNeedy',
      () => Casework.notified(since, { ssa: 1000, medicallyNeedy: true, medicaidRate: 6000 }),
    ],
    ['typedAllowance', () => Casework.notified(since, { ssa: 1000, spousalAllowance: 300 })],
    ['typedAllowance', () => Casework.notified(since, { ssa: 1000, familyAllowance: 100 })],
    ['duallyEntitled', () => Casework.notified(since, { ssa: 1000 }, { member: { dualEntitlement: true } })],
    ['ended', discharged],
    ['ended', () => new Casework({ today: since, since })],
  ])('leaves a member unchanged, and says why: %s', (reason, open) => {
    const work = open().on('2026-12-10');
    const { segments } = work;
    const upshot = cola(work, 1030, { provisional: true });
    expect([reasonsOf(upshot), upshot?.recalculation]).toEqual([[reason], null]);
    expect(work.segments).toEqual(segments);
    expect(changesNothing(work, 1030)).toBe(true);
  });

  it('keeps a member who was left on Today, until a worker has dealt with the benefit', () => {
    const work = Casework.notified(since, { ssa: 1000, spousalAllowance: 300 }).on('2026-12-10');
    cola(work, 1030);
    expect(tasksOf(work)).toEqual([expect.stringMatching(/allowance is typed/)]);
    work.change('2027-01-01', { ssa: 1030, spousalAllowance: 290 }, { reported: '2026-12-10' });
    expect(tasksOf(work)).toEqual([]);
  });

  it('recalculates an allowance that was worked out from facts', () => {
    const work = Casework.notified('2025-08-01', { ssa: 2500, spouse: { income: 2000 } }).on('2025-12-10');
    const [was] = work.totals('2026-01');
    const upshot = work.must(applyMassChange, { month: '2026-01', ssa: 257_000 });
    expect([reasonsOf(upshot), work.totals('2026-01')]).toEqual([[], [(was ?? 0) + 70]]);
    expect(work.segments.at(-1)?.terms.budget.spouse?.income).toBe(200_000);
  });

  it('recalculates the months after an override ends', () => {
    const work = overridden('2027-01-31').on('2026-12-10');
    expect(reasonsOf(cola(work, 1030))).toEqual(['overridden']);
    expect(work.totals('2027-01', '2027-02')).toEqual([500, 990]);
  });

  it('lists a member with Social Security whom the file leaves out, until the benefit is entered', () => {
    const work = inFacility().on('2026-12-10');
    expect(reasonsOf(standardsOnly(work, { isMissingFromFile: true }))).toEqual(['notInFile']);
    expect(reasonsOf(standardsOnly(work))).toEqual(['notInFile']);
    work.change('2026-12-10', { ssa: 1030 });
    expect(reasonsOf(standardsOnly(work))).toEqual([]);
    const without = Casework.notified(since, { otherUnearned: 500 }).on('2026-12-10');
    expect(standardsOnly(without, { isMissingFromFile: true })).toBeNull();
  });
});
