import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatZip } from './address';
import * as ids from './identifiers';
import { findLocality, findWrittenLocality, LocalityCode, localitiesOn, localityLabel } from './localities';
import { holds } from './property.fixture';

type Checker = (text: string) => ids.IdentifierCheck;
type Examples = Partial<Record<ids.IdentifierCheck['status'], string[]>>;

const EXAMPLES: [rule: string, check: Checker, examples: Examples][] = [
  ['ID-2', ids.checkMemberNumber, { error: ['25016345111', '2501634511110', '250/163451/111', ''] }],
  [
    'ID-3',
    ids.checkMemberNumber,
    {
      valid: ['250-163451-111', '250-163455-010', '250-998855-116', '250-055055-013'],
      warning: ['250055055103'],
    },
  ],
  ['ID-4', ids.checkMemberNumber, { valid: [`97500000001${ids.checkDigit('97500000001')}`] }],
  ['ID-7', ids.checkSsn, { valid: ['729-01-0001', '888-01-0001'] }],
  [
    'ID-8',
    ids.checkSsn,
    {
      valid: ['728-01-0001'],
      error: ['000-01-0001', '666-01-0001', '900-01-0001', '123-00-4567', '123-45-0000', '12345678'],
    },
  ],
  [
    'ID-9',
    ids.checkHic,
    {
      valid: ['123456789A', '123456789C1', '750010001A'],
      warning: ['729010001A', 'WA123456789'],
      error: ['1234567891', '123456789C12', '123006789A', '1EG4TE5MK73'],
    },
  ],
  ['ID-10', ids.checkMbi, { valid: ['1EG4-TE5-MK73'], error: ['0EG4TE5MK73', '1SG4TE5MK73', '123456789C1'] }],
  [
    'ID-11',
    ids.checkProviderNumber,
    { valid: ['1154378347', '1447312525', '1205942703'], error: ['1154378348'] },
  ],
  [
    'ID-12',
    ids.checkProviderNumber,
    { valid: ['0087008261', '004942761'], warning: ['3154378347', '004942762'], error: ['12345678'] },
  ],
  [
    'ID-14',
    ids.checkZip,
    { valid: ['02134', '23219-1234'], error: ['00000', '00000-1234', '2321', '232191'] },
  ],
  [
    'ID-1',
    ids.checkPhone,
    { valid: ['(540) 555-0100', '+1 540.555.0100'], error: ['555-0100', '1-540-555-010'] },
  ],
];

it.each(EXAMPLES)('%s sorts its examples', (rule, check, examples) => {
  for (const [status, texts] of Object.entries(examples)) {
    for (const text of texts)
      expect(check(text), text).toMatchObject(status === 'valid' ? { status } : { status, rule });
  }
});

it('ID-1 drops spaces, dashes and invisible marks, keeps zeros, and names a stray character', () => {
  expect(ids.Mbi.parse(' 1eg4–te5 mk73')).toBe('1EG4TE5MK73');
  expect(ids.ProviderNumber.parse('\u202a008-700-8261\u202c')).toBe('0087008261');
  expect(ids.checkSsn('728.01.0001')).toMatchObject({ message: expect.stringContaining('"."') });
});

it('ID-6 checks a case ID like a member ID', () => {
  const results = ['250-163455-010', '250055055103', '250'].map((text) => ids.checkCaseNumber(text).status);
  expect(results).toEqual(['valid', 'warning', 'error']);
});

it('ID-11 catches any one wrong digit of an NPI, and reads back the number as shown', () => {
  const nine = fc.integer({ min: 100_000_000, max: 299_999_999 }).map(String);
  holds(
    fc.property(
      nine,
      fc.integer({ min: 1, max: 9 }),
      fc.integer({ min: 1, max: 9 }),
      (start, place, slip) => {
        const npi = start + ids.npiCheckDigit(start);
        const mistyped = [...npi].with(place, String((Number(npi[place]) + slip) % 10)).join('');
        expect(ids.ProviderNumber.parse(ids.formatProviderNumber(npi))).toBe(npi);
        expect(ids.checkProviderNumber(mistyped).status).toBe('error');
      },
    ),
  );
});

it('shows identifiers in groups, and hides most of a Social Security number', () => {
  expect(ids.formatMemberNumber('250163451111')).toBe('250-163451-111');
  expect(ids.formatMbi('1EG4TE5MK73')).toBe('1EG4-TE5-MK73');
  expect(ids.formatSsn('728010001')).toBe('728-01-0001');
  expect(ids.formatPhone('5405550100')).toBe('(540) 555-0100');
  expect(['728010001', '123456789C1', 'WA123456789'].map(ids.maskSsn)).toEqual([
    '•••-••-0001',
    '•••-••-6789C1',
    '•••-••-6789',
  ]);
});

it('ID-14 takes an extension of 0000 as none', () => {
  expect(['23219-0000', '232191234'].map((text) => formatZip(ids.Zip.parse(text)))).toEqual([
    '23219',
    '23219-1234',
  ]);
});

it('ID-15 has 95 counties and 38 cities, and had Bedford City until July 2013', () => {
  const codes = localitiesOn('2013-07-01', ['VA']).map(({ code }) => code);
  expect([codes.filter((code) => code < '200').length, codes.length]).toEqual([95, 133]);
  expect(localitiesOn('2013-06-30', ['VA']).filter(({ code }) => !codes.includes(code))).toEqual([
    findLocality('515'),
  ]);
  expect(['159', '760'].map(localityLabel)).toEqual(['Richmond County (159)', 'Richmond City (760)']);
});

it('ID-15 has the 55 counties of West Virginia and the 58 of California, under five digits', () => {
  expect([localitiesOn('2026-01-01', ['WV']).length, localitiesOn('2026-01-01', ['CA']).length]).toEqual([
    55, 58,
  ]);
  expect(['54039', '06073'].map(localityLabel)).toEqual([
    'Kanawha County, WV (54039)',
    'San Diego County, CA (06073)',
  ]);
});

it.each([
  ['059', 'VA', '059'],
  ['51059', 'VA', '059'],
  ['059', 'CA', '06059'],
  ['6059', 'VA', '06059'],
  ['ORANGE COUNTY', 'VA', '137'],
  ['Orange', 'CA', '06059'],
  ['Roanoke', 'VA', undefined],
  ['760', 'WV', undefined],
  ['', 'WV', undefined],
] as const)('ID-15 reads "%s" in a file of %s', (written, state, code) => {
  expect(findWrittenLocality(written, state)?.code).toBe(code);
});

it('ID-16 refuses a code that no locality has', () => {
  expect(LocalityCode.safeParse('250').error?.issues).toMatchObject([{ params: { rule: 'ID-16' } }]);
});
