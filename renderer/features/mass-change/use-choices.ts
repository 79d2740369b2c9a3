import { type ColaRow, isJanuary, monthsInReach } from '@shared/features/mass-change';
import {
  addDays,
  addMonths,
  type Day,
  type Month,
  monthAfter,
  monthOf,
  monthsFrom,
  yearOf,
} from '@shared/kernel/calendar';
import type { Records } from '@shared/kernel/records';
import { standardKind } from '@shared/kernel/standards';
import type { TableReading } from '@shared/tables';
import { useState } from 'react';
import { useSearchParams } from 'react-router';
import { useReference, useSession, useStandards, useToday } from '../../components/session';
import { announceFailure } from '../../components/use-run';

export type Choices = {
  file: TableReading<ColaRow> | null;
  month: Month;
  provisional: boolean;
  /** A run began and did not finish. */
  isUnderWay: boolean;
};

export type Chooser = {
  choices: Choices;
  /** Those that it can take effect in. */
  months: Month[];
  choose(changes: Partial<Choices>): Choices;
  /** Forgets the file, once it has been applied. */
  finish(): void;
};

const nearestJanuary = (today: Day): Month => `${yearOf(addMonths(monthOf(today), 6))}-01`;

/** POL-3: the first month that the standard entered last applies to. */
function findMonthOfStandards(reference: Records): Month | undefined {
  const added = reference.all(standardKind).at(-1);
  return added && monthAfter(addDays(added.row.effective, -1));
}

/** The choices are kept as a form's draft, file and all, so that a run can go on after a lock or a crash. */
export function useChoices(path: string): Chooser {
  const { drafts } = useSession().store;
  const [today, standards, reference] = [useToday(), useStandards(), useReference()];
  const [search] = useSearchParams();
  const inReach = monthsFrom(...monthsInReach({ today, standards }));
  const blank: Choices = {
    file: null,
    month:
      [search.get('month'), findMonthOfStandards(reference)].find(
        (month) => month && inReach.includes(month),
      ) ?? monthAfter(today),
    provisional: false,
    isUnderWay: false,
  };
  const [choices, setChoices] = useState<Choices>(() => ({ ...blank, ...drafts.find(path)?.values }));

  function choose(changes: Partial<Choices>): Choices {
    const next = { ...choices, ...changes };
    if (next.file && !choices.file) next.month = nearestJanuary(today);
    setChoices(next);
    const draft = { path, title: 'Mass change', subject: null, initial: {}, values: next };
    (next.file || next.isUnderWay ? drafts.keep(draft) : drafts.discard(path)).catch(announceFailure);
    return next;
  }

  return {
    choices,
    months: choices.file ? inReach.filter(isJanuary) : inReach,
    choose,
    finish: () => void choose({ file: null, provisional: false, isUnderWay: false }),
  };
}
