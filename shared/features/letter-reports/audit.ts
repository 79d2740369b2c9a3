import type { Day } from '@shared/kernel/calendar';
import type { Catalog } from '@shared/kernel/catalog';
import type { Change } from '@shared/kernel/changes';
import type { Identified, RecordKind, RecordReader } from '@shared/kernel/records';
import { defineReport, type ReportDefinition, tableOf } from '@shared/reports';
import { noticeHoldKind, noticeReviewKind } from '../case-notices';
import { actionKind } from '../cases';
import { type LetterType, letterEventKind, letterKind } from '../letters';
import { byMember, MEMBER_COLUMNS } from '../members';
import { aboutLetters, OPENS_LETTERS, pickWhom, type Whom } from './whom';

const KINDS: RecordKind[] = [letterKind, letterEventKind, actionKind, noticeHoldKind, noticeReviewKind];

/** A record is named as it was added or, where it was edited, as it is now. */
function nameOf({ id, kind: name, edits: [first] }: Change, records: RecordReader): string[] {
  const kind = KINDS.find((each) => each.name === name);
  const data = kind && (first?.path.length === 0 ? (first.after as Identified) : records.find(kind, id));
  return kind && data ? [kind.describe(data, records)] : [];
}

type Item = Whom & { day: Day; worker: string; title: string; lines: string };

export function defineLetterAudit(
  types: readonly LetterType[],
  getCatalog: () => Catalog,
): ReportDefinition<Item> {
  return defineReport<Item>({
    ...aboutLetters<Item>('worker or step', ({ worker, title, lines }) => [worker, title, lines]),
    family: 'Audit',
    code: 'CL-204',
    name: 'Work on letters',
    about: 'Each step that a letter took in a period, and who took it.',
    asks: 'period',
    opensOn: 'today',
    readsHistory: true,
    pick: pickWhom(types, (records, { from, through }, history) =>
      history
        .filter(({ day }) => from <= day && day <= through)
        .flatMap(({ day, name, workerName: worker, changes }) => {
          const lines = changes.flatMap((change) => nameOf(change, records)).join('; ');
          return lines ? { day, worker, title: getCatalog().commands.get(name)?.title ?? name, lines } : [];
        }),
    ),
    lay: (items) =>
      tableOf(
        items.toSorted((a, b) => a.day.localeCompare(b.day) || byMember(a, b)),
        {
          ...OPENS_LETTERS,
          columns: [
            { heading: 'Day', kind: 'day', of: ({ day }) => day },
            ...MEMBER_COLUMNS,
            { heading: 'Worker', kind: 'text', of: ({ worker }) => worker },
            { heading: 'Step', kind: 'text', of: ({ title }) => title },
            { heading: 'About', kind: 'text', of: ({ lines }) => lines },
          ],
        },
      ),
  });
}
