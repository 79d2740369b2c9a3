import type { Setting } from '../../level-of-care';
import type { Household } from '../calculation/budget';
import { linesOf, type Segment } from '../schedule/segment';
import type { Words } from './words';

const PATIENT_PAY = 'M1470.001';
const CHANGES = 'M1470.900';
const PAST_MONTHS = 'M1470.910';
const LAST_MONTH = 'M1470.930';
const COUPLES = 'M1480.430';
const INCOME = 'M1470.100';
const CHILDREN = { NF: 'M1470.220', CBC: 'M1470.420', PACE: 'M1470.420' };

/** The section of the state's eligibility manual behind each rule that a worksheet line can name. */
const SECTIONS: Record<string, string | Record<Setting, string>> = {
  'PP-2': INCOME,
  'PP-3': { NF: 'M1470.210', CBC: 'M1470.410', PACE: 'M1470.410' },
  'PP-23': 'M1470.920',
  'POL-7': INCOME,
  'POL-8': INCOME,
  'POL-10': 'M1470.210',
  'POL-13': 'M1470.410',
  'POL-17': COUPLES,
  'POL-20': CHILDREN,
  'POL-22': CHILDREN,
  'POL-23': { NF: 'M1470.230', CBC: 'M1470.430', PACE: 'M1470.520' },
  'POL-29': 'M1470.240',
  'POL-34': 'M1460.710',
  'POL-36': 'M1470.610',
  'POL-37': 'M1470.620–.640',
  'POL-38': 'M1470.320',
  'POL-41': CHANGES,
  'POL-42': CHANGES,
  'POL-45': CHANGES,
  'POL-46': 'M1470.1000–.1030',
  'POL-66': 'M1640.100',
};

function sectionsOf(segment: Segment, { hasSpouse }: Household): string[] {
  const { reason, budget } = segment.terms;
  const ofLines = linesOf(segment).flatMap(({ rule, amount }) => {
    const section = rule === 'POL-20' && hasSpouse ? COUPLES : SECTIONS[rule];
    if (!section || amount === 0) return [];
    return typeof section === 'string' ? section : section[budget.setting];
  });
  const ofReason = reason === 'IA' ? [] : [['RAL', 'ROT'].includes(reason) ? PAST_MONTHS : CHANGES];
  return [...ofLines, ...ofReason, ...(segment.ending ? [LAST_MONTH] : [])];
}

/** POL-62: the citation of each rule that moved an amount. */
export function citationsOf(segments: Segment[], household: Household, say: Words): string {
  const cited = new Set([PATIENT_PAY, ...segments.flatMap((segment) => sectionsOf(segment, household))]);
  const sections = say.list([...cited].sort());
  return say('law', { citations: `${say('law.manual', { sections })}; ${say('law.federal')}` });
}
