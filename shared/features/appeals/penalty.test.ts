import { describe, expect, it } from 'vitest';
import { refused } from '../office.fixture';
import { postponePenalty, voidPenalty } from '../patient-pay';
import type { Opening } from '../patient-pay/casework.fixture';
import { expectToSay } from '../penalty/notice/printed.fixture';
import { gift, PenaltyCase } from '../penalty/penalty.fixture';
import { voidAppeal } from '.';
import { decide, file, lastAppeal, notesOf, order, tasksOf } from './appeals.fixture';

const ALWAYS_PAID = ['2026-01-01.. Maple 1460.00'];

/** The penalty runs from April 1 through December 5, and a notice of June 10 stops payment on July 1. */
function warned(member: Opening['member'] = {}): PenaltyCase {
  const work = PenaltyCase.current('2026-06-10', member);
  work.record([gift(60_000, '2026-03-12')]);
  work.mail();
  work.mailPenalty();
  return work;
}

/** Appealed on the last day, and continued after payment had stopped. */
function continued(member: Opening['member'] = {}): PenaltyCase {
  const work = warned(member).on('2026-07-06');
  file(work, { filed: '2026-06-30' });
  notesOf(order(work));
  return work;
}

function notified(member: Opening['member'] = {}): PenaltyCase {
  const work = continued(member);
  work.mail();
  work.mailPenalty();
  return work.on('2026-08-25');
}

const takeBack = (work: PenaltyCase): unknown =>
  work.must(voidAppeal, { appealId: lastAppeal(work).id, comment: 'Wrong member.' });

describe('POL-66 while the appeal of a penalty is pending', () => {
  it('goes by the day that the notice gave, and questions an order after it', () => {
    expect(notesOf(file(warned().on('2026-06-30')))).toContain(
      'Filed by June 30, 2026, so payment for care can',
    );
    const late = warned().on('2026-07-01');
    expect(notesOf(file(late))).toContain('payment for care does not continue');
    expect(order(late)).toMatchObject({ ok: true, warnings: [{ rule: 'POL-66' }] });
  });

  it('has nothing to continue for an applicant, or for a penalty that was taken back', () => {
    const applicant = new PenaltyCase();
    applicant.record([gift(60_000)]);
    applicant.mailPenalty();
    file(applicant);
    expect(refused(order(applicant))).toEqual(['POL-66']);
    const work = warned();
    file(work);
    work.must(voidPenalty, { penaltyId: work.standings[0]?.penalty.id ?? '', comment: 'Wrong member.' });
    expect(refused(order(work))).toEqual(['POL-66']);
  });

  it('keeps Medicaid paying, restores patient pay, refers nothing more, and says so', async () => {
    const work = continued();
    expect([work.barred, work.timeline]).toEqual([[], ALWAYS_PAID]);
    expect(work.penaltyTasks).toEqual([expect.stringContaining('04/01/2026 – 06/30/2026')]);
    await expectToSay(work.mail()[0], 'Because you appealed the penalty, Medicaid keeps paying');
    const text = await expectToSay(
      work.mailPenalty(),
      'Medicaid keeps paying for your long-term care until your appeal is decided.',
      'does not stop payment from July 1, 2026 through December 5, 2026',
    );
    expect(text).not.toContain('mistake');
  });
});

describe('POL-66 when the appeal of a penalty ends', () => {
  it.each(['upheld', 'withdrawn', 'dismissed'] as const)(
    'POL-60 %s: payment stops after a warning, the last day stays, and the paid days are referred',
    async (result) => {
      const work = notified();
      expect(notesOf(decide(work, result))).toContain('Payment for care stops on October 1, 2026');
      expect(work.timeline).toEqual(['2026-01-01..2026-09-30 Maple 1460.00', '2026-12-06.. Maple 1460.00']);
      expect(work.penaltyTasks[0]).toMatch(/^POL-55 Refer .*04\/01\/2026 – 09\/30\/2026/);
      expect(tasksOf(work)).toEqual([]);
      await expectToSay(
        work.mail()[0],
        'from October 1, 2026 through December 5, 2026',
        'Starting December 6',
      );
      const text = await expectToSay(
        work.mailPenalty(),
        'your 10-day notice that payment stops on October 1, 2026',
        'the penalty stands',
        'Because of the appeal, Medicaid pays for your care from July 1, 2026 through September 30, 2026.',
      );
      expect(text).not.toContain('To keep Medicaid paying');
      file(work);
      expect(refused(order(work))).toEqual(['POL-66']);
    },
  );

  it('POL-60 pays a month longer when that warning is late', () => {
    const work = notified();
    decide(work, 'upheld');
    expect(refused(work.on('2026-09-21').issuePenalty())).toEqual(['POL-60']);
    work.must(postponePenalty, {});
    expect(work.barred).toEqual(['2026-11-01..2026-12-05']);
  });

  it('POL-60 warns afresh a member whom only the notice of patient pay told that payment goes on', async () => {
    const work = continued();
    work.mail();
    decide(work.on('2026-08-25'), 'upheld');
    expect(work.penaltyDue?.mailBy).toBe('2026-09-20');
    const text = await expectToSay(work.mailPenalty(), '10-day notice that payment stops on October 1, 2026');
    expect(text).not.toContain('To keep Medicaid paying');
  });

  it('tells a member who loses after the last day, in Spanish too, and refers every day', async () => {
    const work = notified({ language: 'Spanish' }).on('2026-12-14');
    decide(work, 'upheld');
    expect(work.timeline).toEqual(ALWAYS_PAID);
    expect(work.penaltyTasks).toEqual([expect.stringContaining('04/01/2026 – 12/05/2026')]);
    await expectToSay(work.mailPenalty(), 'la sanción se mantiene', 'Debido a la apelación');
  });

  it.each([
    ['continued', notified],
    ['not continued', warned],
  ])('lifts a reversed penalty that was %s, and calls it no mistake', async (_, open) => {
    const work = open().on('2026-08-25');
    if (open === warned) file(work);
    decide(work, 'reversed');
    expect([work.timeline, work.penaltyTasks, tasksOf(work)]).toEqual([ALWAYS_PAID, [], []]);
    expect(await expectToSay(work.mailPenalty(), 'we have lifted the penalty')).not.toContain('mistake');
  });

  it('leaves a change to the worker, whose new penalty has its own warning', async () => {
    const work = notified();
    decide(work, 'changed');
    expect(tasksOf(work)).toMatchObject([{ rule: 'POL-61', place: 'penalty' }]);
    work.must(voidPenalty, { penaltyId: work.standings[0]?.penalty.id ?? '', comment: 'As decided.' });
    work.record([gift(51_268, '2026-03-12')]);
    expect(work.barred).toEqual(['2026-10-01..2026-10-31']);
    expect(await expectToSay(work.mailPenalty(), 'we have lifted the penalty')).not.toContain('mistake');
  });

  it('undoes an appeal entered by mistake, with a warning if the member has heard of it', () => {
    const [unheard, heard] = [continued(), notified()];
    takeBack(unheard);
    takeBack(heard);
    expect([unheard.barred, unheard.due, unheard.penaltyDue]).toEqual([
      ['2026-07-01..2026-12-05'],
      undefined,
      undefined,
    ]);
    expect(heard.barred).toEqual(['2026-10-01..2026-12-05']);
  });
});
