import type { z } from 'zod';
import type { LogEntry } from './log-entry';
import type { RecordReader } from './records';
import type { Permission } from './roles';

/**
 * A question that headquarters answers across offices. It files each subject under `keysOf` its records, and
 * answers from the subjects filed under `keyFor` the question.
 */
export type Inquiry<Input = unknown, Row = unknown, Given = Input> = {
  /** The last part of its address in the API. Once released, it never changes its meaning. */
  name: string;
  /** What the API description and the audit trail call it. */
  title: string;
  /** Whether another system's key may ask it, as well as headquarters' staff. */
  isForSystems: boolean;
  input: z.ZodType<Input, Given>;
  row: z.ZodType<Row>;
  keysOf(records: RecordReader): string[];
  keyFor(input: Input): string;
  /** For a question that may find any number of subjects. It is asked with `askInParts`. */
  comesInParts?: true;
  /** The one office that a question keeps to, if any. */
  officeOf?(input: Input): string | null;
  /** What the asker's role must allow, beyond being one of headquarters' staff. */
  permissionFor?(input: Input): Permission | undefined;
  /** What the audit trail says of one question, in place of the title. It must hold nothing personal. */
  titleFor?(input: Input): string;
  /** Without it, `answer` gets no history, which is slow to load. */
  readsHistory?(input: Input): boolean;
  /**
   * `records` are one subject's, over the reference records of its office. `history` is the commands that stand,
   * oldest first.
   */
  answer(input: Input, records: RecordReader, history?: readonly LogEntry[]): Row[];
};

export function defineInquiry<Input, Row, Given>(
  inquiry: Inquiry<Input, Row, Given>,
): Inquiry<Input, Row, Given> {
  return inquiry;
}
