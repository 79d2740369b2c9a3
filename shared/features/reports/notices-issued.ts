import { sum } from '@shared/kernel/money';
import { byBegin } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { defineReport, tableOf } from '@shared/reports';
import isEqual from 'fast-deep-equal';
import { type Letter, letterKind, standingLetters, statusOf } from '../letters';
import { byMember, MEMBER_COLUMNS, opensMember, pickMembers } from '../members';
import { amountOn, isAsImported, NOTICE, Segment, segmentsOf, sheetOf } from '../patient-pay';
import { BY_PROVIDER, byProvider, providerOf } from './columns';

const Told = Segment.pick({ begin: true, end: true, providerId: true, amount: true }).strip();
type Told = Pick<Segment, 'begin' | 'end' | 'providerId' | 'amount'>;

const toldBy = (letter?: Letter): Told[] =>
  letter?.covers.flatMap((cover) => Told.safeParse(cover).data ?? []) ?? [];

/**
 * A notice covers the whole schedule. Its news is what neither the one before nor an earlier system said, or for a
 * correction all that is to come.
 */
function newsIn(letter: Letter, segments: readonly Segment[], records: RecordReader): Told[] {
  const earlier = [
    ...toldBy(records.all(letterKind).find(({ issueId }) => issueId === letter.buildsOn)),
    ...segments.filter(isAsImported).map((segment) => Told.parse(segment)),
  ];
  const isRestated = ({ end }: Told): boolean =>
    letter.corrects.length > 0 && (end ?? letter.date) >= letter.date;
  return toldBy(letter)
    .filter(({ providerId }) => providerId === letter.providerId)
    .filter((told) => isRestated(told) || !earlier.some((each) => isEqual(each, told)))
    .sort(byBegin);
}

const ALLOWANCES = {
  personal: 'Personal',
  spousal: 'Spouse',
  family: 'Family',
  medical: 'Medical',
  home: 'Home',
} as const;
const KEYS = Object.keys(ALLOWANCES) as (keyof typeof ALLOWANCES)[];

type Figures = { income: number; allowances: number[]; other: number };

/** `other` is whatever else leads to the amount, so that every row adds up. */
function figuresOf(segment: Segment): Figures {
  const sheet = sheetOf(segment);
  const [income, allowances] = [amountOn(sheet, 'gross'), KEYS.map((key) => amountOn(sheet, key))];
  return { income, allowances, other: segment.amount - income + sum(allowances) };
}

const pick = pickMembers((_, records, { from, through }) => {
  const letters = standingLetters(records, NOTICE).filter(({ date }) => from <= date && date <= through);
  return letters.flatMap((letter) => {
    // More than three amounts for one provider run on into further letters.
    const parts = letters.filter(
      (each) => each.issueId === letter.issueId && each.providerId === letter.providerId,
    );
    if (parts[0] !== letter) return [];
    const segments = segmentsOf(letter, records);
    const news = newsIn(letter, segments, records);
    return (news.length > 0 ? news : [null]).map((told, place) => {
      const segment = segments.find(({ begin }) => begin === told?.begin);
      return {
        ...providerOf(records, letter.providerId),
        date: letter.date,
        letters: place === 0 ? parts.length : 0,
        unmailed: place === 0 ? parts.filter((each) => statusOf(records, each) !== 'mailed').length : 0,
        told,
        figures: segment ? figuresOf(segment) : null,
      };
    });
  });
});

export const noticesIssued = defineReport({
  code: 'RS-O-069',
  name: 'Notices of Obligation issued',
  about: 'The notices of a day or a period, with the figures that each gave.',
  family: 'Letters',
  asks: 'period',
  opensOn: 'today',
  pick,
  lay: (items) => ({
    ...tableOf(
      items.toSorted((a, b) => byProvider(a, b) || byMember(a, b)),
      {
        memberIdOf: opensMember,
        group: BY_PROVIDER,
        columns: [
          ...MEMBER_COLUMNS,
          { heading: 'Dated', kind: 'day', of: ({ date }) => date },
          { heading: 'From', kind: 'day', of: ({ told }) => told?.begin ?? null },
          { heading: 'Through', kind: 'day', of: ({ told }) => told?.end ?? null },
          { heading: 'Income', kind: 'amount', of: ({ figures }) => figures?.income ?? null },
          ...KEYS.map((key, place) => ({
            heading: ALLOWANCES[key],
            kind: 'amount' as const,
            of: ({ figures }: { figures: Figures | null }) => figures?.allowances[place] || null,
          })),
          { heading: 'Other', kind: 'amount', of: ({ figures }) => figures?.other || null },
          { heading: 'Patient pay', kind: 'amount', of: ({ told }) => told?.amount ?? 'None' },
        ],
      },
    ),
    counts: [
      { label: 'Notices issued', count: sum(items.map(({ letters }) => letters)) },
      { label: 'Not yet mailed', count: sum(items.map(({ unmailed }) => unmailed)) },
    ],
  }),
  notes: () => [
    'Income, less the five allowances, plus "Other" is the patient pay. "Other" is a credit, a Medicaid rate, an override or another adjustment, which the notice itself shows. Withdrawn notices are left out.',
  ],
});
