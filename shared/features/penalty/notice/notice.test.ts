import { describe, expect, it } from 'vitest';
import { grantHardship, returnAssets, sharePenalty, takeOverPenalty, voidPenalty } from '../../patient-pay';
import { addressOn, cents, WAIVER } from '../../patient-pay/casework.fixture';
import { penaltyKind, penaltyNotice } from '..';
import { gift, PenaltyCase, SPOUSE } from '../penalty.fixture';
import { expectToSay, printed } from './printed.fixture';

describe('POL-60, POL-62: the penalty notice', () => {
  it('gives an applicant the dates, the working of POL example 17, the other coverage and the rights', async () => {
    const work = new PenaltyCase({
      member: { spouse: { name: 'Abe Sample', address: addressOn('3 Mock Row') } },
    });
    work.record([
      gift(60_000),
      gift(900, '2024-12-20'),
      gift(8000, '2023-02-01', { exemption: 'disabledChild' }),
    ]);
    const letter = work.mailPenalty();
    const text = await expectToSay(
      letter,
      'Medicaid will not pay for your long-term care from September 1, 2026 through May 5, 2027.',
      'On May 12, 2025, you or your spouse gave away assets (money or property), or sold them for less than they were worth. We count $60,000.00',
      'You are covered for other Medicaid services from September 1, 2026 on.',
      'Getting part back can shorten the penalty.',
      'Exempt: to a blind or disabled child.',
      'Gifts of 2024 that are ignored − $900.00',
      '$60,000.00 ÷ $7,324.00, which leaves $1,408.00.',
      '$1,408.00 ÷ $236.26 a day',
      'Whole months of penalty 8',
      'Further days of penalty 5',
      'M1450.630',
      'You can appeal by October 20, 2026.',
      'expedited',
    );
    expect(text).not.toMatch(/10-day notice|20-88\.02/);
    expect([letter.copies.length, work.penaltyDue]).toEqual([2, undefined]);
  });

  it('warns a current member, and says which days are referred and how to keep payment going', async () => {
    const work = PenaltyCase.current('2026-06-10');
    work.record([gift(60_000, '2026-03-12')]);
    await expectToSay(
      work.mailPenalty(),
      'long-term care from July 1, 2026 through December 5, 2026.',
      '10-day notice that payment stops on July 1, 2026.',
      'first day is April 1, 2026',
      'Medicaid still pays for your care from April 1, 2026 through June 30, 2026',
      'To keep Medicaid paying, appeal by June 30, 2026.',
    );
  });

  it('says that a waiver member in the 300% group has no other coverage', async () => {
    const work = new PenaltyCase({ care: WAIVER, aidCategory: '022' });
    work.record([gift(5000)], { start: { day: '2026-09-01', reason: 'Older rule' } });
    await expectToSay(work.mailPenalty(), 'no other full Medicaid coverage for you from September 1, 2026');
  });

  it('tells of a return, with the old and the new days, and then of a mistake', async () => {
    const work = new PenaltyCase();
    const penalty = work.record([gift(60_000)]);
    work.mailPenalty();
    work.must(returnAssets, { ...penalty, returned: '2026-09-14', amount: cents(55_000) });
    await expectToSay(
      work.mailPenalty(),
      'no longer stops payment from September 22, 2026 through May 5, 2027.',
      'Our last notice said that it ran from September 1, 2026 through May 5, 2027.',
      'Still not returned $5,000.00',
    );
    work.must(voidPenalty, { ...penalty, comment: 'Wrong member.' });
    await expectToSay(work.mailPenalty(), 'No penalty now stops Medicaid', 'That was our mistake');
    expect(work.penaltyDue).toBeUndefined();
  });

  it.each([
    [25_000, '2024-03-01', true],
    [24_999.99, '2024-03-01', false],
    [25_000, '2024-02-29', false],
  ])('after hardship on %d given on %s, names the right to recover: %s', async (dollars, day, isNamed) => {
    const work = new PenaltyCase();
    work.must(grantHardship, {
      ...work.record([gift(dollars, day)]),
      requested: '2026-09-01',
      granted: '2026-09-15',
    });
    expect((await printed(work.mailPenalty())).includes('Code of Virginia 20-88.02')).toBe(isNamed);
  });

  it('tells each spouse of the share', async () => {
    const [ada, abe] = [new PenaltyCase(), new PenaltyCase()];
    const share = { spouse: SPOUSE, begin: '2026-09-01', part: 'half' } as const;
    ada.must(sharePenalty, { ...ada.record([gift(5000)]), ...share });
    abe.must(takeOverPenalty, { ...share, end: '2026-09-21' });
    await expectToSay(ada.mailPenalty(), 'through September 11, 2026.', 'Days moved to Abe Sample 10');
    await expectToSay(abe.mailPenalty(), 'through September 10, 2026.', 'Days moved from Abe Sample 10');
  });

  it('falls due as a correction when its penalty is lost in a conflict', () => {
    const work = new PenaltyCase();
    work.record([gift(5000)]);
    work.mailPenalty();
    const records = work.records.without(({ kind }) => kind === penaltyKind.name);
    expect(penaltyNotice.due(records, work.standards)).toMatchObject([
      { title: expect.stringContaining('Corrected') },
    ]);
  });

  it('is written in Spanish for a member who reads it', async () => {
    const work = new PenaltyCase({ member: { language: 'Spanish' } });
    work.record([gift(60_000, '2025-05-12', { what: 'Ahorros' })]);
    const text = await expectToSay(
      work.mailPenalty(),
      'del 1 de septiembre de 2026 al 5 de mayo de 2027.',
      '$60,000.00 ÷ $7,324.00, y sobran $1,408.00.',
    );
    expect(text).not.toMatch(/\b(the|your|penalty|days?)\b/i);
  });
});
