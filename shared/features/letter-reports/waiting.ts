import type { Day } from '@shared/kernel/calendar';
import { Standards } from '@shared/kernel/standards';
import { defineReport, type ReportDefinition, tableOf } from '@shared/reports';
import { type LetterType, type QueuedLetter, queueOf } from '../letters';
import { byMember } from '../members';
import { letterName, senderOf } from './letter-facts';
import { aboutLetters, countsBy, OPENS_LETTERS, pickWhom, WHOM_COLUMNS, type Whom } from './whom';

/** The worst first. */
const STAGES = {
  failed: 'Cannot be written',
  held: 'On hold',
  due: 'Due, not issued',
  issued: 'Issued, not printed',
  printed: 'Printed, not mailed',
};
const ORDER = Object.values(STAGES);

type Item = Whom & {
  stage: string;
  worker: string;
  letter: string;
  about: string;
  date: Day | null;
  mailBy: Day | null;
};

const stageOf = ({ problem, stage }: QueuedLetter): string => STAGES[problem?.kind ?? stage];

export function defineLettersWaiting(types: readonly LetterType[]): ReportDefinition<Item> {
  return defineReport<Item>({
    ...aboutLetters<Item>('worker, letter or stage', ({ worker, letter, stage }) => [worker, letter, stage]),
    code: 'CL-201',
    name: 'Letters not yet mailed',
    about: 'Every letter that is due, held, failed, or issued and still in the office.',
    asks: 'now',
    pick: pickWhom(types, (records) =>
      queueOf(records, types, Standards.current(records)).map((each) => ({
        stage: stageOf(each),
        worker: senderOf(each.workerId, records),
        letter: letterName(each),
        about: [each.about, each.problem?.why, each.flag?.isOpen && each.flag.why].filter(Boolean).join(' '),
        date: each.date,
        mailBy: each.mailBy,
      })),
    ),
    lay: (items) => ({
      ...tableOf(
        items.toSorted((a, b) => ORDER.indexOf(a.stage) - ORDER.indexOf(b.stage) || byMember(a, b)),
        {
          ...OPENS_LETTERS,
          group: { heading: 'Stage', of: ({ stage }) => stage },
          columns: [
            ...WHOM_COLUMNS,
            { heading: 'Worker', kind: 'text', of: ({ worker }) => worker },
            { heading: 'Letter', kind: 'text', of: ({ letter }) => letter },
            { heading: 'About', kind: 'text', of: ({ about }) => about },
            { heading: 'Dated', kind: 'day', of: ({ date }) => date },
            { heading: 'Mail by', kind: 'day', of: ({ mailBy }) => mailBy },
          ],
        },
      ),
      counts: [...countsBy(items, ORDER, ({ stage }) => stage), { label: 'Letters', count: items.length }],
    }),
  });
}
