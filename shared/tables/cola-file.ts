import { checkDigit, formatMemberNumber } from '../kernel/identifiers';
import type { Cents } from '../kernel/money';
import { amountCell, memberNumberCell } from './cells';
import type { TableFormat } from './columns';
import type { WrittenTable } from './written-table';

/** A member's new monthly Social Security benefit. The ID is twelve bare digits. */
export type ColaRow = { memberNumber: string; ssa: Cents };

/** The cost-of-living file (PP-30). It may carry names, old amounts and more, which are not read. */
export const COLA_FILE: TableFormat<ColaRow> = {
  columns: {
    memberNumber: {
      heading: 'Member ID',
      aliases: [
        'ID',
        'Member number',
        'Member no',
        'Medicaid ID',
        'Medicaid number',
        'Enrollee ID',
        'Recipient ID',
      ],
      parse: memberNumberCell,
    },
    ssa: {
      heading: 'New monthly benefit',
      aliases: [
        'New benefit',
        'New benefit amount',
        'New amount',
        'New SSA',
        'New SSA amount',
        'Monthly benefit',
        'Benefit',
        'Benefit amount',
        'Amount',
        'SSA',
        'Social Security',
      ],
      parse: amountCell,
    },
  },
  otherColumns: 'ignore',
  unique: 'memberNumber',
};

const madeUpId = (digits: string): string => formatMemberNumber(digits + checkDigit(digits));

export const COLA_TEMPLATE: WrittenTable = {
  columns: [
    { heading: COLA_FILE.columns.memberNumber.heading, kind: 'text' },
    { heading: COLA_FILE.columns.ssa.heading, kind: 'amount' },
  ],
  rows: [
    [madeUpId('00000000001'), 154_200],
    [madeUpId('00000000002'), 98_750],
  ],
};
