import { addDays, type Day } from '@shared/kernel/calendar';
import { adjoins, includes, type Period } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { longTermCareOf } from './care';
import { HOSPICE, LEVELS, type Setting } from './codes';

/** A stretch of long-term care with one provider in one setting, however many levels of care make it up. */
export type Stay = Period & { providerId: string | null; setting: Setting; isHospice: boolean };

/** In date order, never overlapping. Under hospice the hospice is the provider (PP-12) and the setting stays. */
export function staysOf(records: RecordReader): Stay[] {
  const care = longTermCareOf(records);
  const edges = [
    ...new Set(care.flatMap(({ begin, end }) => (end ? [begin, addDays(end, 1)] : [begin]))),
  ].sort();
  const stays: Stay[] = [];
  for (const [place, begin] of edges.entries()) {
    const inForce = care.filter((each) => includes(each, begin));
    const hospice = inForce.find(({ code }) => code === HOSPICE);
    const main =
      inForce.find(({ code }) => !LEVELS[code].mayOverlap) ??
      inForce.find((each) => each !== hospice) ??
      hospice;
    const setting = main && LEVELS[main.code].setting;
    if (!setting) continue;
    const next = edges[place + 1];
    const stay = {
      begin,
      end: next ? addDays(next, -1) : null,
      providerId: (hospice ?? main).providerId,
      setting,
      isHospice: hospice !== undefined,
    };
    const last = stays.at(-1);
    const goesOn =
      last?.providerId === stay.providerId && last.setting === setting && last.isHospice === stay.isHospice;
    if (goesOn && adjoins(last, stay)) last.end = stay.end;
    else stays.push(stay);
  }
  return stays;
}

export const findStayOn = (records: RecordReader, day: Day): Stay | undefined =>
  staysOf(records).find((stay) => includes(stay, day));
