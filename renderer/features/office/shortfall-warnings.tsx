import { figuresInUse, type Shortfall, shortfallsOf } from '@shared/features/office';
import { addDays, type Day, dayInWords } from '@shared/kernel/calendar';
import { digestOf } from '@shared/kernel/digest';
import { overlaps } from '@shared/kernel/period';
import { STANDARDS, standardsOf } from '@shared/kernel/standard-names';
import { Standards } from '@shared/kernel/standards';
import { plural } from '@shared/kernel/text';
import isEqual from 'fast-deep-equal';
import { type ReactElement, useMemo } from 'react';
import { defineGathering } from '../../components/gathering';
import type { AgendaRow } from '../../components/screens';
import { useOffice, useStandards, useToday } from '../../components/session';
import { Callout } from '../../components/tone';
import type { Snapshot, Store } from '../../store';

type Lapse = { lastDay: Day; hasPassed: boolean; shortfalls: Shortfall[]; when: string; what: string };

/** Standards that run out together make one warning. */
function lapsesOf(all: Shortfall[], today: Day): Lapse[] {
  return [...new Set(all.map(({ begin }) => begin))].sort().map((day) => {
    const shortfalls = all.filter(({ begin }) => begin === day);
    const [lastDay, hasPassed] = [addDays(day, -1), day <= today];
    return {
      lastDay,
      hasPassed,
      shortfalls,
      when: hasPassed ? `Not on file since ${dayInWords(day)}:` : `Running out on ${dayInWords(lastDay)}:`,
      what: `${[...new Set(shortfalls.map(({ name }) => STANDARDS[name].label))].join('; ')}.`,
    };
  });
}

export function useShortfalls(): Shortfall[] {
  const [standards, today, office] = [useStandards(), useToday(), useOffice()];
  return useMemo(() => shortfallsOf(standards, today, standardsOf(office)), [standards, today, office]);
}

export function ShortfallWarnings(): ReactElement {
  return (
    <>
      {lapsesOf(useShortfalls(), useToday()).map(({ lastDay, hasPassed, when, what }) => (
        <Callout key={lastDay} tone={hasPassed ? 'problem' : 'caution'}>
          <b>{when}</b> {what}
        </Callout>
      ))}
    </>
  );
}

export const ShortfallCount = (): ReactElement => (
  <>{new Set(useShortfalls().map(({ name }) => name)).size || ''}</>
);

/** For each member and each day on which figures that their amount rests on run out, those figures. */
const membersShort = defineGathering({
  restsOn: ['today', 'reference'],
  picker({ reference, today }) {
    const lapses = lapsesOf(shortfallsOf(Standards.current(reference), today), today);
    return (summary) => {
      const uses = digestOf(summary, figuresInUse) ?? [];
      const isUsed = (each: Shortfall): boolean =>
        uses.some((use) => each.name === use.name && each.key === use.key && overlaps(each, use));
      return lapses.map(({ shortfalls }) => shortfalls.filter(isUsed)).filter((used) => used.length > 0);
    };
  },
});

/** Today speaks only of figures that an amount in this office rests on. */
export function shortfallRows(snapshot: Snapshot, store: Store): AgendaRow[] {
  const { reference, today } = snapshot;
  const members = membersShort(snapshot, store);
  const used = new Set<Shortfall>();
  for (const own of members) for (const each of own) used.add(each);
  const felt = shortfallsOf(Standards.current(reference), today).filter((each) =>
    [...used].some((other) => isEqual(each, other)),
  );
  const countOf = ([first]: Shortfall[]): number =>
    members.filter(([own]) => own?.begin === first?.begin).length;
  return lapsesOf(felt, today).map(({ lastDay, shortfalls, when, what }) => ({
    id: `standards-${lastDay}`,
    group: 'Standards to enter',
    name: plural(countOf(shortfalls), 'member'),
    to: '/settings/standards',
    text: `${when} ${what}`,
    due: lastDay,
  }));
}
