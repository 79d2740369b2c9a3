import { renderPdf } from '@shared/letters/render-pdf';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { type PdfPage, readPdf } from '../../../../tests/support/pdf';
import { setPatientPay } from '..';
import { anyBills, anyBudget } from '../calculation/budgets.fixture';
import { Casework, VALLEY, WAIVER } from '../casework.fixture';
import { linesThatDoNotFollow } from '../sum.fixture';
import { NOTICES } from './notices.fixture';
import { readSums } from './read-sums.fixture';

type Case = { name: keyof typeof NOTICES; pages: number; amounts: number[]; says: string[] };

const CASES: Case[] = [
  {
    name: 'first',
    pages: 2,
    amounts: [1470.55],
    says: ['Starting August 1, 2026, you pay $1,470.55 a month to Maple Example Nursing Center.'],
  },
  {
    name: 'increase',
    pages: 2,
    amounts: [900, 1100],
    says: [
      '$200.00 more',
      'notice of the increase on September 1, 2026',
      'Social Security went from $940.00 to $1,140.00.',
    ],
  },
  {
    name: 'credit',
    pages: 3,
    amounts: [0, 300, 500],
    says: [
      'After that, you pay $300.00 for January 2027, then $500.00 a month from February 1, 2027.',
      'August 2026 through October 2026 $900.00 $500.00 $1,200.00',
    ],
  },
  {
    name: 'underpayment',
    pages: 3,
    amounts: [0, 0, 1972, 493],
    says: [
      'We add $1,479.00 to your patient pay for July 2012.',
      'April 2012 through June 2012 $0.00 $493.00 $1,479.00',
    ],
  },
  {
    name: 'split',
    pages: 3,
    amounts: [212, 100, 112, 212],
    says: ['charged only once: $100.00 to Helping Example Home Care and $112.00 to Kindly Example Aides.'],
  },
  {
    name: 'medicallyNeedy',
    pages: 3,
    amounts: [3694.42],
    says: [
      'Remaining income $505.58',
      'Contributable income $3,694.42',
      '$8,060.00',
      '$4,200.00, less $20.00 that is not counted, less the state limit of $485.58',
    ],
  },
  {
    name: 'guardianAndEarnings',
    pages: 2,
    amounts: [1275.6],
    says: ['The limit is 5% of $1,551.35.', 'the first $75.00 of earnings plus half of the rest'],
  },
  { name: 'family', pages: 2, amounts: [30.77], says: ['as the spouse of Ada Sample'] },
  {
    name: 'marriedWithBill',
    pages: 3,
    amounts: [0, 581.2, 1493.5],
    says: [
      'For August 2026, you pay $0.00',
      'Example Hospital, $2,000.00 August 2026 $1,290.60 $709.40',
      'The need of $4,066.50, less the spouse’s own income of $2,600.00, leaves $1,466.50.',
      'Your medical bills have been deducted in full. The state pays the Medicare Part A and B premiums',
    ],
  },
  {
    name: 'lumpSum',
    pages: 2,
    amounts: [900, 2900],
    says: [
      'For September 2026, you pay $2,900.00',
      'After that, you pay $900.00 a month from October 1, 2026.',
      '$2,000.00 counts as income for this month only',
      'M1470.1000',
    ],
  },
  {
    name: 'override',
    pages: 2,
    amounts: [900, 750],
    says: ['We set the amount ourselves', 'The hearing officer set this amount.'],
  },
  {
    name: 'discharge',
    pages: 2,
    amounts: [900],
    says: ['ends on August 13, 2026.', 'not divided by the day'],
  },
  {
    name: 'death',
    pages: 2,
    amounts: [900],
    says: ['TO THE FAMILY OR ESTATE OF', 'We are sorry for your loss.'],
  },
];

const REQUIRED = {
  'PP-27': [
    'Notice of Obligation for Long-Term Care Costs',
    'Department of Social Services',
    '100 Example Street',
    '(540) 555-0100',
    'Member Ada Sample',
    'Member ID 000-000000-018',
    /Provider (NPI|API|ID) \d/,
    'Worker Sam Sample',
    /Date \w+ \d+, 20\d\d/,
    /Reason .+ Social Security .+ Other unearned income .+ Earned income .+ Gross income .+ Personal needs allowance .+ Spousal allowance .+ Child or family allowance .+ Medical costs not covered .+ Home maintenance .+ Income left .+ Patient pay \$/,
  ],
  'PP-28': [
    '10-day notice of any increase',
    'income or resources change',
    'can be prosecuted',
    'never above the Medicaid rate',
    'care coordinator',
  ],
  'POL-61, POL-62': [
    'Why we are writing',
    /M1470\.001.+42 CFR/,
    'right to a hearing',
    'change in the law',
    'expedited',
    'lawyer, relative, friend',
    '90 days',
    'interpreter',
    'disability',
  ],
  'POL-64': [/You can appeal by \w+ \d+, 20\d\d\. The postmark counts/, 'good cause'],
  'POL-65': [
    'Appeals Division, 600 East Broad Street, Richmond, Virginia 23219',
    '(804) 371-8488',
    '1-800-828-1120',
    '(804) 452-5454',
    'appeals@dmas.virginia.gov',
    'https://www.dmas.virginia.gov/appeals/',
  ],
  'POL-66': ['keep your earlier amount', 'may have to pay the difference'],
  'POL-67': ['within 10 business days', 'does not give you more time to appeal'],
};

describe.each(CASES)('the printed notice: $name', ({ name, pages, amounts, says }) => {
  let printed: PdfPage[][];
  let texts: string[];

  beforeAll(async () => {
    const documents = NOTICES[name]().flatMap(({ copies }) => copies.slice(-1));
    printed = await Promise.all(documents.map(async (each) => readPdf((await renderPdf(each)).bytes)));
    texts = printed.map((letter) => letter.map(({ text }) => text).join(' '));
  });

  it(`PP-28: tells its news, on ${pages} pages`, () => {
    for (const words of says) expect(texts.join(' ')).toContain(words);
    expect(printed.map(({ length }) => length)).toEqual(printed.map(() => pages));
  });

  it.each(Object.entries(REQUIRED))('%s: has every item', (_, items) => {
    for (const text of texts) for (const item of items) expect(text).toMatch(item);
  });

  it('PP-29: a relative can redo the sum from the page', () => {
    const sums = texts.flatMap(readSums);
    expect(sums.flatMap(linesThatDoNotFollow)).toEqual([]);
    expect(sums.map((lines) => (lines.at(-1)?.amount ?? 0) / 100)).toEqual(amounts);
  });
});

it.each(fc.sample(fc.tuple(anyBudget, anyBills), { seed: 1965, numRuns: 30 }))(
  'PP-29: the figures printed for random budget %# add up to the amount that the notice asks for',
  async (budget, bills) => {
    const care = { NF: undefined, CBC: WAIVER, PACE: { code: 'PP', providerId: VALLEY } as const }[
      budget.setting
    ];
    const work = new Casework({ today: '2026-08-20', since: '2026-08-01', care });
    const newBills = bills.map((amount) => ({ kind: 'old' as const, amount, isDocumented: true }));
    work.must(setPatientPay, { reason: 'IA', begin: '2026-08-01', budget, newBills });
    const texts = await Promise.all(
      work
        .mail()
        .flatMap(({ copies }) => copies.slice(0, 1))
        .map(async (each) => {
          const pages = await readPdf((await renderPdf(each)).bytes);
          return pages.map(({ text }) => text).join(' ');
        }),
    );
    const sums = texts.flatMap(readSums);
    expect(sums.flatMap(linesThatDoNotFollow)).toEqual([]);
    expect(sums.map((lines) => lines.at(-1)?.amount)).toEqual(work.segments.map(({ amount }) => amount));
    const asked = /you pay \$([\d,]+\.\d\d)/.exec(texts[0] ?? '')?.[1];
    expect(Number(asked?.replace(/\D/g, ''))).toBe(sums[0]?.at(-1)?.amount);
  },
);
