import type { Parsed } from '../kernel/parsed';
import type { CellKind } from './written-table';

/** Reads the text of a cell that is not empty. A `doubt` is something assumed, for the person to check. */
export type CellParser<Value> = (text: string) => Parsed<Value> & { doubt?: string };

export type Column<Value> = {
  heading: string;
  /** Other headings that mean this column. Case, accents, spaces and punctuation never matter. */
  aliases?: readonly string[];
  parse: CellParser<Value>;
  /** How its values are written. The reader also compares the dates of a file with each other. */
  kind?: CellKind;
  /** What an empty cell, or a missing column, stands for. Without it, the column is required. */
  whenEmpty?: { value: Value };
};

/** A kind of file. */
export type TableFormat<Row> = {
  columns: { [Key in keyof Row]: Column<Row[Key]> };
  /** Where a misspelt heading would pass for a column left out, others must be refused. */
  otherColumns: 'ignore' | 'refuse';
};

export const columnsOf = <Row>({ columns }: TableFormat<Row>): [key: string, Column<unknown>][] =>
  Object.entries(columns);
