import { type Cents, sum } from '@shared/kernel/money';
import { amountOn, findLine, inOrder, LINES, type Line, type Worksheet } from './worksheet';

/**
 * POL-9 and POL-32: goes down the lines as a reader would. Each allowance in turn takes the lesser of its
 * entitlement and the income still left, each subtotal is filled in, and the rate caps the result.
 */
export function workDown(entered: readonly Line[]): Pick<Worksheet, 'lines' | 'patientPay'> {
  let [running, setAside] = [0, 0];
  const lines = entered.map((line): Line => {
    const part = LINES[line.key];
    if (part === 'minus') {
      const entitled = line.entitled ?? line.amount;
      const amount = Math.min(entitled, running);
      running -= amount;
      if (line.key === 'spenddown') setAside = amount;
      return { ...line, amount, entitled };
    }
    if (part === 'limit') {
      const isReached = line.amount < running;
      running = Math.min(running, line.amount);
      const how = (line.how ?? []).filter(({ text }) => text !== 'how.rate');
      return { ...line, how: isReached ? [...how, { text: 'how.rate', values: {} }] : how };
    }
    if (part === 'subtotal') return { ...line, amount: running };
    const amount = line.key === 'spenddownBack' ? setAside : line.amount;
    if (part !== 'detail') running += amount;
    return { ...line, amount };
  });
  return { lines, patientPay: running };
}

/** POL-28: the income left after the premiums, which bills take ahead of home maintenance. */
export const roomForBills = (worksheet: Worksheet): Cents =>
  amountOn(worksheet, 'left') + amountOn(worksheet, 'home');

/** The worksheet with as much of these bills as the month has room for. */
export function deductBills(worksheet: Worksheet, amounts: readonly Cents[]): Worksheet {
  const amount = Math.min(sum(amounts), roomForBills(worksheet));
  const medical = findLine(worksheet.lines, 'medical');
  if (!medical || amount === 0) return worksheet;
  const before = medical.entitled ?? medical.amount;
  const hasParts = worksheet.lines.some(({ key }) => key === 'medicare' || key === 'premiums');
  const lines: Line[] = [
    ...worksheet.lines.map((line) => (line === medical ? { ...line, entitled: before + amount } : line)),
    ...(before > 0 && !hasParts ? [{ key: 'otherMedical', rule: 'POL-23', amount: before } as const] : []),
    { key: 'bills', rule: 'POL-28', amount },
  ];
  return { ...worksheet, ...workDown(inOrder(lines)) };
}
