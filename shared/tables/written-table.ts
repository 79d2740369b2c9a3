/** A `day` is YYYY-MM-DD, an `amount` is cents, and a `count` is a whole number. */
export type CellKind = 'text' | 'day' | 'amount' | 'count';
export type CellValue = string | number | null;

export type WrittenTable = {
  columns: readonly { heading: string; kind: CellKind }[];
  rows: readonly (readonly CellValue[])[];
};
