import { type Day, formatDay } from '@shared/kernel/calendar';
import { getGroup, getProgram } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import { defineReport, tableOf } from '@shared/reports';
import { heldDecisions } from '../case-notices';
import { actionsOf, type CaseAction, coverageKind, noticeGrounds, personName, untoldActions } from '../cases';
import { standingLetters } from '../letters';
import { alphabetically, byMember } from '../members';
import { aboutLetters, countsBy, OPENS_LETTERS, pickWhom, WHOM_COLUMNS, type Whom } from './whom';

const STATES = { held: 'On hold', untold: 'Not yet told', told: 'Told', silent: 'No notice needed' };
const ORDER = Object.values(STATES);

type Covered = { person: string; coverage: string; begin: Day | null; end: Day | null };
type Item = Whom &
  Covered & { state: string; day: Day; about: string; formerBegin: Day | null; notice: string };

/** A decision about no coverage, such as a denial, has one row for its program. */
function coveredBy({ coverageIds, program }: CaseAction, records: RecordReader): Covered[] {
  const coverages = coverageIds.flatMap((id) => records.find(coverageKind, id) ?? []);
  if (coverages.length === 0)
    return [{ person: '', coverage: getProgram(program).label, begin: null, end: null }];
  return coverages.map(({ personId, group, begin, end }) => ({
    person: personName(records, personId),
    coverage: getGroup(group).label,
    begin,
    end,
  }));
}

function noticeOf({ id, toldByHand }: CaseAction, records: RecordReader): string {
  if (toldByHand) return `By hand, ${formatDay(toldByHand)}`;
  return standingLetters(records, noticeGrounds.name)
    .filter(({ covers }) => covers.some((cover) => cover.id === id))
    .map(({ number, date }) => `Letter ${number}, ${formatDay(date)}`)
    .join('; ');
}

export const decisionsTold = defineReport<Item>({
  ...aboutLetters<Item>('person or coverage', ({ person, coverage, state }) => [person, coverage, state]),
  code: 'CL-203',
  name: 'Decisions and their notices',
  about: 'Every decision that the household has yet to be told of, and the others of a period.',
  module: 'cases',
  asks: 'period',
  pick: pickWhom([], (records, { from, through }) => {
    const [untold, held] = [untoldActions(records), heldDecisions(records)];
    return actionsOf(records).flatMap((action) => {
      const { day, about, formerBegin } = action;
      if (!untold.includes(action) && (day < from || day > through)) return [];
      const notice = noticeOf(action, records);
      const state = untold.includes(action)
        ? STATES[held.includes(action) ? 'held' : 'untold']
        : STATES[notice ? 'told' : 'silent'];
      return coveredBy(action, records).map((each) => ({ ...each, state, day, about, formerBegin, notice }));
    });
  }),
  lay: (items) => ({
    ...tableOf(
      items.toSorted(
        (a, b) =>
          ORDER.indexOf(a.state) - ORDER.indexOf(b.state) ||
          byMember(a, b) ||
          alphabetically(a.person, b.person) ||
          alphabetically(a.begin ?? '', b.begin ?? ''),
      ),
      {
        ...OPENS_LETTERS,
        group: { heading: 'State', of: ({ state }) => state },
        columns: [
          ...WHOM_COLUMNS.slice(0, 2),
          { heading: 'Person', kind: 'text', of: ({ person }) => person },
          { heading: 'Coverage', kind: 'text', of: ({ coverage }) => coverage },
          { heading: 'Decided', kind: 'day', of: ({ day }) => day },
          { heading: 'Decision', kind: 'text', of: ({ about }) => about },
          { heading: 'Was from', kind: 'day', of: ({ formerBegin }) => formerBegin },
          { heading: 'From', kind: 'day', of: ({ begin }) => begin },
          { heading: 'Through', kind: 'day', of: ({ end }) => end },
          { heading: 'Notice', kind: 'text', of: ({ notice }) => notice },
        ],
      },
    ),
    counts: countsBy(items, ORDER, ({ state }) => state),
  }),
  notes: () => [
    'A decision has a row for each person whose coverage it concerns. "From" and "Through" are that coverage as it is now. "Was from" is its start before a correction.',
  ],
});
