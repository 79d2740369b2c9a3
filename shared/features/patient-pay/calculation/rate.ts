import { divide } from '@shared/kernel/money';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import type { Rate } from './facts';
import type { Figures } from './figures';
import { because, type Worked } from './worksheet';

/** POL-31: the field in which each setting's rate is given. */
export const RATE_FIELDS = { NF: 'dailyRate', CBC: 'hourlyRate', PACE: 'medicaidRate' } as const;

export const hasRate = ({ medicaidRate, dailyRate, hourlyRate }: Rate): boolean =>
  (medicaidRate ?? dailyRate ?? hourlyRate) !== null;

/** POL-31. `daysOfCare` is given for the month of entry alone. */
export function findRate(rate: Rate, daysOfCare: number | null, figures: Figures): Worked | undefined {
  const { medicaidRate, partDInRate, dailyRate, hourlyRate, hoursOfCare } = rate;
  refuseIf([medicaidRate, dailyRate, hourlyRate].filter((each) => each !== null).length > 1, {
    rule: 'POL-31',
    field: 'budget.medicaidRate',
    message: 'Give one Medicaid rate: by the month, by the day or by the hour.',
  });
  if (dailyRate !== null) {
    const days = daysOfCare ?? figures.get('rate_days');
    return {
      amount: dailyRate * days,
      how: [because('how.dailyRate', { rate: dailyRate, days: String(days) })],
    };
  }
  if (hourlyRate !== null) {
    const hours =
      hoursOfCare ??
      refuse({
        rule: 'POL-31',
        field: 'budget.hoursOfCare',
        message: 'Enter the hours of care in the month.',
      });
    const how = [because('how.hourlyRate', { rate: hourlyRate, hours: String(hours) })];
    return { amount: divide(hourlyRate * Math.round(hours * 100), 100), how };
  }
  if (medicaidRate === null) return undefined;
  const how = partDInRate > 0 ? [because('how.paceRate', { rate: medicaidRate, premium: partDInRate })] : [];
  return { amount: Math.max(0, medicaidRate - partDInRate), how };
}
