import type { Day } from '@shared/kernel/calendar';
import type { Catalog } from '@shared/kernel/catalog';
import { describeEntry } from '@shared/kernel/describe-change';
import { defineReport, type ReportDefinition, tableOf } from '@shared/reports';
import { noticeHoldKind, noticeReviewKind } from '../case-notices';
import { actionKind } from '../cases';
import { type LetterType, letterEventKind, letterKind } from '../letters';
import { byMember, MEMBER_COLUMNS } from '../members';
import { aboutLetters, OPENS_LETTERS, pickWhom, type Whom } from './whom';

const KINDS = [letterKind, letterEventKind, actionKind, noticeHoldKind, noticeReviewKind].map(({ name }) => name);

type Item = Whom & { day: Day; worker: string; title: string; lines: string };

export function defineLetterAudit(types: readonly LetterType[], getCatalog: () => Catalog): ReportDefinition<Item> {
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
      history.flatMap(({ day, name, workerName, changes: all }) => {
        const changes = all.filter(({ kind }) => KINDS.includes(kind));
        if (changes.length === 0 || day < from || day > through) return [];
        const catalog = getCatalog();
        const title = catalog.commands.get(name)?.title ?? name;
        return { day, worker: workerName, title, lines: describeEntry({ changes }, records, catalog).join('; ') };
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
            { heading: 'What changed', kind: 'text', of: ({ lines }) => lines },
          ],
        },
      ),
  });
}
