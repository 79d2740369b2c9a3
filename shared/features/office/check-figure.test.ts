import { addDays } from '@shared/kernel/calendar';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import { inOneText } from '@shared/kernel/refusal';
import type { StandardName } from '@shared/kernel/standard-names';
import { Standards } from '@shared/kernel/standards';
import { beforeEach, describe, expect, it } from 'vitest';
import { openHeadquarters } from '../headquarters.fixture';
import { refused } from '../office.fixture';
import { daysOf, isYearly, publishStandard, standardYear } from '.';
import { doubtAboutRelatives } from './relatives';

let headquarters: MemoryOffice;
beforeEach(() => {
  headquarters = openHeadquarters('2026-06-01');
});

/** Publishes a made-up figure for the year after the last one shipped, and gives the warnings. */
function publish(series: string, dollars: number, changes: object = {}): string {
  const [name, key = ''] = series.split(' ') as [StandardName, string?];
  const last = Standards.shipped.rowsOf(name, key).at(-1)?.through;
  const days = last ? standardYear(name, addDays(last, 1)) : { begin: '2027-01-01' };
  const figure = { name, key, value: Math.round(dollars * 100), source: 'Made up' };
  const outcome = headquarters.run(publishStandard, { ...figure, ...days, ...changes });
  if (!outcome.ok) throw new Error(inOneText(outcome.refusals));
  return inOneText(outcome.warnings);
}

describe('POL-3, POL-4 the dates of a figure', () => {
  it.each([
    [{}, /^$/],
    [
      { begin: '2026-11-01' },
      /moves on October 1, not on November 1, 2026.*no figure from October 1, 2026 through October 31, 2026/,
    ],
    [{ end: '2026-12-31' }, /^This standard's year ends on September 30, 2027, not December 31, 2026\.$/],
    [{ end: null }, /has no end/],
    [
      { begin: '2027-10-01', end: '2028-09-30' },
      /^This leaves no figure from October 1, 2026 through September 30, 2027\.$/,
    ],
    [{ begin: '2026-09-01' }, /takes the place of \$375\.00/],
    [{ begin: '2024-10-01' }, /also replaces what is on file from October 1, 2025/],
  ])('%o', (changes, warning) => {
    expect(publish('utility_standard 1-3', 380, changes)).toMatch(warning);
  });

  it('says when an amount that begins within a month is first used', () => {
    expect(publish('nf_personal_needs_allowance', 45, { begin: '2026-07-15' })).toMatch(
      /from August 2026\.$/,
    );
    expect(publish('penalty_divisor other', 7500, { begin: '2026-07-15' })).toBe('');
  });

  it('every shipped yearly figure fills its own year exactly', () => {
    const rows = Standards.shipped.rows.filter(({ name }) => isYearly(name));
    expect(rows.map(daysOf)).toEqual(rows.map(({ name, effective }) => standardYear(name, effective)));
  });
});

describe('POL-4, POL-5 the value of a figure', () => {
  it.each([
    ['ssi_fbr_individual', 1030, /^$/],
    ['ssi_fbr_individual', 103, /decimal point/],
    ['ssi_fbr_individual', 103_000, /decimal point/],
    ['ssi_fbr_individual', 1300, /more than 15% away from the figure before it, \$994\.00/],
    ['ssi_fbr_individual', 1003, /raised by the cost-of-living increase of 3\.6%/],
    ['ssi_fbr_individual', 994, /same as the figure before/],
    ['mmna_maximum', 4006.5, /normally rises/],
    ['utility_standard 1-3', 370, /^$/],
    ['utility_standard 4+', 380, /figure before it, \$476\.00/],
    ['mn_income_limit_monthly II/3', 71.5, /\$696\.01\. Has the decimal point/],
    ['cola_percent', 8.7, /^$/],
    ['cola_percent', 28, /decimal point/],
    ['cola_percent', 0.28, /tenths/],
  ])('%s of %d', (series, dollars, warning) => {
    expect(publish(series, dollars)).toMatch(warning);
  });

  it.each([
    ['ssi_fbr_individual', 1030, 'ssi_200_percent', 2060, /^$/],
    ['ssi_fbr_individual', 1030, 'ssi_300_percent', 3009, /should be \$3,090\.00, not \$3,009\.00/],
    ['ssi_300_percent', 3090, 'ssi_200_percent', 2061, /"300% of the SSI rate" is \$3,090\.00.*\$2,060\.00/],
    ['ssi_300_percent', 3090, 'ssi_fbr_individual', 1029, /should be \$1,030\.00/],
    ['ssi_fbr_individual', 1030, 'cbc_maintenance_allowance', 1699, /^$/],
    ['ssi_fbr_individual', 1030, 'cbc_maintenance_allowance', 1700, /^$/],
    ['ssi_fbr_individual', 1030, 'cbc_maintenance_allowance', 1710, /about \$1,699\.50/],
    ['mmna_standard', 2778.75, 'excess_shelter_standard', 833.63, /^$/],
    ['mmna_standard', 2778.75, 'excess_shelter_standard', 836.33, /about \$833\.63/],
    ['mmna_maximum', 2700, 'mmna_standard', 2778.75, /maximum" is \$2,700\.00, so this should be less/],
    [
      'utility_standard 4+',
      420,
      'utility_standard 1-3',
      425,
      /\(4 or more people\)" is \$420\.00, so this should be less/,
    ],
    ['mn_income_limit_monthly I/7', 1060, 'mn_income_limit_monthly I/8', 1055, /Group I, 7 people.*more/],
    ['mn_income_limit_monthly II/7', 1030, 'mn_income_limit_monthly I/7', 1040, /Group II, 7 people.*less/],
  ])('after %s of %d, %s of %d', (first, value, second, dollars, warning) => {
    publish(first, value);
    expect(publish(second, dollars)).toMatch(warning);
  });

  it('judges a correction against the year before, and not against the slip', () => {
    publish('utility_standard 1-3', 38);
    expect(publish('utility_standard 1-3', 380)).toMatch(/^This takes the place of \$38\.00[^.]*\.$/);
  });

  it('finds no fault with how the shipped figures agree with each other', () => {
    expect(
      Standards.shipped.rows.flatMap((row) => doubtAboutRelatives(row, Standards.shipped) ?? []),
    ).toEqual([]);
  });

  it.each(['look_back_months', 'rate_days', 'appeal_decision_days'] as const)('refuses a wild %s', (name) => {
    const figure = { name, value: 6000, begin: '2027-01-01', source: 'Made up' };
    expect(refused(headquarters.run(publishStandard, figure))).toEqual(['POL-4 value']);
  });
});
