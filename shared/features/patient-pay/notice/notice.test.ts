import { textsOfBlock } from '@shared/letters/printed-text';
import { describe, expect, it } from 'vitest';
import type { Letter } from '../../letters';
import { correctCare, longTermCareOf } from '../../level-of-care';
import { undoDeath } from '../../members';
import { discharge, fitToCare, recordDeath, settle } from '..';
import { addressOn, Casework, cents, HELPING, KINDLY, MAPLE } from '../casework.fixture';
import { NOTICES } from './notices.fixture';

const textOf = ([letter]: Letter[]): string =>
  letter?.copies[0]?.blocks.flatMap(textsOfBlock).join(' ') ?? '';
const notified = (today: string): Casework => Casework.notified('2026-01-01', { ssa: 940 }).on(today);

function columnsOf({ copies }: Letter): string[] {
  const table = copies[0]?.blocks.findLast((block) => block.type === 'table');
  return table?.columns.slice(1).map(({ heading }) => heading.slice(5, 15)) ?? [];
}

describe('which notices are due', () => {
  it('PP-26: many entries give one notice, without what was voided', () => {
    const work = new Casework({ today: '2026-08-03', since: '2026-08-01' });
    for (const ssa of [777, 888, 940]) work.set('2026-08-01', { ssa });
    const letters = work.mail();
    expect([letters.length, work.due]).toEqual([1, undefined]);
    expect(textOf(letters)).not.toMatch(/777|888|Your income changed/);
  });

  it('PP-26: one for each provider, with three segments at most, in date order', () => {
    expect(NOTICES.split().map(({ providerId }) => providerId)).toEqual([HELPING, KINDLY]);
    expect(
      NOTICES.underpayment()
        .map(columnsOf)
        .map(({ length }) => length),
    ).toEqual([1, 3]);
    expect(NOTICES.credit().map(columnsOf)).toEqual([['11/01/2026', '01/01/2027', '02/01/2027']]);
    const long = new Casework({ today: '2026-08-03', since: '2026-08-01' });
    const newBills = [{ kind: 'old' as const, amount: cents(1200), isDocumented: true }];
    long.set(
      '2026-08-01',
      { ssa: 1500, keepsHome: 'returnExpected', premiums: [{ kind: 'medicareB', amount: 200 }] },
      { newBills },
    );
    expect(long.mail().map(columnsOf)).toEqual([['08/01/2026', '09/01/2026', '10/01/2026'], ['02/01/2027']]);
  });

  it('PP-26: a member hears when all of the patient pay is withdrawn', () => {
    const work = notified('2026-01-05');
    work.must(discharge, { date: '2026-01-01' });
    expect(textOf(work.mail())).toContain('You owe no patient pay from January 1, 2026 on.');
    expect(work.due).toBeUndefined();
  });

  it('PP-26: and when its first months are', () => {
    const work = notified('2026-06-05');
    const [{ id } = { id: '' }] = longTermCareOf(work.records);
    work.must(correctCare, { id, code: '1', providerId: MAPLE, begin: '2026-03-01' });
    work.must(fitToCare, {});
    expect(textOf(work.mail())).toContain(
      'You owe no patient pay from January 1, 2026 through February 28, 2026.',
    );
  });

  it('PP-24: a death that was taken back reaches no letter', () => {
    const work = notified('2026-06-05');
    work.must(recordDeath, { date: '2026-06-03' });
    work.must(undoDeath, { comment: 'Another member' });
    expect(work.due).toBeUndefined();
  });
});

describe('who gets a copy', () => {
  it.each([
    ['C', '3 Example Road'],
    ['E', '12 Example Lane'],
  ] as const)('PP-13: choice %s goes to %s', (mailTo, line1) => {
    const member = { mailTo, caseAddress: addressOn('3 Example Road') };
    const work = new Casework({ today: '2026-08-03', since: '2026-08-01', member });
    work.set('2026-08-01', { ssa: 940 });
    expect(work.mail()[0]?.copies).toMatchObject([{ addressee: { address: { line1 } } }]);
  });

  it('POL-63: with a spouse, the member, the representative and the spouse', () => {
    expect(NOTICES.family()[0]?.copies).toMatchObject([
      { addressee: { name: 'Ada Sample' } },
      {
        addressee: { name: 'Cora Sample' },
        blocks: expect.arrayContaining([opening('authorized representative')]),
      },
      { addressee: { name: 'Ben Sample' }, blocks: expect.arrayContaining([opening('you too may appeal')]) },
    ]);
  });

  function opening(words: string): unknown {
    return { type: 'paragraph', text: expect.stringContaining(words) };
  }
});

describe('what it says', () => {
  it.each([
    ['2026-12-21', 'January 25, 2027'],
    ['2026-12-14', 'January 19, 2027'],
    ['2026-08-01', 'September 8, 2026'],
  ])('POL-64 and example 15: a notice of %s can be appealed by %s', (today, deadline) => {
    const work = new Casework({ today, since: '2026-08-01' });
    work.set('2026-08-01', { ssa: 940 });
    expect(textOf(work.mail())).toContain(`You can appeal by ${deadline}.`);
  });

  it.each([
    ['2026-07-01', 'June 30, 2026'],
    ['2026-12-01', 'July 10, 2026'],
  ])('POL-66: an increase on %s is held off by an appeal by %s, never past the deadline', (begin, day) => {
    const work = notified('2026-06-05');
    work.set(begin, { ssa: 1040 });
    expect(textOf(work.mail())).toContain(`To hold off an increase, appeal by ${day}.`);
  });

  it('POL-62: cites the sections that apply to this member, and no others', () => {
    expect(textOf(NOTICES.medicallyNeedy())).toContain(
      'M1460.710, M1470.001, M1470.100, M1470.210, M1470.230 and M1470.610;',
    );
    expect(textOf(NOTICES.family())).toContain('M1470.001, M1470.100, M1470.210 and M1480.430;');
  });

  it('POL-41: does not promise to take a credit off months that will not come', () => {
    const work = notified('2026-10-05');
    work.change('2026-07-20', { ssa: 540 });
    work.must(discharge, { date: '2026-11-15' });
    expect(textOf(work.mail())).toContain(
      'We take $500.00 off your patient pay for November 2026. You are owed $700.00',
    );
  });

  it('POL-41: says so where the money has been repaid directly', () => {
    const work = notified('2026-10-05');
    work.change('2026-07-20', { ssa: 540 });
    work.must(discharge, { date: '2026-10-03' });
    work.must(settle, { what: 'refund', comment: 'By check' });
    expect(textOf(work.mail())).toContain('$1,200.00 too high in all. We have repaid $1,200.00 directly.');
  });

  it('POL-41: does not promise again what has been repaid', () => {
    const work = notified('2026-08-05');
    work.change('2026-07-20', { ssa: 840 });
    work.mail();
    work.on('2026-09-05').change('2026-07-20', { ssa: 740 });
    expect(textOf(work.mail())).toContain(
      '$300.00 too high in all. We take $200.00 off your patient pay for October 2026. That allows for earlier corrections',
    );
  });
});
