import { monthOf } from '@shared/kernel/calendar';
import type { Summary } from '@shared/kernel/digest';
import { describe, expect, it } from 'vitest';
import { memberCard } from '../members';
import { refusalsOf, refused } from '../office.fixture';
import {
  grantHardship,
  recordDeath,
  returnAssets,
  sharePenalty,
  takeOverPenalty,
  voidPenalty,
} from '../patient-pay';
import { cents } from '../patient-pay/casework.fixture';
import { type Mismatch, mismatchedShares, sharesCard } from '.';
import { gift, PenaltyCase, SPOUSE } from './penalty.fixture';

const TODAY = '2026-11-16';

/** POL example 17(a): September 1, 2026 through May 5, 2027. */
function penalized(): [PenaltyCase, { penaltyId: string }] {
  const work = new PenaltyCase();
  const penalty = work.record([gift(60_000)]);
  return [work.on(TODAY), penalty];
}

describe('POL-57: a return of assets', () => {
  it('in part is worked out again from the same start, and in full erases the penalty', () => {
    const [work, penalty] = penalized();
    work.must(returnAssets, { ...penalty, returned: TODAY, amount: cents(55_000) });
    expect(work.barred).toEqual(['2026-09-01..2026-09-21']);
    const tooMuch = work.run(returnAssets, { ...penalty, returned: TODAY, amount: cents(5000.01) });
    expect(refusalsOf(tooMuch)).toMatchObject([{ field: 'amount', offer: { values: { amount: null } } }]);
    work.must(returnAssets, { ...penalty, returned: TODAY, amount: null });
    expect(work.barred).toEqual([]);
  });

  it('never lengthens a penalty, though thirty days outlast February', () => {
    const work = new PenaltyCase({ since: '2026-02-01' });
    work.must(returnAssets, { ...work.record([gift(7324)]), returned: '2026-03-01', amount: cents(10) });
    expect(work.barred).toEqual(['2026-02-01..2026-02-28']);
  });

  it('draws a later penalty forward (POL-55)', () => {
    const [work, penalty] = penalized();
    work.record([gift(5000, '2024-01-01')]);
    work.must(returnAssets, { ...penalty, returned: TODAY, amount: cents(60_000 - 7324) });
    expect(work.periods).toEqual(['2026-09-01..2026-09-30', '2026-10-01..2026-10-21']);
  });
});

describe('POL-59: hardship', () => {
  it('cancels what was left on the day of the claim, once', () => {
    const [work, penalty] = penalized();
    const claim = { ...penalty, requested: '2026-10-20', granted: TODAY };
    work.must(grantHardship, claim);
    expect(work.barred).toEqual(['2026-09-01..2026-10-19']);
    expect(refused(work.run(grantHardship, claim))).toEqual(['POL-59']);
  });

  it('cannot be claimed after the last day', () => {
    const [work, penalty] = penalized();
    const claim = { ...penalty, requested: '2027-05-06', granted: '2027-06-01' };
    expect(refused(work.on('2027-06-01').run(grantHardship, claim))).toEqual(['POL-59 requested']);
  });
});

describe('a mistake', () => {
  it('is taken back alone, or with its whole penalty', () => {
    const [work, penalty] = penalized();
    const comment = 'Wrong member.';
    work.must(returnAssets, { ...penalty, returned: TODAY, amount: null });
    work.must(voidPenalty, { ...penalty, what: 'lastEvent', comment });
    expect(work.barred).toEqual(['2026-09-01..2027-05-05']);
    expect(refused(work.run(voidPenalty, { ...penalty, what: 'lastEvent', comment }))).toEqual([
      'INPUT what',
    ]);
    expect(refused(work.run(voidPenalty, penalty))).toEqual(['INPUT comment']);
    work.must(voidPenalty, { ...penalty, comment });
    expect([work.barred, work.penaltyDue]).toEqual([[], undefined]);
    expect(refused(work.run(voidPenalty, { ...penalty, comment }))).toEqual(['INPUT']);
  });
});

describe('POL-58: spouses', () => {
  function mismatches(...both: PenaltyCase[]): Mismatch[] {
    const summaries = both.map(({ records, standards }, place): [string, Summary] => {
      const outlook = { month: monthOf(TODAY), standards };
      const digests = [memberCard, sharesCard].map(({ name, compute }) => [name, compute(records, outlook)]);
      const subject = ['ada', 'abe'][place] ?? '';
      return [subject, { subject, stamp: '', digests: Object.fromEntries(digests) }];
    });
    return mismatchedShares(new Map(summaries));
  }

  function takeOver(taker: PenaltyCase, ...both: PenaltyCase[]): void {
    const share = mismatches(...both)[0]?.toRecord;
    if (!share) throw new Error('No share is waiting');
    taker.must(takeOverPenalty, share);
    expect(mismatches(...both)).toEqual([]);
  }

  /** The 171 days from November 16 are shared. */
  function shared(): [PenaltyCase, PenaltyCase, { penaltyId: string }] {
    const [ada, penalty] = penalized();
    const abe = new PenaltyCase({
      today: TODAY,
      since: TODAY,
      member: { firstName: 'Abe', number: SPOUSE.number },
    });
    ada.must(sharePenalty, { ...penalty, spouse: SPOUSE, begin: TODAY, part: 'half' });
    takeOver(abe, ada, abe);
    return [ada, abe, penalty];
  }

  it('share what is left, with the odd day to the one penalized first', () => {
    const [ada, abe] = shared();
    expect([ada.barred, abe.barred]).toEqual([['2026-09-01..2027-02-09'], ['2026-11-16..2027-02-08']]);
  });

  it('both gain from a return', () => {
    const [ada, abe, penalty] = shared();
    ada.must(returnAssets, { ...penalty, returned: TODAY, amount: cents(60_000 - 4 * 7324) });
    takeOver(abe, ada, abe);
    expect([ada.periods, abe.periods]).toEqual([['2026-09-01..2026-12-08'], ['2026-11-16..2026-12-08']]);
    ada.must(returnAssets, { ...penalty, returned: TODAY, amount: null });
    expect(mismatches(ada, abe)).toMatchObject([{ memberId: 'abe', toRecord: null }]);
  });

  it('leave all that remains to the survivor', () => {
    const [ada, abe] = shared();
    abe.on('2027-02-01').must(recordDeath, { date: '2027-01-29' });
    expect(abe.penaltyTasks).toEqual([expect.stringMatching(/^POL-58 .*January 30, 2027.*Ada Sample/)]);
    const spouse = { name: 'Ada Sample', number: '000000000018' };
    const penaltyId = abe.standings[0]?.penalty.id ?? '';
    abe.must(sharePenalty, { penaltyId, spouse, begin: '2027-01-30', part: 'all' });
    takeOver(ada.on('2027-02-01'), ada, abe);
    expect([ada.barred, abe.penaltyTasks]).toEqual([['2026-09-01..2027-02-19'], []]);
  });

  it('refuses a day outside the penalty, the member as spouse, and a spouse who is not in care', () => {
    const [ada, penalty] = penalized();
    const share = { spouse: SPOUSE, begin: TODAY, part: 'all' } as const;
    const self = { ...SPOUSE, number: '000000000018' };
    expect(refused(ada.run(sharePenalty, { ...penalty, ...share, begin: '2027-05-06' }))).toEqual([
      'POL-58 begin',
    ]);
    expect(refused(ada.run(sharePenalty, { ...penalty, ...share, spouse: self }))).toEqual([
      'POL-58 spouse.number',
    ]);
    const atHome = new PenaltyCase({ care: null });
    expect(refused(atHome.run(takeOverPenalty, { ...share, end: '2027-05-05' }))).toEqual(['POL-58 begin']);
  });
});
