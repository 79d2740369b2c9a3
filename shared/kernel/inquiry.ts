import type { z } from 'zod';
import type { RecordReader } from './records';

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
  /** For a question whose answer comes in parts, in the order of the subjects: the last one that has come. */
  resumesAfter?(input: Input): string | null;
  /** `records` are one subject's, over the reference records of its office. */
  answer(input: Input, records: RecordReader): Row[];
};

export function defineInquiry<Input, Row, Given>(
  inquiry: Inquiry<Input, Row, Given>,
): Inquiry<Input, Row, Given> {
  return inquiry;
}
