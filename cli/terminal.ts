/** Spells out whatever could move the cursor or reorder text. The escapes are JSON's, so JSON keeps its meaning. */
export function visible(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (character) =>
    character
      .split('')
      .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
      .join(''),
  );
}

const joined = (lines: readonly string[]): string => lines.map((line) => `${visible(line)}\n`).join('');

export function printResults(lines: readonly string[]): void {
  process.stdout.write(joined(lines));
}

export function printJson(value: unknown): void {
  printResults(JSON.stringify(value, null, 2).split('\n'));
}

export function printMessages(lines: readonly string[]): void {
  process.stderr.write(joined(lines));
}

/** As `printJson`, an item at a time, since a long list may not fit in one string. */
export function printJsonList<Item>(items: readonly Item[], toJson: (item: Item) => unknown): void {
  printResults(['[']);
  for (const [index, item] of items.entries()) {
    const text = JSON.stringify(toJson(item), null, 2) + (index < items.length - 1 ? ',' : '');
    printResults(text.split('\n').map((line) => `  ${line}`));
  }
  printResults([']']);
}

/** The lines of a table. Columns from `firstFigure` on stand to the right. */
export function aligned(rows: readonly string[][], firstFigure = Number.POSITIVE_INFINITY): string[] {
  const shown = rows.map((row) => row.map((cell) => visible(cell.normalize('NFC'))));
  const widths = (shown[0] ?? []).map((_, column) =>
    shown.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
  );
  const padded = (cell: string, column: number): string =>
    cell[column < firstFigure ? 'padEnd' : 'padStart'](widths[column] ?? 0);
  return shown.map((row) => row.map(padded).join('  ').trimEnd());
}
