import { findLine, type Line, type LineKey } from '@shared/features/patient-pay';
import { formatMoney } from '@shared/kernel/money';

/** The lines that a month has for a time, and what to say while it does. */
const PASSING: Partial<Record<LineKey, (amount: string) => string>> = {
  lumpSum: (amount) => `A lump sum of ${amount} counts.`,
  bills: (amount) => `${amount} goes to medical bills.`,
  held: (amount) => `A rise of ${amount} waits for its notice.`,
  appeal: (amount) => `${amount} is held off during the appeal.`,
  underpayment: (amount) => `${amount} paid too little is collected.`,
  credit: (amount) => `${amount} of credit is repaid.`,
};

const deducted = (lines: Line[], key: LineKey): number => findLine(lines, key)?.amount ?? 0;

/** What sets a month apart from the plain budget. */
export function passingCauses(lines: Line[]): string[] {
  return lines.flatMap(({ key, amount }) => (amount > 0 && PASSING[key]?.(formatMoney(amount))) || []);
}

/** What stopped between one month and the next. */
export function endedCauses(was: Line[], now: Line[]): string[] {
  const explains = (lines: Line[], text: string): boolean =>
    lines.some(({ how = [] }) => how.some((each) => each.text === text));
  const isNewly = (text: string): boolean => explains(now, text) && !explains(was, text);
  const hasGone = (key: LineKey): boolean => deducted(was, key) > 0 && deducted(now, key) === 0;
  const hasHome = (lines: Line[]): boolean => Boolean(findLine(lines, 'home')?.entitled);
  // Bills and credit also pause in a month that has nothing to take them from.
  const hasRoom = deducted(now, 'left') > 0 && deducted(now, 'patientPay') > 0 && !findLine(now, 'override');
  return [
    hasGone('medicare') && isNewly('how.premium.boughtIn') && 'The Medicare buy-in starts.',
    isNewly('how.premium.admission') && 'The long-term-care premium no longer counts.',
    hasGone('bills') && hasRoom && 'No bill is left to pay off.',
    hasHome(was) && !hasHome(now) && 'Home maintenance has ended.',
    hasGone('credit') && hasRoom && 'The credit is used up.',
    explains(now, 'how.rate') && !explains(was, 'how.rate') && 'The Medicaid rate is the limit.',
    explains(was, 'how.rate') &&
      deducted(now, 'rate') > deducted(was, 'rate') &&
      "The month's Medicaid rate is higher.",
  ].filter((cause) => cause !== false);
}
