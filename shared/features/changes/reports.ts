import {
  type Day,
  firstDayOf,
  formatMonth,
  lastDayOf,
  type Month,
  monthAfter,
  monthOf,
} from '@shared/kernel/calendar';
import { workerKind } from '@shared/kernel/office';
import type { RecordReader } from '@shared/kernel/records';
import { Standards } from '@shared/kernel/standards';
import {
  type Asked,
  type ColumnOf,
  defineReport,
  type Picked,
  type ReportBody,
  tableOf,
} from '@shared/reports';
import { personsOf } from '../cases';
import { alphabetically, byMember, type Named, opensMember, pickMembers } from '../members';
import { coveragesFrom, isMedicaid } from './in-force';
import { expectingIn, findAskedOn } from './requests';
import { monthOfAge } from './tasks';

/** One person of a case, on a list that goes by worker and then by `day`. */
export type Listed = Named & { worker: string; person: string; day: Day };

export const pickPersons = <Item extends { person: string; day: Day }>(
  pick: (records: RecordReader, asked: Asked) => Item[],
): ((records: RecordReader, asked: Asked) => (Item & Listed)[]) => {
  const named = pickMembers((member, records, asked) =>
    pick(records, asked).map((item) => ({
      ...item,
      worker: records.find(workerKind, member.workerId)?.name ?? 'No worker',
    })),
  );
  return (records, asked) => named(records, asked, []);
};

export const layPersons =
  <Item extends Listed>(columns: ColumnOf<Item>[]) =>
  (items: readonly Picked<Item>[]): ReportBody => ({
    ...tableOf(
      items.toSorted(
        (a, b) => alphabetically(a.worker, b.worker) || a.day.localeCompare(b.day) || byMember(a, b),
      ),
      {
        memberIdOf: opensMember,
        group: { heading: 'Worker', of: ({ worker }) => worker },
        columns: [
          { heading: 'Case', kind: 'code', of: ({ name }) => name },
          { heading: 'Member ID', kind: 'code', of: ({ number }) => number },
          { heading: 'Person', kind: 'code', of: ({ person }) => person },
          ...columns,
        ],
      },
    ),
    counts: [{ label: 'People', count: items.length }],
  });

/** CW-32 */
export const birthsDue = defineReport<Listed & { askedOn: Day | null }>({
  code: 'births-due',
  name: 'Births due',
  about:
    'Covered households that expect a baby by the end of the following month, and have not reported the birth.',
  family: 'Cases',
  module: 'cases',
  asks: 'month',
  pick: pickPersons((records, { from }) =>
    expectingIn(records)
      .filter(({ dueMonth }) => dueMonth <= monthAfter(from) && coveragesFrom(records, from).length > 0)
      .map((each) => ({
        person: each.name,
        day: firstDayOf(each.dueMonth),
        askedOn: findAskedOn(each, records) ?? null,
      })),
  ),
  lay: layPersons([
    { heading: 'Due in', kind: 'code', of: ({ day }) => formatMonth(monthOf(day)) },
    { heading: 'Family asked', kind: 'day', of: ({ askedOn }) => askedOn },
  ]),
  notes: () => ['It goes by the due months that are on file now, whichever month it is run for.'],
});

/** Someone born on February 29 has the birthday on the last day of that month. */
const birthdayIn = (month: Month, birthDate: Day): Day =>
  [`${month}${birthDate.slice(7)}`, lastDayOf(month)].sort()[0] ?? birthDate;

export const turning65 = defineReport<Listed>({
  code: 'turning-65',
  name: 'Turning 65',
  about:
    'People with Medicaid through a case who reach the age of Medicare within a year, and should be referred to Social Security.',
  family: 'Cases',
  module: 'cases',
  asks: 'month',
  pick: pickPersons((records, { from }) => {
    const covered = coveragesFrom(records, from).filter(isMedicaid);
    const age = covered.length > 0 ? Standards.current(records).find('medicare_age', from)?.value : undefined;
    if (age === undefined) return [];
    return personsOf(records).flatMap(({ id, name, birthDate, deathDate }) => {
      const isOfAge =
        monthOfAge(birthDate, age - 1) < monthOf(from) && monthOf(from) <= monthOfAge(birthDate, age);
      if (!isOfAge || deathDate || !covered.some(({ personId }) => personId === id)) return [];
      return { person: name, day: birthdayIn(monthOfAge(birthDate, age), birthDate) };
    });
  }),
  lay: layPersons([{ heading: 'Birthday', kind: 'day', of: ({ day }) => day }]),
});
