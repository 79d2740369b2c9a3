import { Records } from '@shared/kernel/records';
import { renderPdf } from '@shared/letters/render-pdf';
import { beforeAll, describe, expect, it } from 'vitest';
import { type PdfPage, readPdf } from '../../../../tests/support/pdf';
import { LINE_ORDER, worksheetWords } from '..';
import { linesThatDoNotFollow } from '../sum.fixture';
import { NOTICES } from './notices.fixture';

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
    amounts: [900, 0, 300, 500],
    says: ['then $300.00 for January 2027', 'August 2026 through October 2026 $900.00 $500.00 $1,200.00'],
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

/** The columns of the sum, from nothing but the printed words. A dash is a line that does not apply. */
function readSums(text: string) {
  const label = worksheetWords(Records.none, '2026-01-01');
  let rest = text.slice(text.indexOf('How we worked it out'));
  const rows = LINE_ORDER.flatMap((key) => {
    const row = new RegExp(
      `${label(key).replace(/[()]/g, '\\$&')}((?: (?:[−+] )?\\$[\\d,]+\\.\\d\\d| —)+)`,
    ).exec(rest);
    if (!row) return [];
    rest = rest.slice(row.index + row[0].length);
    return [{ key, cells: row[1]?.match(/[\d,]+\.\d\d|—/g) ?? [] }];
  });
  return (rows[0]?.cells ?? []).map((_, column) =>
    rows.flatMap(({ key, cells }) =>
      cells[column] === '—' ? [] : [{ key, amount: Number(cells[column]?.replace(/\D/g, '')) }],
    ),
  );
}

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
