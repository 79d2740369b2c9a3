import { billKind, lumpSumKind } from '@shared/features/patient-pay';
import type { Moves, Scene } from '../features';

const billOf = ({ dice }: Scene) => ({
  kind: dice.pick(['old', 'dental']),
  description: 'Sample Clinic',
  amount: dice.between(2, 30) * 10_000,
  isDocumented: true,
});

export const moves: Moves = {
  'patientPay.reportBills': (scene) => ({ reported: scene.today, newBills: [billOf(scene)] }),
  'patientPay.answerBill': ({ any }) => ({
    billId: any(billKind),
    approvedAmount: 55_000,
    reason: 'The fee schedule.',
  }),
  'patientPay.correctBill': (scene) => ({
    billId: scene.any(billKind),
    reported: scene.today,
    facts: billOf(scene),
    comment: 'Mistyped.',
  }),
  'patientPay.stopBill': ({ any, dice }) => ({
    billId: any(billKind),
    status: dice.pick(['stopped', 'void']),
    comment: 'Paid by the family.',
  }),
  'patientPay.lumpSum': ({ dice, today }) => ({
    received: today,
    source: 'Back pay',
    amount: dice.between(1, 12) * 100_000,
    rate: { medicaidRate: 700_000 },
  }),
  'patientPay.voidLumpSum': ({ any }) => ({ lumpSumId: any(lumpSumKind), comment: 'Never paid.' }),
  'patientPay.followUpLumpSum': ({ any }) => ({ lumpSumId: any(lumpSumKind), comment: 'Spent.' }),
};
