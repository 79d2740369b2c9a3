import { addDays, type Day, firstDayOf } from '@shared/kernel/calendar';
import { startClock } from '@shared/kernel/deadlines';
import type { Outlook } from '@shared/kernel/digest';
import { includes, onward, overlaps, type Period, uncovered, union } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { standingAssessments } from '../assessments';
import { eligibilityOf } from '../members';
import { providerKind } from '../providers';
import { findForm } from './authorization-forms';
import { longTermCareOf } from './care';
import { followsClosedPeriod } from './closed-period';
import { hospitalStaysOf } from './hospital-stay';

/** Days away that are more than `days`, the first too many being `from`. */
export type LongAbsence = Period & { days: number; from: Day };

/** LOC-14: the absences that are too long for the care that the member left, and that no assessment has followed. */
function unassessed(absences: Period[], records: RecordReader, { month, standards }: Outlook): LongAbsence[] {
  const all = longTermCareOf(records);
  const firstDay = firstDayOf(month);
  return absences.flatMap(({ begin, end }) => {
    const left = all.filter((care) => overlaps(care, { begin: addDays(begin, -1), end: begin }));
    const isBackInCare = all.some(
      (care) => care.end === null || (end && care.end > end && care.end >= firstDay),
    );
    if (left.length === 0 || !isBackInCare) return [];
    const isStateFacility = left.some(
      (care) =>
        findForm(care) === 'AS-O-116' && records.find(providerKind, care.providerId ?? '')?.isStateFacility,
    );
    const name = isStateFacility ? 'state_facility_absence_days' : 'absence_days';
    const { count: days, due: from } = startClock(name, begin, standards);
    const isAssessed = standingAssessments(records).some(({ date }) => date >= from);
    return includes({ begin, end }, from) && !isAssessed ? { begin, end, days, from } : [];
  });
}

/** A move from one hospital to another is one stay. */
export const longHospitalStays = (records: RecordReader, outlook: Outlook): LongAbsence[] =>
  unassessed(union(hospitalStaysOf(records)), records, outlook);

/** Only Medicaid that ended while the member was in care counts. */
export function longLapses(records: RecordReader, outlook: Outlook): LongAbsence[] {
  const periods = eligibilityOf(records);
  const lapses = (periods[0] ? uncovered(onward(periods[0].begin), periods) : [])
    .filter(({ begin }) => longTermCareOf(records).some((care) => includes(care, addDays(begin, -1))))
    .filter((lapse) => lapse.end !== null || !followsClosedPeriod(lapse, records));
  return unassessed(lapses, records, outlook);
}
