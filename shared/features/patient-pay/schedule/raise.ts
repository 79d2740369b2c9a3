import type { Day, Month } from '@shared/kernel/calendar';
import { onward } from '@shared/kernel/period';
import type { Standards } from '@shared/kernel/standards';
import { firstMonthAfterNotice } from '../../notices';
import { monthsOf } from './schedule';
import type { Priced } from './segment';
import { findCharge, type Told } from './told';

/** The first month that would cost more than the member was told, were the notice mailed on `day`. */
export function findFirstRaise(schedule: readonly Priced[], told: Told, day: Day): Month | undefined {
  return monthsOf([...schedule, ...told.notices.flat(), onward(day)]).find((month) =>
    told.isRaised(month, findCharge(schedule, month), day),
  );
}

/** POL-42: the 10 days count from the day of mailing, so a raise that was entered in time can still come too late. */
export function findLateRaise(
  schedule: readonly Priced[],
  told: Told,
  day: Day,
  standards: Standards,
): Month | undefined {
  const month = findFirstRaise(schedule, told, day);
  return month && month < firstMonthAfterNotice(day, standards) ? month : undefined;
}
