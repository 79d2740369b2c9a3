import { describe, expect, it } from 'vitest';
import { admit, correctCare, longTermCareOf } from '../../level-of-care';
import { addEligibility, getMember, undoDeath, updateMember } from '../../members';
import { providerKind, updateProvider } from '../../providers';
import { discharge, fitToCare, recordDeath, segmentKind, voidPatientPay } from '..';
import { addressOn, Casework, cents, MAPLE, OAK, QUIET, refusalOf, WAIVER } from '../casework.fixture';

describe.each(['2012', '2026'])('setting patient pay in %s', (year) => {
  const day = (date: string): string => `${year}-${date}`;
  const admitted = (since = '01-01'): Casework => new Casework({ today: day('06-10'), since: day(since) });
  /** Told of $900 from January. */
  const notified = (): Casework => Casework.notified(day('01-01'), { ssa: 940 }).on(day('06-10'));

  it('PP-1, PP-21, POL-2: a part of a month has the whole amount, and a month outside has none', () => {
    const work = admitted('03-29');
    work.set(day('03-29'), { ssa: 940 }, { end: day('04-02') });
    expect(work.totals(day('02'), day('05'))).toEqual([null, 900, 900, null]);
  });

  it('PP-1: a month is charged once, though care begins again in it', () => {
    const work = notified();
    work.must(discharge, { date: day('06-03') });
    work.must(admit, { code: '1', providerId: OAK, begin: day('06-08') });
    const offer = refusalOf(work.set(day('06-08'), { ssa: 840 }, { reason: 'IA' }))?.offer;
    expect(offer).toMatchObject({ values: { shareFirstMonth: true } });
    work.set(day('06-08'), { ssa: 840 }, { reason: 'IA', shareFirstMonth: true });
    expect(work.totals(day('06'), day('07'))).toEqual([900, 800]);
  });

  it('PP-21: refuses an end before the beginning', () => {
    expect(refusalOf(admitted().set(day('03-01'), { ssa: 940 }, { end: day('02-28') }))?.rule).toBe('PP-21');
  });

  it('PP-4, POL-32: an override needs a reason, stays within the rate, and keeps the calculated figure', () => {
    const work = admitted();
    const set = (override: number, comment: string) =>
      work.set(day('01-01'), { ssa: 940, medicaidRate: 1000 }, { override: cents(override), comment });
    expect(refusalOf(set(10, ''))?.rule).toBe('PP-4');
    expect(refusalOf(set(1000.01, 'Ordered'))?.rule).toBe('POL-32');
    set(0, 'Ordered');
    expect(work.segments).toMatchObject([{ amount: 0, terms: { worksheet: { patientPay: 90000 } } }]);
  });

  it('PP-5, PP-7: a change voids the old segment, replaces what it covers and keeps the rest', () => {
    const work = notified();
    const [old] = work.segments;
    work.set(day('07-01'), { ssa: 840 }, { end: day('07-31') });
    expect(work.totals(day('06'), day('08'))).toEqual([900, 800, 900]);
    expect(work.records.all(segmentKind)).toHaveLength(4);
    expect(work.records.all(segmentKind)[0]).toEqual({
      ...old,
      voided: expect.objectContaining({ day: day('06-10') }),
    });
  });

  it('PP-7: refuses a first determination over an active segment', () => {
    expect(refusalOf(notified().set(day('08-01'), { ssa: 840 }, { reason: 'IA' }))?.rule).toBe('PP-7');
  });

  it('PP-8: begins within twelve months either way, and may shorten an older segment', () => {
    const shifted = (years: number, date: string): string => `${Number(year) + years}-${date}`;
    const work = new Casework({ today: day('06-10'), since: shifted(-2, '01-01') });
    expect(refusalOf(work.set(shifted(-1, '05-01'), { ssa: 940 }))?.rule).toBe('PP-8');
    expect(work.set(shifted(-1, '06-01'), { ssa: 940 }).ok).toBe(true);
    expect(refusalOf(work.set(shifted(1, '07-01'), { ssa: 840 }))?.rule).toBe('PP-8');
    expect(work.set(shifted(1, '06-01'), { ssa: 840 }).ok).toBe(true);
    expect(work.on(day('12-01')).set(day('12-01'), { ssa: 740 }).ok).toBe(true);
  });

  it('PP-9: begins on the first, or on the day that care begins', () => {
    const work = admitted('03-12');
    expect(refusalOf(work.set(day('03-13'), { ssa: 940 }))?.rule).toBe('PP-9');
    expect(work.set(day('03-12'), { ssa: 940 }).ok).toBe(true);
    expect(refusalOf(work.set(day('04-01'), { ssa: 840 }, { end: day('04-15') }))).toMatchObject({
      rule: 'PP-9',
      offer: { values: { end: day('04-30') } },
    });
  });

  it('PP-10: lies within eligibility and care, and ends before the day of death', () => {
    const work = admitted('03-01');
    expect(refusalOf(work.set(day('02-01'), { ssa: 940 }))).toMatchObject({
      rule: 'PP-10',
      offer: { values: { begin: day('03-01') } },
    });
    const notInCare = new Casework({ today: day('06-10'), since: day('03-01'), care: null });
    expect(refusalOf(notInCare.set(day('03-01'), { ssa: 940 }))?.message).toContain(
      'No long-term level of care',
    );
    work.must(recordDeath, { date: day('06-05') });
    expect(refusalOf(work.set(day('03-01'), { ssa: 940 }, { end: day('06-05') }))?.rule).toBe('PP-10');
    expect(work.set(day('03-01'), { ssa: 940 }, { end: day('06-04') }).ok).toBe(true);
  });

  it.each([
    ...'005 006 007 008 009 012 032 052 080 023 043 053 055 056 063'
      .split(' ')
      .map((code) => ['PP-11', code]),
    ['POL-6', '059'],
    ['POL-6', '100'],
  ])('%s: aid category %s has no patient pay', (rule, aidCategory) => {
    const work = new Casework({ today: day('06-10'), since: day('01-01'), aidCategory });
    expect(refusalOf(work.set(day('01-01'), { ssa: 940 }))?.rule).toBe(rule);
  });

  it('PP-12: the provider comes from the level of care, and must be on file and active', () => {
    const work = admitted();
    const oak = work.records.get(providerKind, OAK);
    work.office.must(updateProvider, { ...oak, active: false, fields: ['active'] });
    for (const providerId of [OAK, work.office.newId()]) {
      expect(refusalOf(work.set(day('01-01'), { ssa: 940 }, { providerId }))?.rule).toBe('PP-12');
    }
    work.set(day('01-01'), { ssa: 940 });
    expect(work.segments[0]?.providerId).toBe(MAPLE);
  });

  it('PP-12: a hospice is the provider while it is in force', () => {
    const work = admitted();
    work.must(admit, { code: 'D', providerId: QUIET, begin: day('04-01') });
    expect(refusalOf(work.set(day('04-01'), { ssa: 940 }, { providerId: MAPLE }))?.rule).toBe('PP-12');
    work.set(day('01-01'), { ssa: 940 });
    expect(work.segments.map(({ providerId }) => providerId)).toEqual([MAPLE, QUIET]);
  });

  it('POL-6: hospice outside a facility has no patient pay', () => {
    const work = new Casework({
      today: day('06-10'),
      since: day('01-01'),
      care: { code: 'D', providerId: QUIET },
    });
    expect(refusalOf(work.set(day('01-01'), { setting: 'CBC', ssa: 1940 }))?.rule).toBe('POL-6');
  });

  it('PP-3: doubts a setting that the level of care does not have', () => {
    expect(admitted().set(day('01-01'), { setting: 'CBC', ssa: 1940 })).toMatchObject({
      warnings: [{ rule: 'PP-3' }],
    });
  });

  it('PP-13: mail goes to a representative only while one is on file', () => {
    const representative = {
      name: 'Cora Sample',
      effective: day('01-01'),
      address: addressOn('9 Example Court'),
    };
    const work = new Casework({
      today: day('06-10'),
      since: day('01-01'),
      member: { representative, mailTo: 'A' },
    });
    const { id: _id, deathDate: _died, mergedInto: _merged, ...member } = getMember(work.records);
    const removal = work.run(updateMember, { ...member, representative: null, fields: ['representative'] });
    expect(refusalOf(removal)?.rule).toBe('PP-13');
    work.set(day('01-01'), { ssa: 940 });
    expect(work.mail()[0]?.copies).toMatchObject([{ addressee: { name: 'Cora Sample' } }]);
  });

  it('PP-14: refuses one cent more for a past or the current month, and offers the first day allowed', () => {
    for (const begin of ['03-01', '06-01']) {
      expect(refusalOf(notified().set(day(begin), { ssa: 940.01 }))).toMatchObject({
        rule: 'PP-14',
        offer: { values: { begin: day('07-01') } },
      });
    }
  });

  it('PP-14: a break in care or eligibility that is entered later does not lift the 10 days', () => {
    const lateStart = notified();
    const [{ id } = { id: '' }] = longTermCareOf(lateStart.records);
    lateStart.must(correctCare, { id, code: '1', providerId: MAPLE, begin: day('03-01') });
    const gap = notified();
    gap.must(addEligibility, { aidCategory: '023', begin: day('02-01'), end: day('02-28') });
    gap.must(fitToCare, {});
    for (const work of [lateStart, gap]) {
      expect(refusalOf(work.set(day('05-01'), { ssa: 1000 }))?.rule).toBe('PP-14');
    }
  });

  it('PP-14: nor does a death entered by mistake, though its notice went out', () => {
    const work = notified();
    work.must(recordDeath, { date: day('04-01') });
    work.mail();
    work.must(undoDeath, { comment: 'Another member' });
    const [{ id } = { id: '' }] = longTermCareOf(work.records);
    work.must(correctCare, { id, code: '1', providerId: MAPLE, begin: day('01-01') });
    expect(refusalOf(work.set(day('04-01'), { ssa: 1000 }, { reason: 'IA' }))?.rule).toBe('PP-14');
    expect(work.set(day('04-01'), { ssa: 940 }, { reason: 'IA' }).ok).toBe(true);
    expect(work.segments.map(({ ending }) => ending)).toEqual([null, null]);
  });

  it('PP-14: nor does a void that left the month empty', () => {
    const work = notified();
    work.set(day('05-01'), { ssa: 940 });
    work.must(voidPatientPay, { segmentIds: work.segments.slice(1).map(({ id }) => id) });
    work.set(day('04-01'), { ssa: 940 }, { end: day('04-30') });
    work.mail();
    expect(refusalOf(work.set(day('05-01'), { ssa: 1000 }))?.rule).toBe('PP-14');
  });

  it('POL-42: a first determination after a month away is no increase', () => {
    const work = notified();
    work.must(discharge, { date: day('03-20') });
    work.must(admit, { code: '1', providerId: OAK, begin: day('05-05') });
    work.set(day('05-05'), { ssa: 1040 }, { reason: 'IA' });
    expect(work.totals(day('03'), day('05'))).toEqual([900, null, 1000]);
    expect(work.issue().ok).toBe(true);
  });

  it('POL-42: nor is going back to the notified amount before the lower one begins', () => {
    const work = notified();
    work.set(day('07-01'), { ssa: 540 });
    work.mail();
    work.on(day('06-28'));
    expect(refusalOf(work.set(day('07-01'), { ssa: 940.01 }))?.rule).toBe('PP-14');
    expect(work.set(day('07-01'), { ssa: 940 }).ok).toBe(true);
    expect(work.issue().ok).toBe(true);
  });

  it('PP-15: lowers the current month, and not the one before', () => {
    expect(refusalOf(notified().set(day('05-01'), { ssa: 939.99 }))?.rule).toBe('PP-15');
    expect(notified().set(day('06-01'), { ssa: 840 }).ok).toBe(true);
  });

  it('PP-15, POL-43: lowers past months from the one after a move to a waiver', () => {
    const work = notified();
    work.must(admit, { ...WAIVER, begin: day('03-10') });
    expect(refusalOf(work.set(day('03-01'), { setting: 'CBC', ssa: 940 }))?.rule).toBe('PP-15');
    work.set(day('04-01'), { setting: 'CBC', ssa: 940 });
    expect(work.totals(day('03'), day('04'))).toEqual([900, 0]);
  });

  it('PP-16: what has not been notified moves either way', () => {
    const work = admitted();
    for (const ssa of [940, 1940, 140]) expect(work.set(day('01-01'), { ssa }).ok).toBe(true);
    work.mail();
    expect(work.set(day('02-01'), { ssa: 141 }).ok).toBe(false);
  });

  it.each([
    ['PP-17', 'OT'],
    ['PP-17', 'RV'],
    ['PP-18', 'RCD'],
    ['PP-18', 'ROT'],
    ['PP-19', 'VO'],
  ] as const)('%s: refuses the reason %s from a supervisor who gives no explanation', (rule, reason) => {
    expect(refusalOf(notified().set(day('08-01'), { ssa: 840 }, { reason }))?.rule).toBe(rule);
  });

  it('PP-18, POL-43: headquarters lowers a past month, and cannot raise one', () => {
    const work = notified().as('headquarters');
    expect(refusalOf(work.set(day('02-01'), { ssa: 941 }, { reason: 'ROT' }))?.rule).toBe('PP-14');
    work.set(day('02-01'), { ssa: 840 }, { reason: 'ROT' });
    expect(work.totals(day('01'), day('02'))).toEqual([900, 800]);
  });

  it('PP-20, POL-29: home maintenance stops with the sixth month, counting that of the admission', () => {
    const facts = { ssa: 940, homeMaintenance: 300 };
    expect(admitted('03-29').set(day('03-29'), facts, { end: day('08-31') }).ok).toBe(true);
    const work = admitted('03-29');
    expect(refusalOf(work.set(day('03-29'), facts, { end: day('09-01') }))).toMatchObject({
      rule: 'PP-20',
      offer: { values: { endHomeMaintenance: true } },
    });
    work.set(day('03-29'), facts, { endHomeMaintenance: true });
    expect(work.timeline).toEqual([
      `${day('03-29')}..${day('08-31')} Maple 600.00`,
      `${day('09-01')}.. Maple 900.00`,
    ]);
  });
});

it.each([
  ['2012-06-15', '2012-07-01'],
  ['2012-06-16', '2012-08-01'],
  ['2023-09-16', '2023-11-01'],
  ['2023-10-16', '2023-11-01'],
  ['2026-02-18', '2026-03-01'],
  ['2026-02-19', '2026-04-01'],
  ['2026-12-21', '2027-01-01'],
  ['2026-12-22', '2027-02-01'],
])('PP-14, POL-42 and example 14: an increase entered on %s starts on %s', (today, begin) => {
  const since = `${today.slice(0, 4)}-01-01`;
  const work = Casework.notified(since, { ssa: 940 }).on(today);
  expect(refusalOf(work.set(since, { ssa: 1040 }))?.offer).toMatchObject({ values: { begin } });
  expect(work.set(begin, { ssa: 1040 }).ok).toBe(true);
  expect(work.issue().ok).toBe(true);
});

it('PP-6: splits where a standard moves the amount, up to next month', () => {
  const timeline = (today: string, ssa: number): string[] => {
    const work = new Casework({ today, since: '2025-10-01', care: WAIVER });
    work.set('2025-10-01', { setting: 'CBC', ssa });
    return work.timeline;
  };
  expect(timeline('2025-12-01', 2000)).toEqual([
    '2025-10-01..2025-12-31 Helping 404.00',
    '2026-01-01.. Helping 359.00',
  ]);
  expect(timeline('2025-11-30', 2000)).toEqual(['2025-10-01.. Helping 404.00']);
  expect(timeline('2025-12-01', 900)).toEqual(['2025-10-01.. Helping 0.00']);
});

it("POL-4: next year's missing figure does not hold up December's work", () => {
  const work = new Casework({ today: '2012-12-05', since: '2012-12-01', care: WAIVER });
  expect(work.set('2012-12-01', { setting: 'CBC', ssa: 2000 })).toMatchObject({
    result: { notes: [{ rule: 'POL-4' }] },
  });
  expect(work.on('2013-01-02').tasks).toContainEqual(expect.objectContaining({ rule: 'POL-4' }));
});
