import type { Day } from './calendar';
import type { Outlook } from './digest';
import type { RecordReader } from './records';

/** Something that needs doing. Tasks are worked out from the records, so one vanishes when it is done. */
export type Task = {
  /** The heading that it is listed under. */
  group: string;
  text: string;
  rule: string;
  due: Day | null;
  /** Not shown before this day. */
  from?: Day;
  /** The member's tab on which it is dealt with. */
  place: string;
  /** Whose it is, besides the member's worker. */
  workerId?: string;
};

export type TaskSource = (records: RecordReader, outlook: Outlook) => Task[];
