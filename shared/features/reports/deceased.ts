// LOC-39
import { type ColumnOf, defineReport, tableOf } from '@shared/reports';
import { careOf } from '../level-of-care';
import {
  byMember,
  DEATH_REASON,
  findCancelled,
  MEMBER_COLUMNS,
  opensMember,
  pickMembers,
  SSN_COLUMN,
} from '../members';
import { type CareFacts, careFacts, DISCHARGED, LEVEL, PROVIDER_ID, SITE, STATUS } from './columns';

const pick = pickMembers(({ deathDate }, records, { from, through }) => {
  const cancelled = findCancelled(records);
  // Imported history can give the reason without the date of death.
  const died = deathDate ?? (cancelled?.cancellation.reason === DEATH_REASON ? cancelled.end : null);
  if (!died || died > through) return [];
  const all = careOf(records);
  const open = all.filter(({ end }) => end === null || end > died);
  const isOpen = open.length > 0;
  if (!isOpen && died < from) return [];
  return (isOpen ? open : [all.at(-1)]).map((care) => ({
    care: care ? careFacts(care, records) : null,
    died,
    cancelled: cancelled?.end ?? null,
    isOpen,
  }));
});

/** Empty for a member who was never in care. */
const ofCare = ({ of, ...column }: ColumnOf<CareFacts>): ColumnOf<{ care: CareFacts | null }> => ({
  ...column,
  of: ({ care }) => care && of(care),
});

export const deceased = defineReport({
  code: 'AS-O-325',
  name: 'Members who have died',
  about: 'Those who died in a month, and any who died earlier and whose care is still open.',
  family: 'Members in care',
  asks: 'month',
  pick,
  lay: (items) => ({
    ...tableOf(items.toSorted(byMember), {
      memberIdOf: opensMember,
      columns: [
        ...MEMBER_COLUMNS,
        SSN_COLUMN,
        { heading: 'Died', kind: 'day', of: ({ died }) => died },
        { heading: 'Cancel date', kind: 'day', of: ({ cancelled }) => cancelled ?? 'Not cancelled' },
        ofCare(LEVEL),
        ofCare(STATUS),
        ofCare({ ...DISCHARGED, heading: 'Care ended', of: ({ discharged }) => discharged ?? 'Still open' }),
        ofCare(PROVIDER_ID),
        ofCare(SITE),
      ],
    }),
    counts: [
      { label: 'Levels of care that run past a death', count: items.filter(({ isOpen }) => isOpen).length },
    ],
  }),
});
