import { addDays, Day, firstDayOf, latest, monthAfter, monthOf } from '@shared/kernel/calendar';
import { common, includes, onward, type Period, union } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { refuse } from '@shared/kernel/refusal';
import { z } from 'zod';
import { staysOf } from '../level-of-care';
import { type Eligibility, eligibilityOf, isBarredFromCare } from '../members';

/** The first day that a penalty would have were there no other, and why. */
export const Start = z.strictObject({
  day: Day,
  why: z.enum(['applicant', 'member', 'deferred', 'set', 'spouse']),
  /** The worker's reason for a day that was set. */
  reason: z.string(),
});
export type Start = z.infer<typeof Start>;

/** The aid categories that cover a person only because of long-term care. */
const GROUP_OF_300_PERCENT = ['020', '022', '040', '042', '060', '062'];

const coverageForCare = (records: RecordReader): Eligibility[] =>
  eligibilityOf(records).filter(({ aidCategory }) => !isBarredFromCare(aidCategory));

/** The days of long-term care that Medicaid would pay for, but for a penalty. */
export const coveredCare = (records: RecordReader): Period[] =>
  common(staysOf(records), coverageForCare(records));

/** POL-55 and POL-56: the days on which the member has Medicaid even though it does not pay for care. */
export function otherCoverage(records: RecordReader): Period[] {
  const coverage = coverageForCare(records);
  const inFacility = staysOf(records).filter(({ setting, isHospice }) => setting === 'NF' && !isHospice);
  const inOwnRight = coverage.filter(({ aidCategory }) => !GROUP_OF_300_PERCENT.includes(aidCategory));
  return union([...common(inFacility, coverage), ...inOwnRight]);
}

function refuseStart(why: string): never {
  return refuse({ rule: 'POL-55', message: `${why} If a special rule applies, set the first day yourself.` });
}

/** POL-55. `transferred` is the day of the first transfer that counts, and `paid` the care that Medicaid has taken on. */
export function startOf(
  applied: Day,
  transferred: Day,
  paid: readonly Period[],
  records: RecordReader,
): Start {
  const care = coveredCare(records);
  const stretch =
    care.find(({ end }) => end === null || end >= latest(applied, transferred)) ??
    care.at(-1) ??
    refuseStart(
      'A penalty starts when Medicaid would pay for care. Record the eligibility and the admission first.',
    );
  const wasInCare = transferred >= applied && paid.some((days) => includes(days, transferred));
  const usual = firstDayOf(wasInCare ? monthAfter(transferred) : monthOf(latest(stretch.begin, transferred)));
  const from = wasInCare ? transferred : latest(usual, stretch.begin);
  const [possible] = common(common(care, otherCoverage(records)), [onward(from)]);
  if (!possible) {
    refuseStart(
      from > (stretch.end ?? from)
        ? 'The member has had no care that Medicaid would pay for since the transfer. Record the penalty at the next admission.'
        : 'Outside a facility, a penalty cannot start until the member has full coverage outside the 300% of SSI group or meets a spenddown. Record it then, or when the member enters a facility.',
    );
  }
  const isDeferred =
    possible.begin > usual && care.some((days) => includes(days, addDays(possible.begin, -1)));
  if (isDeferred) return { day: possible.begin, why: 'deferred', reason: '' };
  const day = latest(usual, firstDayOf(monthOf(possible.begin)));
  return { day, why: wasInCare && day === usual ? 'member' : 'applicant', reason: '' };
}
