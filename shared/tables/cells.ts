import { type Cents, parseMoney } from '../kernel/money';
import type { Parsed } from '../kernel/parsed';
import { fold } from '../kernel/text';
import type { CellParser } from './columns';

export const read = <Value>(value: Value): Parsed<Value> => ({ ok: true, value });
export const refused = (message: string): Parsed<never> => ({ ok: false, message });

export const amountCell: CellParser<Cents> = (text) => {
  // Excel's accounting format shows zero as a dash.
  if (/^\$\s*-$/.test(text)) return read(0);
  if (/^\$?\s*[1-9]\d{0,2}\.\d{3}$/.test(text))
    return refused('The point could mark thousands or cents. Write an amount like 1500 or $1,500.00.');
  if (/^[\d$. ]+,\d\d?$/.test(text)) return refused('Write the cents after a point, like 1500.50.');
  return parseMoney(text);
};

/** In hundredths. A spreadsheet holds 5% as 0.05, so a bare fraction could mean either. */
export const percentCell: CellParser<number> = (text) => {
  const parsed = parseMoney(text.replace(/\s?%$/, ''));
  if (!parsed.ok) return refused('Write the percentage as a number, like 5 or 2.5.');
  const isFraction = parsed.value > 0 && parsed.value < 100 && !text.endsWith('%');
  return isFraction
    ? refused('This could be a fraction or a percentage. Write 5 for 5%, or 0.5% as text.')
    : parsed;
};

export const numberCell: CellParser<number> = (text) =>
  /^(\d{1,9}(\.\d*)?|\.\d+)$/.test(text) ? read(Number(text)) : refused('Write a number, like 12.5.');

export const yesNoCell: CellParser<boolean> = (text) => {
  if (/^(yes|y|true|t|1|x)$/i.test(text)) return read(true);
  return /^(no|n|false|f|0)$/i.test(text) ? read(false) : refused('Write yes or no.');
};

export const textCell: CellParser<string> = read;

/** By its code or, given `labels`, by what the screens call it. */
export function choiceCell<Choice extends string>(
  choices: readonly Choice[],
  labels: Partial<Record<Choice, string | readonly string[]>> = {},
): CellParser<Choice> {
  const plain = (name: string): string =>
    fold(name)
      .replace(/[^\p{L}\p{N}]/gu, '')
      .replace(/^0+(?=\d)/, '');
  const byName = new Map([
    ...choices.flatMap((choice) =>
      [labels[choice] ?? []].flat().map((label) => [plain(label), choice] as const),
    ),
    ...choices.map((choice) => [plain(choice), choice] as const),
  ]);
  return (text) => {
    const choice = /^[-+]|\d[.,]\d*[1-9]/.test(text)
      ? undefined
      : byName.get(plain(text.replace(/\.0+$/, '')));
    return choice === undefined ? refused(`Use one of ${choices.join(', ')}.`) : read(choice);
  };
}

/** Several values in one cell, with commas or semicolons between them. */
export function listCell<Value>(parse: CellParser<Value>): CellParser<Value[]> {
  return (text) => {
    const each = text
      .split(/[,;\n]/)
      .map((part) => part.trim())
      .filter(Boolean)
      .map(parse);
    return (
      each.find((parsed) => !parsed.ok) ?? read(each.flatMap((parsed) => (parsed.ok ? [parsed.value] : [])))
    );
  };
}
