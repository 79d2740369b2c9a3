import { Id } from '@shared/kernel/records';
import type { LetterDocument } from '@shared/letters/document';
import { textsOfBlock } from '@shared/letters/printed-text';
import { renderPdf } from '@shared/letters/render-pdf';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { readPdf } from '../../../../tests/support/pdf';
import { flagsOf, type Letter, markMailed, withdrawLetter } from '../../letters';
import { defineMemberCommand } from '../../members';
import { refused, warned } from '../../office.fixture';
import { answerBill, BILL_KINDS, Bill, type BillKind, billKind, stopBill } from '../../patient-pay';
import { addressOn, type Casework, cents, WAIVER } from '../../patient-pay/casework.fixture';
import { expenseDenial } from '..';
import { paying, report } from '../expenses.fixture';

const NO_INCOME_LEFT = { ssa: 300, premiums: [{ kind: 'health' as const, amount: 275 }] };

const dueOf = (work: Casework): string[] =>
  expenseDenial.due(work.records, work.standards).map(({ about }) => about);

function issue(work: Casework): Letter {
  const [letter, ...others] = work.must(expenseDenial.issue, { key: expenseDenial.name });
  if (!letter || others.length > 0) throw new Error('One letter was expected');
  return letter;
}

function mail(work: Casework): Letter {
  const letter = issue(work);
  work.must(markMailed, { letterId: letter.id, day: work.office.today });
  return letter;
}

async function onPaper({ copies }: Letter): Promise<string> {
  const { bytes } = await renderPdf(copies[0] as LetterDocument);
  return (await readPdf(bytes)).map(({ text }) => text).join(' ');
}

const wordsOf = ({ copies }: Letter): string => copies[0]?.blocks.flatMap(textsOfBlock).join(' ') ?? '';

describe('POL-62: the denial', () => {
  it('gives the action, its date, the reason, the section and the right to appeal', async () => {
    const work = paying();
    report(work, 180, { kind: 'bodywork', description: 'Example Spa, massage' });
    expect(dueOf(work)).toEqual(['$180.00 denied: Example Spa, massage.']);
    const text = await onPaper(issue(work));
    for (const words of [
      'We cannot deduct your medical bill from your patient pay.',
      'takes effect on May 5, 2026',
      "Example Spa, massage, $180.00. Medicaid's rules do not let us deduct acupuncture or massage.",
      'M1470.001 and M1470.230',
      'You can appeal by June 9, 2026.',
      'expedited',
    ]) {
      expect(text).toContain(words);
    }
  });

  it('POL-26: has a reason of its own for every kind that can be barred', () => {
    const barred = (Object.keys(BILL_KINDS) as BillKind[]).filter(
      (kind) => BILL_KINDS[kind].settings.length < 3,
    );
    const letters = barred.map((kind) => {
      const work = kind === 'supplies' ? paying() : paying({ setting: 'CBC', ssa: 2641 }, { care: WAIVER });
      report(work, 50, { kind });
      return wordsOf(issue(work));
    });
    expect(new Set(letters).size).toBe(barred.length);
    expect(letters.join()).not.toContain('this kind of cost');
    expect(letters.at(-1)).toContain('M1470.430');
  });

  it('POL-28: shows the sum that left no income, as it stood on the day', async () => {
    const work = paying(NO_INCOME_LEFT);
    report(work, 90, { kind: 'eyes' });
    work.on('2026-05-06').change('2026-05-06', { ...NO_INCOME_LEFT, ssa: 290 });
    const text = await onPaper(issue(work));
    expect(text).toMatch(
      /As decided on May 5, 2026.*Gross income \$300\.00.*Personal needs allowance − \$40\.00.*Medical costs not covered − \$260\.00.*Left for medical bills \$0\.00/,
    );
    expect(text).toContain('$275.00');
  });

  it('POL-27: tells of the part that the state did not approve, and why', async () => {
    const work = paying();
    const billId = report(work, 900, { kind: 'dental' }).id;
    expect(dueOf(work)).toEqual([]);
    work.must(answerBill, { billId, approvedAmount: cents(650), reason: 'Above the fee schedule.' });
    expect(await onPaper(issue(work))).toMatch(
      /only part of your medical bill.*approved \$650\.00\. We cannot deduct the other \$250\.00\..*“Above the fee schedule\.”/,
    );
  });

  it("asks for the state's reason", () => {
    const work = paying();
    const billId = report(work, 900, { kind: 'dental' }).id;
    expect(warned(work.run(answerBill, { billId, approvedAmount: 0 }))).toEqual(['POL-62 reason']);
  });

  it('in Spanish has the same figures, and no English', async () => {
    const [english, spanish] = (['English', 'Spanish'] as const).map((language) => {
      const work = paying(NO_INCOME_LEFT, { member: { language } });
      report(work, 90, { kind: 'eyes' });
      report(work, 70, { kind: 'therapy' });
      report(work, 300, { kind: 'batteries', batteries: 5 });
      report(work, 800, { kind: 'dental', approvedAmount: 0 });
      return onPaper(issue(work));
    });
    const text = (await spanish) ?? '';
    const figures = /\$[\d,]+\.\d\d/g;
    expect(text.match(figures)).toEqual((await english)?.match(figures));
    expect(text).toContain('No podemos descontar $1,260.00 de sus facturas médicas');
    expect(text).toContain('como máximo 4 baterías');
    expect(text.replace(/Department of/g, '')).not.toMatch(/\b(the|and|of|you|your|bill|income|May)\b/);
  });
});

describe('POL-61: a denial is told', () => {
  it('in one letter with the others of its day, and once', () => {
    const work = paying();
    report(work, 50, { kind: 'therapy' });
    report(work, 400);
    report(work, 70, { kind: 'cosmetic' });
    expect(dueOf(work)).toEqual(['$120.00 denied: 2 bills.']);
    expect(mail(work).covers).toHaveLength(2);
    expect(dueOf(work)).toEqual([]);
    report(work.on('2026-05-12'), 20, { kind: 'personalItems' });
    expect(wordsOf(mail(work))).not.toContain('therapy');
  });

  it('not at all if it is overturned or voided before its letter', () => {
    const work = paying();
    const [one, other] = [report(work, 50, { kind: 'therapy' }), report(work, 70, { kind: 'cosmetic' })];
    work.must(answerBill, { billId: one.id, approvedAmount: cents(50), comment: 'The state, today' });
    expect(refused(work.run(stopBill, { billId: other.id, status: 'stopped' }))).toEqual(['POL-61 status']);
    work.must(stopBill, { billId: other.id, status: 'void' });
    expect(dueOf(work)).toEqual([]);
  });

  it('again if its letter is withdrawn', () => {
    const work = paying();
    report(work, 50, { kind: 'therapy' });
    work.must(withdrawLetter, { letterId: issue(work).id });
    expect(dueOf(work)).toHaveLength(1);
  });

  it('anew for what a hearing leaves denied, while the first letter stands', () => {
    const work = paying();
    const billId = report(work, 1900, { kind: 'dental', approvedAmount: cents(600) }).id;
    work.mail();
    mail(work);
    const hearing = { billId, comment: 'Hearing of July 1' };
    work.on('2026-07-02');
    expect(refused(work.run(answerBill, { ...hearing, approvedAmount: cents(600) }))).toEqual([
      'POL-27 approvedAmount',
    ]);
    work.must(answerBill, { ...hearing, approvedAmount: cents(1800) });
    expect(work.totals('2026-06', '2026-09')).toEqual([400, 0, 800, 1000]);
    expect(dueOf(work)).toEqual(['$100.00 denied: Dental care.']);
    expect(flagsOf(work.records, [expenseDenial]).size).toBe(0);
  });

  it('POL-63: to the spouse as well', () => {
    const spouse = { name: 'Ben Sample', address: addressOn('3 Example Court') };
    const work = paying({ ssa: 1040 }, { member: { spouse } });
    report(work, 50, { kind: 'therapy' });
    expect(issue(work).copies.map(({ addressee }) => addressee.name)).toEqual(['Ada Sample', 'Ben Sample']);
  });
});

describe('a denial that is lost in a conflict after its letter', () => {
  /** The bill is back to waiting, as it is when the state's answer loses to another workstation's change. */
  function lost(language: 'English' | 'Spanish' = 'English'): Casework {
    const work = paying({ ssa: 1040 }, { member: { language } });
    const waiting = report(work, 900, { kind: 'dental' });
    work.must(answerBill, { billId: waiting.id, approvedAmount: 0 });
    mail(work);
    work.on('2026-05-12').must(putBack, { bill: waiting });
    return work;
  }
  const putBack = defineMemberCommand({
    name: 'trial.putBack',
    title: 'Bill put back',
    permission: 'patientPay.write',
    input: z.object({ memberId: Id, bill: Bill }),
    decide: ({ bill }, draft) => draft.put(billKind, bill),
  });

  it('is set aside by a letter, once', async () => {
    const work = lost();
    expect(dueOf(work)).toEqual(['Corrects letter 2.']);
    const text = await onPaper(mail(work));
    expect(text).toContain('Please set aside an earlier letter. What we wrote on May 5, 2026');
    expect(text).not.toMatch(/cannot deduct|\$900/);
    expect(dueOf(work)).toEqual([]);
  });

  it('is set aside in Spanish', async () => {
    const text = await onPaper(issue(lost('Spanish')));
    expect(text).toContain('no tome en cuenta una carta anterior. Lo que le escribimos el 5 de mayo de 2026');
  });

  it('is set aside in the letter of a new denial', async () => {
    const work = lost();
    report(work, 50, { kind: 'therapy' });
    expect(await onPaper(mail(work))).toMatch(
      /We cannot deduct.*Please set aside an earlier letter.*\$50\.00/,
    );
    expect(dueOf(work)).toEqual([]);
  });
});
