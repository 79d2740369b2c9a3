import { type Day, dayInWords, daysBetween, monthOf, monthsFrom } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import { common, wholeMonth } from '@shared/kernel/period';
import { Id, type RecordReader } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import { defineMemberCommand } from '../members';
import { Budget } from '../patient-pay';
import { careCharge, daysOf } from './care-charges';
import type { Working } from './decision';
import { StayFacts } from './facts';
import { type ShortStay, shortStaysOf } from './months';
import type { Charge } from './pay';
import { checkDecidable, recordVerdict } from './record';
import { serviceExpenses } from './services';
import { findMeeting, tally } from './tally';

function stayFrom(admitted: Day, records: RecordReader, { today, standards }: Context): ShortStay {
  return (
    shortStaysOf(records, today, standards).find(({ begin }) => begin === admitted) ??
    refuse({
      rule: 'POL-38',
      field: 'admitted',
      message: `No facility stay that began on ${dayInWords(admitted)} has ended in under ${standards.value('short_stay_days', today)} days. Record the discharge first.`,
    })
  );
}

function workOutStay({ balance, privateRate, services }: StayFacts, stay: ShortStay): Working {
  const care = daysOf(stay).map((day) => careCharge(day, privateRate));
  const sum = tally(balance, stay.begin, [...serviceExpenses(services, stay), ...care]);
  return { ...sum, lines: [], standards: [], provisional: false };
}

/** POL-38: the month in which it is met bears the whole amount, and a second month none. */
function chargesFor({ privateRate }: StayFacts, stay: ShortStay, metOn: Day, working: Working): Charge[] {
  const owed = {
    days: daysBetween(stay.begin, metOn),
    privateRate,
    balance: findMeeting(working)?.used ?? 0,
  };
  const months = monthsFrom(monthOf(metOn), monthOf(stay.end));
  return months.flatMap((month, place) =>
    common([wholeMonth(month)], [{ begin: metOn, end: stay.end }]).map((days) => ({
      days,
      budget: Budget.parse({
        setting: 'NF',
        medicallyNeedy: true,
        shortStay: place === 0 ? owed : { days: 0, privateRate, balance: 0 },
      }),
      provisional: false,
      endHomeMaintenance: false,
      providerId: null,
    })),
  );
}

/** POL-38 */
export const decideShortStay = defineMemberCommand({
  name: 'spenddown.decideShortStay',
  title: 'Spenddown decided for a short stay',
  permission: 'patientPay.write',
  input: StayFacts.extend({ memberId: Id }),
  decide({ memberId: _, ...facts }, draft, context) {
    const stay = stayFrom(facts.admitted, draft, context);
    const month = monthOf(stay.begin);
    checkDecidable(month, stay, 'admitted', draft, context);
    refuseIf(facts.periodEnd < stay.end, {
      rule: 'POL-38',
      field: 'periodEnd',
      message: `The budget period must reach the last day of the stay, ${dayInWords(stay.end)}.`,
    });
    const working = workOutStay(facts, stay);
    const { metOn } = working;
    const covered =
      metOn === null
        ? null
        : { days: { begin: metOn, end: facts.periodEnd }, charges: chargesFor(facts, stay, metOn, working) };
    return recordVerdict({ ...stay, month, facts, working, careBills: [], covered }, draft, context);
  },
});
