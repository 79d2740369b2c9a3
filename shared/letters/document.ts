import { z } from 'zod';
import { Address } from '../kernel/address';
import { Language } from './language';

const Heading = z.strictObject({ type: z.literal('heading'), text: z.string() });

/** `lead` is a few bold words that open the paragraph. */
const Paragraph = z.strictObject({
  type: z.literal('paragraph'),
  lead: z.string().optional(),
  text: z.string(),
});

/** The one thing that the reader must take away. `caution` marks news that needs action. */
const Answer = z.strictObject({
  type: z.literal('answer'),
  tone: z.enum(['plain', 'caution']),
  headline: z.string(),
  text: z.string(),
});

const List = z.strictObject({ type: z.literal('list'), ordered: z.boolean(), items: z.array(z.string()) });

/** A `figure` column is right-aligned. A heading may hold a line break. */
const Columns = z.array(z.strictObject({ heading: z.string(), align: z.enum(['text', 'figure']) })).min(1);

const Table = z.strictObject({
  type: z.literal('table'),
  /** It fills the page's width, however little is in it. */
  isWide: z.boolean().optional(),
  columns: Columns,
  rows: z.array(
    z.strictObject({
      /** `detail` is a part of the row above it, `subtotal` sums what came before, `total` is the result. */
      style: z.enum(['plain', 'detail', 'subtotal', 'total']),
      cells: z.array(z.string()),
    }),
  ),
});

/** A list of people for the reader to check and send back, on sheets of its own with the blocks after it. It has no large print. */
const Roster = z.strictObject({
  type: z.literal('roster'),
  caption: z.string(),
  /** The heading of the names. */
  heading: z.string(),
  columns: Columns,
  /** The headings of the columns that the reader fills in. The first has room for a date. */
  blanks: z.array(z.string()).max(2),
  /** `detail` follows the name, as an ID does. */
  rows: z.array(
    z.strictObject({ name: z.string(), detail: z.array(z.string()), cells: z.array(z.string()) }),
  ),
});

/** Lines to write on, side by side, each with its label under it. */
const Signature = z.strictObject({ type: z.literal('signature'), labels: z.array(z.string()).min(1) });

/** Small print, such as legal citations. */
const Note = z.strictObject({ type: z.literal('note'), text: z.string() });

/** Choices, each with a box to tick. */
const Boxes = z.strictObject({ type: z.literal('boxes'), items: z.array(z.string()) });

/** A question, with `count` ruled lines under it for the answer. */
const Lines = z.strictObject({ type: z.literal('lines'), label: z.string(), count: z.int().min(1).max(12) });

/** AM-36: for the reader to fill in and send back. It has its own sheet, so nothing else leaves with it. */
const Form = z.strictObject({
  type: z.literal('form'),
  heading: z.string(),
  parts: z.array(z.discriminatedUnion('type', [Heading, Paragraph, List, Boxes, Lines, Signature, Note])),
});
export type FormPart = z.infer<typeof Form>['parts'][number];

export const Block = z.discriminatedUnion('type', [
  Heading,
  Paragraph,
  Answer,
  List,
  Table,
  Roster,
  Form,
  Signature,
  Note,
]);
export type Block = z.infer<typeof Block>;

export const Addressee = z.strictObject({
  name: z.string(),
  /** A line above the name, such as "Attn Billing Office". */
  attention: z.string().optional(),
  address: Address,
});
export type Addressee = z.infer<typeof Addressee>;

/** One addressee's copy of a letter, in terms that suit paper and screen readers alike. All text is final. */
export const LetterDocument = z.strictObject({
  language: Language,
  isLargePrint: z.boolean().optional(),
  title: z.string(),
  /** AN-25: heads each page, as "Provider Copy" does. */
  legend: z.string().optional(),
  /** YYYY-MM-DD. It is also the PDF's creation date, so that equal content gives equal bytes. */
  date: z.iso.date(),
  /** The form number and the letter's short reference, for the foot of every page. */
  reference: z.string(),
  sender: z.strictObject({ name: z.string(), lines: z.array(z.string()) }),
  addressee: Addressee,
  /** Up to five particulars beside the address, clear of the envelope window: date, member, ID. */
  particulars: z.array(z.strictObject({ label: z.string(), value: z.string() })).max(5),
  blocks: z.array(Block),
});
export type LetterDocument = z.infer<typeof LetterDocument>;
