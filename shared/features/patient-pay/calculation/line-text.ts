import { formatMoney } from '@shared/kernel/money';
import { LINES, type Line, type WorksheetWords } from './worksheet';

/** With the sign that tells a reader what to do with it. */
export function signedAmount({ key, amount }: Line): string {
  const sign = amount === 0 ? '' : LINES[key] === 'minus' ? '− ' : LINES[key] === 'plus' ? '+ ' : '';
  return sign + formatMoney(amount);
}

/** The sentences that a reader needs besides the figure. The screen and the notice show the same ones. */
export function explanationsOf(
  { key, amount, entitled = amount, how = [] }: Line,
  say: WorksheetWords,
): string[] {
  const values = { label: say(key), entitled: formatMoney(entitled), amount: formatMoney(amount) };
  return [
    ...how.map(({ text, values }) => say(text, values)),
    ...(entitled > amount ? [say('how.short', values)] : []),
  ];
}
