import { formatDay } from '@shared/kernel/calendar';
import { formatProviderNumber } from '@shared/kernel/identifiers';
import type { RecordReader } from '@shared/kernel/records';
import { type Asked, defineReport, type Picked, type ReportBody, tableOf } from '@shared/reports';
import { CARE_CATEGORIES, CHANGE_SOURCES, END_REASONS, levelLabel, providerName } from '../level-of-care';
import { alphabetically, MEMBER_COLUMNS, type Named, opensMember, pickMembers } from '../members';
import { type OwnershipChange, ownershipChangeKind } from './change';
import { type Order, placeNumber } from './order';
import { enteredDay, enteredName, REQUEST_STATUSES, requestKind } from './request';

const ACTIONS = { CLS: 'Closed (CLS)', NEW: 'New' } as const;

const isAsked = ({ day }: { day: string }, { from, through }: Asked): boolean =>
  from <= day && day <= through;

/** LOC-37: the four values of a request, which head its rows. */
export function orderInWords({ from, to, date, code }: Order, records: RecordReader): string {
  const [former, next] = [from, to].map(
    (place) => `${providerName(records, place.providerId)} (${placeNumber(place, records)})`,
  );
  return `${former} to ${next} on ${formatDay(date)}, ${levelLabel(code)}`;
}

type Changed = Named & { request: string; change: OwnershipChange };

export function layChanges(items: readonly Picked<Changed>[]): ReportBody {
  const lines = items
    .toSorted((a, b) => alphabetically(a.request, b.request) || alphabetically(a.number, b.number))
    .flatMap((item) =>
      item.change.lines.map((line) => ({
        ...item,
        ...line,
        assessment: line.action === 'NEW' ? item.change.assessment : null,
      })),
    );
  const table = tableOf(lines, {
    memberIdOf: opensMember,
    group: { heading: 'Request', of: ({ request }) => request },
    columns: [
      ...MEMBER_COLUMNS,
      {
        heading: 'Line',
        kind: 'code',
        of: ({ action, status }) => ACTIONS[action] + (status === 'approved' ? '' : `, ${status}`),
      },
      { heading: 'Level', kind: 'code', of: ({ change }) => change.code },
      { heading: 'Admitted', kind: 'day', of: ({ begin }) => begin },
      { heading: 'Last day', kind: 'day', of: ({ end }) => end },
      { heading: 'End reason', kind: 'text', of: ({ endReason }) => endReason && END_REASONS[endReason] },
      {
        heading: 'Change source',
        kind: 'text',
        of: ({ careCategory, changeSource }) =>
          careCategory
            ? `${careCategory} ${CARE_CATEGORIES[careCategory].label}`
            : `${changeSource} ${CHANGE_SOURCES[changeSource]}`,
      },
      {
        heading: 'Assessment',
        kind: 'text',
        of: ({ assessment }) =>
          assessment && `${assessment.source} ${formatDay(assessment.date)}, ${assessment.status}`,
      },
    ],
  });
  const counts = [
    { label: 'Members', count: new Set(items.map(({ subject }) => subject)).size },
    { label: 'Levels of care closed and replaced', count: lines.length / 2 },
    { label: 'Assessments reassigned', count: items.filter(({ change }) => change.assessment).length },
  ];
  return { ...table, counts };
}

export const ownershipChanges = defineReport<Changed>({
  code: 'AS-O-400',
  name: 'Members moved to a new owner',
  about: 'Members whose level of care went to a new owner, by the day on which the change was run.',
  family: 'Providers',
  asks: 'period',
  pick: pickMembers((_, records, asked) =>
    records
      .all(ownershipChangeKind)
      .filter((change) => isAsked(change, asked))
      .map((change) => ({ request: orderInWords(change, records), change })),
  ),
  lay: layChanges,
});

export const ownershipFaults = defineReport({
  code: 'AS-O-401',
  name: 'Rejected ownership requests',
  about: 'Requests that were rejected or could not be finished, and why.',
  family: 'Providers',
  asks: 'period',
  pick: (records, asked) =>
    records
      .all(requestKind)
      .filter((request) => isAsked(request, asked))
      .map((request) => {
        const { oldNumber } = request.entered;
        const [number, name] = [formatProviderNumber(oldNumber), enteredName(oldNumber, records)];
        return { ...request, provider: name === number ? number : `${number} ${name}` };
      }),
  lay(requests) {
    const rows = requests
      .flatMap((request) => request.faults.map((fault) => ({ ...request, ...fault })))
      .sort(
        (a, b) =>
          alphabetically(a.provider, b.provider) ||
          alphabetically(a.member?.name ?? '', b.member?.name ?? ''),
      );
    const table = tableOf(rows, {
      group: { heading: 'Old provider', of: ({ provider }) => provider },
      columns: [
        { heading: 'Day', kind: 'day', of: ({ day }) => day },
        { heading: 'Status', kind: 'code', of: ({ status }) => REQUEST_STATUSES[status] },
        { heading: 'Old site', kind: 'code', of: ({ entered }) => entered.oldSite },
        {
          heading: 'New provider',
          kind: 'code',
          of: ({ entered }) => `${formatProviderNumber(entered.newNumber)} ${entered.newSite}`,
        },
        { heading: 'Admission', kind: 'code', of: ({ entered }) => enteredDay(entered.date) },
        { heading: 'Level', kind: 'code', of: ({ entered }) => entered.code },
        {
          heading: 'Member',
          kind: 'text',
          of: ({ member }) => member && `${member.name}, ${member.number}, ${member.officeName}`,
        },
        { heading: 'Error', kind: 'text', of: ({ message }) => message },
      ],
    });
    const countOf = (...statuses: string[]): number =>
      requests.filter(({ status }) => statuses.includes(status)).length;
    const counts = [
      { label: 'Requests read', count: requests.length },
      { label: 'Rejected', count: countOf('rejected') },
      { label: 'Accepted and done', count: countOf('done') },
      { label: 'Still open', count: countOf('waiting', 'begun') },
    ];
    return { ...table, counts };
  },
});
