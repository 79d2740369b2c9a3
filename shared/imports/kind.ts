import type { z } from 'zod';
import type { Day } from '../kernel/calendar';
import type { Command } from '../kernel/command';
import type { Module } from '../kernel/packs';
import type { Records } from '../kernel/records';
import { INPUT_RULE, refuse } from '../kernel/refusal';
import type { ReadRow } from '../tables';
import type { Columns } from './columns';
import type { Fate, Remark } from './fate';

/** The most rows with one key, which is what one command takes. */
export const MOST_ROWS_PER_KEY = 500;

/** A kind of file that people bring. */
export type FileKind<Row = unknown> = {
  /** What the command line and the address call it. */
  name: string;
  label: string;
  /** Only an office that uses this is offered the file. */
  module?: Module;
  /** What a row is, in a sentence or two. */
  about: string;
  /** By their paths in a row. An empty cell is left out, so that `row` gives its default. */
  columns(today: Day): Columns;
  row: z.ZodType<Row>;
  /** The made-up rows of the template. A kind that only Countyline writes has none. */
  examples: readonly unknown[];
  /** Whom or what a row is about, as the error report shows it. */
  keyOf(row: Row): string;
  /** What is wrong between the rows of one key. Each row that it names is rejected. */
  across?(rows: readonly ReadRow<Row>[]): (Remark & { row: number })[];
};

/** The office that a file is loaded into. */
export type Destination = {
  officeId: string;
  /** ID-5: the records of those who have this member ID or, where nobody does, who once had it. */
  membersWith(number: string): readonly string[];
  membersWithSsn(ssn: string): readonly string[];
};

/** The rows of one key become one command, which answers with a fate for each. */
export type ImportKind<Row = unknown> = FileKind<Row> & {
  command: Command<unknown, Fate[], unknown>;
  /** What headquarters runs in its place, for every office at once. */
  statewide?: Command<unknown, Fate[], unknown>;
  /** It may refuse, which rejects these rows. */
  inputFor(rows: readonly [Row, ...Row[]], to: Destination): unknown;
  /** Its command also keeps a response to a row that it does not load, so a file of such rows is still worth running. */
  keepsResponses?: true;
  /** The rows that would bring one member back. */
  exportOf?(records: Records): Row[];
  /** The same for the office's reference records. These rows come first. */
  exportOfOffice?(reference: Records): Row[];
  /** Whether `exportOf` is also for a record that was merged into another. */
  exportsMerged?: true;
};

export function defineImport<Row>(kind: ImportKind<Row>): ImportKind<Row> {
  return kind;
}

export const isLoadable = <Row>(kind: FileKind<Row>): kind is ImportKind<Row> => 'command' in kind;

/** Nothing is guessed where an ID fits two records. `field` is the column that holds it. */
export function findMemberWith(
  numbers: readonly string[],
  to: Destination,
  field: string,
): string | undefined {
  const [memberId, other] = new Set(numbers.flatMap((number) => to.membersWith(number)));
  const message = 'More than one member has this ID. Merge or correct their records first.';
  return other ? refuse({ rule: 'ID-5', field, message }) : memberId;
}

export function getMemberWith(number: string, to: Destination, field: string): string {
  const message = 'No member of this office has this ID. Import the members first.';
  return findMemberWith([number], to, field) ?? refuse({ rule: INPUT_RULE, field, message });
}

export function destinationOf(
  officeId: string,
  members: Iterable<{
    subject: string;
    number: string;
    formerNumbers: readonly string[];
    ssn: string | null;
  }>,
): Destination {
  const [current, former] = [new Map<string, string[]>(), new Map<string, string[]>()];
  const bySsn = new Map<string, string[]>();
  const add = (index: typeof current, number: string, subject: string): unknown =>
    index.set(number, [...(index.get(number) ?? []), subject]);
  for (const { subject, number, formerNumbers, ssn } of members) {
    if (ssn) add(bySsn, ssn, subject);
    add(current, number, subject);
    for (const each of formerNumbers) add(former, each, subject);
  }
  return {
    officeId,
    membersWith: (number) => current.get(number) ?? former.get(number) ?? [],
    membersWithSsn: (ssn) => bySsn.get(ssn) ?? [],
  };
}
