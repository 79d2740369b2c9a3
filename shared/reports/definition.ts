import type { Day } from '../kernel/calendar';
import type { LogEntry } from '../kernel/log-entry';
import type { Module } from '../kernel/packs';
import type { RecordReader } from '../kernel/records';
import type { ReportBody } from './report';

/** LOC-38. A report of one day has it as `through`, and the first of its month as `from`. */
export type Asked = { from: Day; through: Day; showsSsn: boolean };

/** Whose records an item was picked from. */
export type Picked<Item> = Item & { subject: string; officeName: string };

export const REPORT_FAMILIES = [
  'Patient pay',
  'Members in care',
  'Cases',
  'Letters',
  'Assessments',
  'Providers',
  'Audit',
] as const;

/** One report, for an office and for the state alike. */
export type ReportDefinition<Item extends object = object> = {
  /** The number that the old system gave it. It is also the last part of its address. */
  code: string;
  name: string;
  /** One sentence: who is on it. */
  about: string;
  family: (typeof REPORT_FAMILIES)[number];
  /** Only an office that uses this has the report. */
  module?: Module;
  /** `now` is for what has no past, such as a queue. */
  asks: 'now' | 'day' | 'month' | 'period';
  /** What it is first run for, in place of this month. */
  opensOn?: 'today' | 'last-month';
  /** It names no member, and so is not marked confidential. */
  isAnonymous?: true;
  /** The tab of a member that a row opens in an office, in place of the overview. */
  memberTab?: string;
  /** Lets the reader keep to the items whose text has some words. The counts follow. */
  narrowing?: { hint: string; textOf(item: Item): string };
  /** Without it, `pick` gets no history, which is slow to load. */
  readsHistory?: true;
  /**
   * What one subject adds, which is usually a member. It runs where the records are, and its items travel as JSON,
   * so an SSN is masked here. `history` is the commands that stand, oldest first.
   */
  pick(records: RecordReader, asked: Asked, history: readonly LogEntry[]): Item[];
  /** Sorts, groups and counts the items of all subjects. */
  lay(items: readonly Picked<Item>[], asked: Asked): ReportBody;
  /** What a reader must know to read it rightly. They stand at its end. */
  notes?(asked: Asked, reference: RecordReader): string[];
};

export function defineReport<Item extends object>(report: ReportDefinition<Item>): ReportDefinition<Item> {
  return report;
}
