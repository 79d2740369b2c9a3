import { AMOUNT, column, type FileKind, MEMBER_ID, repeatsIn, required } from '@shared/imports';
import { MemberNumber } from '@shared/kernel/identifiers';
import { Amount } from '@shared/kernel/money';
import { z } from 'zod';

/** A member's new monthly Social Security benefit. */
const ColaRow = z.strictObject({ memberNumber: MemberNumber, ssa: Amount });
export type ColaRow = z.infer<typeof ColaRow>;

/** PP-30. It may carry names, old amounts and more, which are not read. */
export const colaFile: FileKind<ColaRow> = {
  name: 'cola',
  label: 'Cost-of-living file',
  about: "One row for each member's new Social Security benefit. The mass change applies it.",
  columns: () => ({
    memberNumber: MEMBER_ID,
    ssa: required(
      column(
        AMOUNT,
        'New monthly benefit',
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
      ),
    ),
  }),
  row: ColaRow,
  examples: [
    { memberNumber: '000000000019', ssa: 154_200 },
    { memberNumber: '000000000027', ssa: 98_750 },
  ],
  keyOf: ({ memberNumber }) => memberNumber,
  across: (rows) => repeatsIn(rows, 'memberNumber'),
};
