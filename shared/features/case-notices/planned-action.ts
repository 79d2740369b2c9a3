import type { Day } from '@shared/kernel/calendar';
import type { RecordReader } from '@shared/kernel/records';
import { applicationKind, findNoticeFacts, type NoticeFacts } from '../applications';
import { billSpenddownKind } from '../bill-spenddown';
import type { CaseAction, Coverage } from '../cases';
import type { Cover } from '../letters';
import type { Mapped } from './mapping';

/** One person's coverage, as an action tells of it. */
export type Row = {
  coverage: Coverage;
  facts: NoticeFacts | undefined;
  /** The day on which the action takes effect. */
  effective: Day;
  isNew: boolean;
  formerBegin?: Day | null;
  formerGroup?: string;
  toldOn?: Day | null;
};

/** A primary action, before the day of its notice is known. */
export type PlannedAction = Mapped & {
  program: string;
  rows: Row[];
  /** It gives a decision, where others only add to one. */
  isMain: boolean;
  /** What it tells of. */
  decisions: CaseAction[];
  covers: Cover[];
  /** The decisions whose own words it prints. */
  words: CaseAction[];
};

export function rowOf(coverage: Coverage, records: RecordReader, more: Partial<Row> = {}): Row {
  const { sourceId, begin } = coverage;
  const source = records.find(billSpenddownKind, sourceId ?? '')?.applicationId ?? sourceId;
  return { coverage, facts: findNoticeFacts(source, records), effective: begin, isNew: false, ...more };
}

const CODES: Record<CaseAction['what'], string> = {
  approval: 'A20',
  denial: 'R01',
  withdrawal: 'R02',
  closure: 'C01',
  change: 'C04',
  renewal: 'N01',
  correction: 'C05',
  request: 'R04',
  delay: 'R03',
  information: 'N02',
};

/** AN-6, AN-15: the action for a decision that has words of its own. */
export function codeOf({ what, adverse, catalogue, sourceId }: CaseAction, records: RecordReader): string {
  if (what === 'closure' && !adverse) return 'C02';
  const isForReview = catalogue === 'application-notice' && !records.find(applicationKind, sourceId ?? '');
  return what === 'request' && isForReview ? 'R05' : CODES[what];
}
