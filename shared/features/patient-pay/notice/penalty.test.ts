import { describe, expect, it } from 'vitest';
import { expectToSay } from '../../penalty/notice/printed.fixture';
import { gift, PenaltyCase } from '../../penalty/penalty.fixture';
import { returnAssets } from '..';
import type { Opening } from '../casework.fixture';

/** Payment stops from July 1 through December 5. */
function barred(member: Opening['member'] = {}): [PenaltyCase, { penaltyId: string }] {
  const work = PenaltyCase.current('2026-06-10', member);
  return [work, work.record([gift(60_000, '2026-03-12')])];
}

describe('POL-56: the Notice of Obligation around a penalty', () => {
  it('names the penalty, says that care is not free, and gives the amount that resumes', async () => {
    const [work] = barred();
    const text = await expectToSay(
      work.mail()[0],
      'Because of a penalty, Medicaid does not pay for your long-term care from July 1, 2026 through December 5, 2026.',
      'No patient pay is due for those days, but your provider may bill you',
      'Starting December 6, 2026, you pay $1,460.00 a month',
      'stops after June 30, 2026',
      'not divided by the day',
    );
    expect(text).not.toContain('ends on');
    expect(work.due).toBeUndefined();
  });

  it('says the same in Spanish', async () => {
    const [work] = barred({ language: 'Spanish' });
    await expectToSay(
      work.mail()[0],
      'Debido a una sanción, Medicaid no paga su cuidado a largo plazo',
      'su proveedor puede cobrarle',
      'A partir del 6 de diciembre de 2026, usted paga $1,460.00',
    );
  });

  it('gives the later day when a second penalty follows', async () => {
    const [work] = barred();
    work.mailPenalty();
    work.mail();
    work.on('2026-08-03').record([gift(7324, '2026-07-20')]);
    const text = await expectToSay(work.mail()[0], 'through January 5, 2027.', 'Starting January 6, 2027');
    expect(text).not.toContain('Our records no longer show');
  });

  it('says why the days have patient pay again when the penalty is erased', async () => {
    const [work, penalty] = barred();
    work.mail();
    work.must(returnAssets, { ...penalty, returned: '2026-06-10', amount: null });
    await expectToSay(work.mail()[0], 'from July 1, 2026 through December 5, 2026 after all');
  });
});
