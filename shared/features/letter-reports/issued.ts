import { type Day, latest } from '@shared/kernel/calendar';
import type { RecordReader } from '@shared/kernel/records';
import { defineReport, type ReportDefinition, tableOf } from '@shared/reports';
import {
  eventsOf,
  type Letter,
  type LetterStatus,
  type LetterType,
  lettersOf,
  outputsOf,
  shortReference,
  statusOf,
} from '../letters';
import { alphabetically, byMember, findMember } from '../members';
import { letterName, senderOf } from './letter-facts';
import { aboutLetters, countsBy, OPENS_LETTERS, pickWhom, WHOM_COLUMNS, type Whom } from './whom';

const STATUSES = { issued: 'Not printed', printed: 'Printed', mailed: 'Mailed', withdrawn: 'Withdrawn' };

type Item = Whom & {
  worker: string;
  date: Day;
  letterNumber: number;
  reference: string;
  letter: string;
  readers: string;
  status: string;
  since: Day;
};

/** The day on which it came to its status. */
function sinceOf(letter: Letter, status: LetterStatus, records: RecordReader): Day {
  const events =
    status === 'printed'
      ? outputsOf(records, letter).slice(0, 1)
      : eventsOf(records, letter).filter(({ what }) => what === status);
  return latest(letter.date, ...events.map(({ day }) => day));
}

function factsOf(letter: Letter, records: RecordReader): Omit<Item, keyof Whom> {
  const { id, date, number, makeup, workerId, copies } = letter;
  const status = statusOf(records, letter);
  return {
    worker: makeup?.sender.name ?? senderOf(findMember(records) ? undefined : workerId, records),
    date,
    letterNumber: number,
    reference: makeup ? `${number} · ${shortReference(id)}` : String(number),
    letter: letterName(letter),
    readers: copies.map(({ addressee }) => addressee.name).join('; '),
    status: STATUSES[status],
    since: sinceOf(letter, status, records),
  };
}

const inOrder = (a: Item, b: Item): number =>
  alphabetically(a.worker, b.worker) ||
  b.date.localeCompare(a.date) ||
  byMember(a, b) ||
  b.letterNumber - a.letterNumber;

export function defineLettersIssued(types: readonly LetterType[]): ReportDefinition<Item> {
  return defineReport<Item>({
    ...aboutLetters<Item>('worker, letter or status', (item) => [
      item.worker,
      item.letter,
      item.reference,
      item.status,
    ]),
    code: 'CL-202',
    name: 'Letters issued',
    about: 'Every letter dated in a period, by worker, with who got a copy and what became of it.',
    asks: 'period',
    pick: pickWhom(types, (records, { from, through }) =>
      lettersOf(records)
        .filter(({ date }) => from <= date && date <= through)
        .map((letter) => factsOf(letter, records)),
    ),
    lay: (items) => ({
      ...tableOf(items.toSorted(inOrder), {
        ...OPENS_LETTERS,
        group: { heading: 'Worker', of: ({ worker }) => worker },
        columns: [
          ...WHOM_COLUMNS,
          { heading: 'Dated', kind: 'day', of: ({ date }) => date },
          { heading: 'Number', kind: 'code', of: ({ reference }) => reference },
          { heading: 'Letter', kind: 'text', of: ({ letter }) => letter },
          { heading: 'Addressed to', kind: 'text', of: ({ readers }) => readers },
          { heading: 'Status', kind: 'code', of: ({ status }) => status },
          { heading: 'Since', kind: 'day', of: ({ since }) => since },
        ],
      }),
      counts: [
        ...countsBy(items, Object.values(STATUSES), ({ status }) => status),
        { label: 'Letters', count: items.length },
      ],
    }),
  });
}
