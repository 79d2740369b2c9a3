import { formatMoney } from '@shared/kernel/money';
import type { Block } from '@shared/letters/document';
import isEqual from 'fast-deep-equal';
import type { Setting } from '../../level-of-care';
import {
  explanationsOf,
  LINE_ORDER,
  LINES,
  roomForBills,
  signedAmount,
  type Worksheet,
  type WorksheetWords,
} from '../../patient-pay';
import type { DeniedBill } from './news';
import type { Words } from './reasons';

const PATIENT_PAY = 'M1470.001';
const MEDICAL_EXPENSES: Record<Setting, string> = { NF: 'M1470.230', CBC: 'M1470.430', PACE: 'M1470.520' };

/** POL-28: the sum as far as the point where bills come off, which is ahead of home maintenance. */
function sumOf(worksheet: Worksheet, heading: string, say: Words, label: WorksheetWords): Block[] {
  const lines = worksheet.lines.filter(({ key }) => LINE_ORDER.indexOf(key) < LINE_ORDER.indexOf('bills'));
  const rows = lines.map((line) => {
    const part = LINES[line.key];
    const style = part === 'detail' || part === 'subtotal' ? part : ('plain' as const);
    return { style, cells: [label(line.key), signedAmount(line)] };
  });
  const items = lines.flatMap((line) => explanationsOf(line, label));
  return [
    {
      type: 'table',
      columns: [
        { heading, align: 'text' },
        { heading: say('sum.each'), align: 'figure' },
      ],
      rows: [...rows, { style: 'total', cells: [say('sum.left'), formatMoney(roomForBills(worksheet))] }],
    },
    ...(items.length > 0 ? [{ type: 'list', ordered: false, items } satisfies Block] : []),
  ];
}

/** POL-62: the figures of each sum that left no income, and the rules applied. */
export function workingBlocks(denied: DeniedBill[], say: Words, label: WorksheetWords): Block[] {
  const denials = denied.map(({ denial }) => denial);
  const sums = denials.flatMap(({ worksheet, day }, place) => {
    const isShown = denials.slice(0, place).some((each) => isEqual(each.worksheet, worksheet));
    return worksheet && !isShown
      ? sumOf(worksheet, say('sum.decided', { day: say.day(day) }), say, label)
      : [];
  });
  const sections = new Set([PATIENT_PAY, ...denials.map(({ setting }) => MEDICAL_EXPENSES[setting]).sort()]);
  return [
    ...(sums.length > 0 ? [{ type: 'heading', text: say('sum.heading') } as const, ...sums] : []),
    { type: 'note', text: say('law', { sections: say.list([...sections]) }) },
  ];
}
