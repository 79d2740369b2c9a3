import { dayInWords, isDay } from '@shared/kernel/calendar';
import { checkProviderNumber } from '@shared/kernel/identifiers';
import type { RecordReader } from '@shared/kernel/records';
import { attempt, type Finding, refuse, refuseIf } from '@shared/kernel/refusal';
import { isInUse, LEVELS, LevelCode, levelLabel } from '../level-of-care';
import { findProviderWith } from '../providers';
import { isSamePlace, type Order, Place } from './order';
import type { Entered } from './request';

const rule = 'LOC-36';

function placeIn(entered: Entered, which: 'old' | 'new', records: RecordReader): Place {
  const field = `${which}Number` as const;
  const [number, site] = [entered[field], entered[`${which}Site`]];
  const checked = checkProviderNumber(number);
  if (checked.status === 'error')
    refuse({ rule, field, message: `The ${which} provider's ID cannot be used. ${checked.message}` });
  const provider =
    findProviderWith(checked.value, records) ??
    refuse({ rule, field, message: `The ${which} provider is not on file. Add it under Providers.` });
  refuseIf(!Place.shape.site.safeParse(site).success, {
    rule,
    field: `${which}Site`,
    message: `The ${which} provider's site must have two digits, like 01.`,
  });
  return { providerId: provider.id, site };
}

function dateIn({ date }: Entered): string {
  return isDay(date)
    ? date
    : refuse({ rule, field: 'date', message: 'The new admission date is not a real date.' });
}

function codeIn({ code, date }: Entered): LevelCode {
  const found = LevelCode.safeParse(code.toUpperCase()).data;
  if (!found || LEVELS[found].importOnly)
    refuse({ rule, field: 'code', message: 'The level of care is not one that can be entered.' });
  if (isDay(date) && !isInUse(LEVELS[found], date))
    refuse({ rule, field: 'code', message: `${levelLabel(found)} was not in use on ${dayInWords(date)}.` });
  return found;
}

/** LOC-36: the order that a request gives, or all that is wrong with it. */
export function checkRequest(
  entered: Entered,
  records: RecordReader,
): { order: Order | null; faults: Finding[] } {
  const faults: Finding[] = [];
  function read<Value>(part: () => Value): Value | undefined {
    const tried = attempt(() => ({ value: part() }));
    if (!tried.ok) faults.push(...tried.refusals);
    return tried.ok ? tried.value : undefined;
  }
  const from = read(() => placeIn(entered, 'old', records));
  const to = read(() => placeIn(entered, 'new', records));
  const [date, code] = [read(() => dateIn(entered)), read(() => codeIn(entered))];
  if (from && to && isSamePlace(from, to))
    faults.push({ rule, field: 'newNumber', message: 'The old and the new provider are the same.' });
  const isSound = from && to && date && code && faults.length === 0;
  return { order: isSound ? { from, to, date, code } : null, faults };
}
