import { monthOf } from '@shared/kernel/calendar';
import { type Cents, sum } from '@shared/kernel/money';
import { touchesMonth } from '@shared/kernel/period';
import { defineReport, tableOf } from '@shared/reports';
import { longTermCareOf } from '../level-of-care';
import { byMember, MEMBER_COLUMNS, opensMember, pickMembers } from '../members';
import { activeSegments, payableStays } from '../patient-pay';
import { BY_PROVIDER, byProvider, providerOf, WORKER, workerOf } from './columns';

/** PP-1: no amount is not zero. */
const totalOf = (segments: readonly { amount: Cents }[]): Cents | null =>
  segments.length > 0 ? sum(segments.map(({ amount }) => amount)) : null;

const pick = pickMembers((member, records, { through }) => {
  const month = monthOf(through);
  const shares = activeSegments(records).filter((segment) => touchesMonth(segment, month));
  const care = longTermCareOf(records).filter((each) => touchesMonth(each, month));
  const payable = payableStays(records).filter((stay) => touchesMonth(stay, month));
  return [...new Set([...care, ...shares].flatMap(({ providerId }) => providerId ?? []))].map((id) => ({
    ...providerOf(records, id),
    worker: workerOf(member, records),
    amount: totalOf(shares.filter(({ providerId }) => providerId === id)),
    isDue: payable.some(({ providerId }) => providerId === id),
  }));
});

export const payByProvider = defineReport({
  code: 'CL-001',
  name: 'Patient pay by provider',
  about: 'What each provider collects in a month, from those in its care and those who pay it.',
  family: 'Patient pay',
  asks: 'month',
  pick,
  lay: (items) =>
    tableOf(
      items.toSorted((a, b) => byProvider(a, b) || byMember(a, b)),
      {
        memberIdOf: opensMember,
        group: BY_PROVIDER,
        columns: [
          ...MEMBER_COLUMNS,
          WORKER,
          {
            heading: 'Patient pay',
            kind: 'amount',
            isTotalled: true,
            of: ({ amount, isDue }) => amount ?? (isDue ? 'Not set' : 'None due'),
          },
        ],
      },
    ),
});
