import type { Parsed } from '../kernel/parsed';

/** Reads the text of a cell that is not empty. */
export type CellParser<Value> = (text: string) => Parsed<Value>;

export type Column<Value> = {
  heading: string;
  /** Other headings that mean this column. Case, accents, spaces and punctuation never matter. */
  aliases?: readonly string[];
  parse: CellParser<Value>;
  /** What an empty cell, or a missing column, stands for. Without it, the column is required. */
  whenEmpty?: { value: Value };
};

/** A kind of file. */
export type TableFormat<Row> = {
  columns: { [Key in keyof Row]: Column<Row[Key]> };
  /** Where a misspelt heading would pass for a column left out, others must be refused. */
  otherColumns: 'ignore' | 'refuse';
  /** No two rows may have the same value here. */
  unique?: keyof Row & string;
};

export const columnsOf = <Row>({ columns }: TableFormat<Row>): [key: string, Column<unknown>][] =>
  Object.entries(columns);
