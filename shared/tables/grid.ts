/** Every cell as text. A row's index is one less than the number that a spreadsheet shows. */
export type Grid = string[][];

export const isBlank = (cells: readonly string[]): boolean => cells.every((cell) => cell === '');

/** 0 is "A", and 26 is "AA". */
export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}
