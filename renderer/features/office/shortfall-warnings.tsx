import { figuresInUse, type Shortfall, shortfallsOf } from '@shared/features/office';
import { addDays, type Day, dayInWords } from '@shared/kernel/calendar';
import { digestOf } from '@shared/kernel/digest';
import { overlaps } from '@shared/kernel/period';
import { STANDARDS } from '@shared/kernel/standard-names';
import { Standards } from '@shared/kernel/standards';
import { plural } from '@shared/kernel/text';
import { type ReactElement, useMemo } from 'react';
import type { AgendaRow } from '../../components/screens';
import { useStandards, useToday } from '../../components/session';
import { Callout } from '../../components/tone';
import type { Snapshot } from '../../store';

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
  const [standards, today] = [useStandards(), useToday()];
  return useMemo(() => shortfallsOf(standards, today), [standards, today]);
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

/** Today speaks only of figures that an amount in this office rests on. */
export function shortfallRows({ reference, summaries, today }: Snapshot): AgendaRow[] {
  const members = [...summaries.values()].map((summary) => digestOf(summary, figuresInUse) ?? []);
  const countOf = (shortfalls: Shortfall[]): number =>
    members.filter((uses) =>
      uses.some((use) =>
        shortfalls.some((each) => each.name === use.name && each.key === use.key && overlaps(each, use)),
      ),
    ).length;
  const felt = shortfallsOf(Standards.current(reference), today).filter((each) => countOf([each]) > 0);
  return lapsesOf(felt, today).map(({ lastDay, shortfalls, when, what }) => ({
    id: `standards-${lastDay}`,
    group: 'Standards to enter',
    name: plural(countOf(shortfalls), 'member'),
    to: '/settings/standards',
    text: `${when} ${what}`,
    due: lastDay,
  }));
}
