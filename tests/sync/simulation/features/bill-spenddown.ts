import { applicationKind, headOf } from '@shared/features/applications';
import {
  billSpenddownKind,
  medicalBillKind,
  medicalBillsOf,
  repaymentKind,
} from '@shared/features/bill-spenddown';
import type { Moves, Scene } from '../features';

const reason = 'A slip.';
const ofSpenddown = ({ any }: Scene) => ({ id: any(billSpenddownKind) });
const billOf = ({ dice, records }: Scene) => ({
  patientId: headOf(records),
  provider: 'Sample Clinic',
  serviceDate: dice.pick(['2026-07-20', '2026-08-02', '2026-08-05']),
  amount: dice.pick([30_000, 95_000, 120_000]),
  isVerified: true,
});

export const moves: Moves = {
  'applications.take': ({ any, today }) => ({
    program: any(applicationKind) ? undefined : 'wv-medicaid',
    applied: today,
    identityProof: "Driver's license",
  }),
  'billSpenddown.start': ({ any, records }) => ({
    applicationId: any(applicationKind),
    group: 'wv-ssi-needy',
    personIds: [headOf(records)],
    firstMonth: '2026-08',
    months: 6,
    amount: 90_000,
  }),
  'billSpenddown.changeAmount': (scene) => ({
    ...ofSpenddown(scene),
    amount: scene.dice.pick([60_000, 90_000, 400_000]),
  }),
  'billSpenddown.void': (scene) => ({
    ...(medicalBillsOf(scene.records).length === 0 && ofSpenddown(scene)),
    reason,
  }),
  'billSpenddown.enterBills': (scene) => ({ received: scene.today, bills: [billOf(scene)] }),
  'billSpenddown.correctBill': (scene) => ({
    ...billOf(scene),
    id: scene.any(medicalBillKind),
    received: scene.today,
  }),
  'billSpenddown.voidBill': ({ any }) => ({ id: any(medicalBillKind), reason }),
  'billSpenddown.approve': ofSpenddown,
  'billSpenddown.deny': (scene) => ({ ...ofSpenddown(scene), otherGroups: 'income' }),
  'billSpenddown.review': (scene) => ({
    ...ofSpenddown(scene),
    choice: scene.dice.pick(['stand', 'correct']),
    hasTestedOthers: true,
    reason,
  }),
  'billSpenddown.repay': ({ any }) => ({
    applicationId: any(medicalBillKind) && any(applicationKind),
    cause: 'delay',
    invoices: [{ provider: 'Sample Pharmacy', serviceDate: '2026-08-03', paid: 4200, isCovered: true }],
  }),
  'billSpenddown.voidRepayment': ({ any }) => ({ id: any(repaymentKind), reason }),
};
