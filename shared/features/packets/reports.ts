import { monthOf } from '@shared/kernel/calendar';
import { formatProviderNumber } from '@shared/kernel/identifiers';
import type { RecordReader } from '@shared/kernel/records';
import { type ColumnOf, defineReport, tableOf } from '@shared/reports';
import { providerName } from '../level-of-care';
import { alphabetically, byMember, MEMBER_COLUMNS, type Named, opensMember, pickMembers } from '../members';
import { mainNumber, providerKind } from '../providers';
import { findPacketCard, type PacketCard } from './card';
import { findResident, type Resident } from './resident';

type Facility = { provider: string; providerNumber: string };

type Sent = PacketCard & Facility;

function facilityOf(records: RecordReader, providerId: string): Facility {
  const found = records.find(providerKind, providerId);
  return {
    provider: providerName(records, providerId),
    providerNumber: found ? formatProviderNumber(mainNumber(found)) : '',
  };
}

const byNumber = (a: Facility, b: Facility): number => alphabetically(a.providerNumber, b.providerNumber);

const FACILITY_COLUMNS: readonly ColumnOf<Facility>[] = [
  { heading: 'Provider', kind: 'text', of: ({ provider }) => provider },
  { heading: 'Provider ID', kind: 'code', of: ({ providerNumber }) => providerNumber },
];

/** LOC-39 */
export const packetTracking = defineReport<Sent>({
  code: 'AS-O-316',
  name: 'Month-end packets sent and returned',
  about: 'Facilities that were mailed the list of their residents for the month, and when it came back.',
  family: 'Letters',
  asks: 'month',
  opensOn: 'last-month',
  pick(records, { through }) {
    const card = findPacketCard(records);
    const wentOut = card && card.month === monthOf(through) && (card.mailed ?? card.returned) !== null;
    return wentOut ? [{ ...card, ...facilityOf(records, card.providerId) }] : [];
  },
  lay(items) {
    const sorted = items.toSorted((a, b) => byNumber(a, b) || alphabetically(a.officeName, b.officeName));
    const returns = items.filter(({ returned }) => returned).length;
    return {
      ...tableOf(sorted, {
        columns: [
          ...FACILITY_COLUMNS,
          { heading: 'Site', kind: 'code', of: ({ sites }) => sites.join(', ') },
          { heading: 'Mailed', kind: 'day', of: ({ mailed }) => mailed },
          { heading: 'Due back', kind: 'day', of: ({ returnBy }) => returnBy },
          { heading: 'Returned', kind: 'day', of: ({ returned }) => returned },
          { heading: 'Comment', kind: 'text', of: ({ comment }) => comment },
        ],
      }),
      counts: [
        { label: 'Packets sent', count: items.length },
        { label: 'Returned', count: returns },
        { label: 'Not returned', count: items.length - returns },
      ],
    };
  },
});

/** LOC-39 */
export const nursingHomeExtract = defineReport<Named & Facility & Omit<Resident, keyof Named>>({
  code: 'AS-O-300',
  name: 'Nursing home residents at month end',
  about: 'Members in a nursing facility or long-stay hospital on the last day of the month.',
  family: 'Members in care',
  asks: 'month',
  opensOn: 'last-month',
  pick: pickMembers((_, records, { through }) => {
    const placed = findResident(records, monthOf(through));
    if (!placed) return [];
    const { name: _name, number: _number, ...facts } = placed.resident;
    return [{ ...facts, ...facilityOf(records, placed.providerId) }];
  }),
  lay: (items) => ({
    ...tableOf(
      items.toSorted((a, b) => byNumber(a, b) || byMember(a, b)),
      {
        memberIdOf: opensMember,
        columns: [
          ...MEMBER_COLUMNS,
          ...FACILITY_COLUMNS,
          { heading: 'Born', kind: 'day', of: ({ birthDate }) => birthDate },
          { heading: 'Aid category', kind: 'code', of: ({ aidCategory }) => aidCategory },
          { heading: 'Medicare', kind: 'code', of: ({ hasMedicare }) => (hasMedicare ? 'Yes' : 'No') },
          { heading: 'Status', kind: 'code', of: ({ isPending }) => (isPending ? 'Pending' : 'Approved') },
          { heading: 'Patient pay', kind: 'amount', of: ({ pay }) => pay?.amount ?? null },
          { heading: 'From', kind: 'day', of: ({ pay }) => pay?.begin ?? null },
          { heading: 'Through', kind: 'day', of: ({ pay }) => pay?.end ?? null },
        ],
      },
    ),
    counts: [{ label: 'Residents', count: items.length }],
  }),
  notes: () => ['These are the people of the month-end packets, as the records stand today.'],
});
