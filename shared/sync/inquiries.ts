import { z } from 'zod';
import type { Inquiry } from '../kernel/inquiry';
import { Id } from '../kernel/records';
import type { Endpoint } from './endpoint';

const Whence = z.object({ officeId: Id, officeName: z.string(), subject: Id });
/** Whose records a row was made from. */
export type Whence = z.infer<typeof Whence>;

export type Answer<Row> = { matched: number; isComplete: boolean; rows: (Row & Whence)[] };

export const Resume = z.strictObject({
  after: Id,
  done: z.int().min(0).describe('How many records have been read.'),
  total: z.int().min(0).describe('How many the question found when it was first asked.'),
  seal: z.hash('sha256'),
});
export type Resume = z.infer<typeof Resume>;

export type PartAsked<Input> = { question: Input; resume?: Resume | null };
export type Part<Row> = { rows: (Row & Whence)[]; next: Resume | null };

const rowsOf = ({ row }: { row: z.ZodType }): z.ZodType =>
  z.array(Whence.extend(row instanceof z.ZodObject ? row.shape : {}));

function routeOf({
  name,
  title,
  isForSystems,
}: Pick<Inquiry, 'name' | 'title' | 'isForSystems'>): Pick<Endpoint, 'path' | 'title' | 'access'> {
  return { path: `/v1/inquiries/${name}`, title, access: isForSystems ? 'staff-or-system' : 'staff' };
}

export function endpointOf<Input, Row extends object, Given>(
  inquiry: Inquiry<Input, Row, Given>,
): Endpoint<Input, Answer<Row>, Given> {
  return {
    ...routeOf(inquiry),
    input: inquiry.input,
    output: z.strictObject({
      matched: z.int().describe('How many records the question found, whether or not they gave rows.'),
      isComplete: z.boolean().describe('False if it found more records than one answer holds.'),
      rows: rowsOf(inquiry),
    }) as z.ZodType as z.ZodType<Answer<Row>>,
  };
}

/** For an inquiry that `comesInParts`. */
export function endpointOfParts<Input, Row extends object, Given>(
  inquiry: Inquiry<Input, Row, Given>,
): Endpoint<PartAsked<Input>, Part<Row>, PartAsked<Given>> {
  return {
    ...routeOf(inquiry),
    input: z.strictObject({
      question: inquiry.input,
      resume: Resume.nullable().default(null).describe('The `next` of the part before, as it came.'),
    }) as z.ZodType as z.ZodType<PartAsked<Input>, PartAsked<Given>>,
    output: z.strictObject({
      rows: rowsOf(inquiry).describe('A part may have none, and still not be the last.'),
      next: Resume.nullable().describe('Null in the last part.'),
    }) as z.ZodType as z.ZodType<Part<Row>>,
  };
}
