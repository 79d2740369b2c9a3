import { listInWords } from '@shared/kernel/text';
import { linesOf, type Segment } from '../schedule/segment';
import type { Words } from './news';

/** The section of the state's eligibility manual behind each rule that a worksheet line can name. */
const SECTIONS: Record<string, string[]> = {
  'PP-2': ['M1470.100'],
  'PP-3': ['M1470.200'],
  'PP-23': ['M1470.920'],
  'POL-10': ['M1470.210'],
  'POL-12': ['M1470.210'],
  'POL-13': ['M1470.410'],
  'POL-14': ['M1470.410'],
  'POL-17': ['M1480.430'],
  'POL-20': ['M1470.220', 'M1480.430'],
  'POL-23': ['M1470.230', 'M1470.430'],
  'POL-29': ['M1470.240'],
  'POL-34': ['M1460.710'],
  'POL-36': ['M1470.610'],
  'POL-37': ['M1470.620'],
  'POL-41': ['M1470.900'],
  'POL-42': ['M1470.900'],
  'POL-45': ['M1470.900'],
};

function sectionsOf(segment: Segment): string[] {
  const { reason } = segment.terms;
  return [
    ...linesOf(segment).flatMap(({ rule, amount }) => (amount > 0 ? (SECTIONS[rule] ?? []) : [])),
    ...(reason === 'IA' ? ['M1470.001'] : ['RAL', 'ROT'].includes(reason) ? ['M1470.910'] : ['M1470.900']),
    ...(segment.ending ? ['M1470.930'] : []),
  ];
}

/** POL-62: the citation of each rule that moved an amount. */
export function citationsOf(segments: Segment[], say: Words): string {
  const sections = listInWords([...new Set(segments.flatMap(sectionsOf))].sort());
  return say('law', { citations: `${say('law.manual', { sections })}; ${say('law.federal')}` });
}
