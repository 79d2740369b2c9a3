import type { RecordReader } from '@shared/kernel/records';
import isEqual from 'fast-deep-equal';
import { type Cover, type Grounds, type Letter, reviewLetters } from '../../letters';
import { type Bill, type BillDenial, billsOf, findDenial } from '../../patient-pay';

export type DeniedBill = { bill: Bill; denial: BillDenial };

export const coverOf = ({ bill: { id }, denial: { day, ground, allowed } }: DeniedBill): Cover => ({
  id,
  day,
  ground,
  allowed,
});

export const denialGrounds: Grounds = {
  name: 'expense-denial',
  holds({ covers }, records) {
    const onFile = billsOf(records).flatMap((bill) =>
      bill.denials.map((denial) => coverOf({ bill, denial })),
    );
    return covers.every((cover) => onFile.some((each) => isEqual(each, cover)));
  },
};

/** The denials in force that the member has not heard of, and the letters that the member must set aside. */
export type News = { untold: DeniedBill[]; toCorrect: Letter[] };

export function newsOf(records: RecordReader): News {
  const { told, toCorrect } = reviewLetters(records, denialGrounds);
  const said = told.flatMap(({ covers }) => covers);
  const untold = billsOf(records).flatMap((bill) => {
    const denial = findDenial(bill);
    return denial && !said.some((cover) => isEqual(cover, coverOf({ bill, denial })))
      ? [{ bill, denial }]
      : [];
  });
  return { untold, toCorrect };
}
