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
