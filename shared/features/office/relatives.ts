import { addDays } from '@shared/kernel/calendar';
import { percentOf } from '@shared/kernel/money';
import type { StandardName } from '@shared/kernel/standard-names';
import { type SeriesId, seriesLabel } from '@shared/kernel/standard-names';
import type { StandardRow, Standards } from '@shared/kernel/standards';
import { figureText } from './figure';

/** A standard that the law sets as a share of another. `rounding` is how many cents the published one may be off. */
type Share = { base: StandardName; percent: number | StandardName; rounding: number };

const SHARES: Partial<Record<StandardName, Share>> = {
  ssi_200_percent: { base: 'ssi_fbr_individual', percent: 200_00, rounding: 0 },
  ssi_300_percent: { base: 'ssi_fbr_individual', percent: 300_00, rounding: 0 },
  // POL-5: it has been rounded to the dollar both ways.
  cbc_maintenance_allowance: { base: 'ssi_fbr_individual', percent: 'cbc_percent_of_ssi', rounding: 100 },
  excess_shelter_standard: { base: 'mmna_standard', percent: 30_00, rounding: 1 },
};

/** The SSI rate is raised before it is rounded to the dollar, so two years' roundings can add up. */
const SSI_ROUNDING = 200;

/** In each list, the lowest first. */
const RISING_NAMES: StandardName[][] = [
  ['mmna_standard', 'mmna_maximum'],
  ['nf_special_earnings_base', 'nf_special_earnings_max'],
  ['cbc_earnings_low_hours', 'cbc_earnings_high_hours'],
  ['small_gift_limit', 'gift_pattern_limit'],
];
const GROUPS = ['I', 'II', 'III'];
const SIZES = [1, 2, 3, 4, 5, 6, 7, 8];
const RISING_KEYS: string[][] = [
  ['1-3', '4+'],
  ['other', 'northern'],
  ...GROUPS.map((group) => SIZES.map((size) => `${group}/${size}`)),
  ...SIZES.map((size) => GROUPS.map((group) => `${group}/${size}`)),
];

/** The standard that this one is a share of, or else itself. */
export const baseOf = (name: StandardName): StandardName => SHARES[name]?.base ?? name;

const quoted = (row: StandardRow): string => `"${seriesLabel(row)}" is ${figureText(row)}`;

/** Compares with the base if that is on file, and otherwise with another share of it. */
function doubtAboutShare(row: StandardRow, standards: Standards): string | undefined {
  const shareOf = (name: StandardName): { percent?: number; rounding: number } => {
    const { percent, rounding } = SHARES[name] ?? { percent: 100_00, rounding: 0 };
    return {
      percent: typeof percent === 'number' ? percent : standards.find(percent, row.effective)?.value,
      rounding,
    };
  };
  const base = baseOf(row.name);
  const other = [base, ...(Object.keys(SHARES) as StandardName[])]
    .filter((name) => name !== row.name && baseOf(name) === base)
    .map((name) => standards.find(name, row.effective))
    .find((each) => each !== undefined);
  if (!other) return undefined;
  const [mine, its] = [shareOf(row.name), shareOf(other.name)];
  if (!mine.percent || !its.percent) return undefined;
  const ratio = mine.percent / its.percent;
  const value = Math.round(other.value * ratio);
  const slack = mine.rounding + its.rounding * ratio;
  if (Math.abs(row.value - value) <= slack) return undefined;
  const expected = `${slack > 0 ? 'about ' : ''}${figureText({ ...row, value })}`;
  return `${quoted(other)}, so this should be ${expected}, not ${figureText(row)}.`;
}

function doubtAboutIncrease(row: StandardRow, standards: Standards): string | undefined {
  if (row.name !== 'ssi_fbr_individual') return undefined;
  const before = standards.find(row.name, addDays(row.effective, -1));
  const increase = standards.find('cola_percent', row.effective);
  if (!before || increase?.effective !== row.effective) return undefined;
  if (Math.abs(row.value - before.value - percentOf(before.value, increase.value)) <= SSI_ROUNDING)
    return undefined;
  return `${figureText(row)} is not last year's ${figureText(before)} raised by the cost-of-living increase of ${figureText(increase)}.`;
}

function doubtAboutOrder(row: StandardRow, standards: Standards): string | undefined {
  const { name, key, value, effective } = row;
  const ladders: SeriesId[][] = [
    ...RISING_NAMES.filter((names) => names.includes(name)).map((names) =>
      names.map((name) => ({ name, key })),
    ),
    ...RISING_KEYS.filter((keys) => keys.includes(key)).map((keys) => keys.map((key) => ({ name, key }))),
  ];
  for (const ladder of ladders) {
    const place = ladder.findIndex((each) => each.name === name && each.key === key);
    for (const [rung, each] of ladder.entries()) {
      const other = rung !== place && standards.find(each.name, effective, each.key);
      if (other && Math.sign(value - other.value) !== Math.sign(place - rung))
        return `${quoted(other)}, so this should be ${rung < place ? 'more' : 'less'} than that, not ${figureText(row)}.`;
    }
  }
  return undefined;
}

/** Where a figure disagrees with others that are in force on its first day. */
export const doubtAboutRelatives = (row: StandardRow, standards: Standards): string | undefined =>
  doubtAboutShare(row, standards) ?? doubtAboutIncrease(row, standards) ?? doubtAboutOrder(row, standards);
