import { z } from 'zod';
import type { Inquiry } from './inquiry';
import { Id, type RecordReader } from './records';

/**
 * Something about a subject that its office puts to another, which does not hold it. While it stands, that office gets
 * one row about it at each sync, and may run the commands that `answer` it. It is listed among a feature's inquiries.
 */
export type Proposal<Row = unknown> = Inquiry<{ officeId: string }, Row> & { isProposal: true };

type Terms<Row> = Pick<Inquiry, 'name' | 'title'> & {
  row: z.ZodType<Row>;
  /** The office that it is put to, if it stands. It must not read reference records. */
  officeFor(records: RecordReader): string | undefined;
  /** All that the other office learns before it answers. */
  rowFor(records: RecordReader): Row;
};

export function defineProposal<Row>({ officeFor, rowFor, ...terms }: Terms<Row>): Proposal<Row> {
  return {
    ...terms,
    isProposal: true,
    isForSystems: false,
    input: z.strictObject({ officeId: Id }),
    keysOf: (records) => [officeFor(records) ?? []].flat(),
    keyFor: ({ officeId }) => officeId,
    answer: (_, records) => [rowFor(records)],
  };
}

export const isProposal = (inquiry: Inquiry): boolean => 'isProposal' in inquiry;
