import type { BillAccount } from '@shared/features/expenses';
import { BILL_STATUSES, type Bill } from '@shared/features/patient-pay';
import type { ReactElement } from 'react';
import { Tag, type Tone } from '../../components/tone';

const TONES: Record<Bill['status'], Tone> = {
  allowed: 'good',
  awaiting: 'caution',
  denied: 'problem',
  stopped: 'plain',
  void: 'plain',
};

export const statusText = ({ status, allowed, amount }: Bill): string =>
  status === 'allowed' && allowed < amount ? 'Allowed in part' : BILL_STATUSES[status];

export function BillStatus({ account: { bill, balance } }: { account: BillAccount }): ReactElement {
  if (bill.status === 'allowed' && balance === 0) return <Tag>All deducted</Tag>;
  return <Tag tone={TONES[bill.status]}>{statusText(bill)}</Tag>;
}
