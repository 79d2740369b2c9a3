import { formatMonth, Month } from '@shared/kernel/calendar';
import { Amount, type Cents, formatMoney } from '@shared/kernel/money';
import { touchesMonth } from '@shared/kernel/period';
import { Id, named } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { defineCaseCommand, personKind } from '../cases';
import { putComment } from '../members';
import { receivedFor } from './entry';
import { putMonthlyBenefits } from './monthly';
import { CASH, coveragesIn } from './program';

const MOST_MONTHS = 36;

type Share = { month: Month; received: Cents; without: Cents; share: Cents };

/** CW-63: a person's share of the grant, for Social Security. It is kept as a comment. */
export const workOutShare = defineCaseCommand({
  name: 'cash.workOutShare',
  title: 'Share of the grant worked out',
  permission: 'cash.write',
  input: z.strictObject({
    memberId: Id,
    personId: Id,
    months: z
      .array(z.strictObject({ month: Month, without: Amount }))
      .min(1, 'Add a month.')
      .max(MOST_MONTHS, `Work out at most ${MOST_MONTHS} months at a time.`),
  }),
  decide({ personId, months }, draft, context): Share[] {
    const { name } = named(draft, personKind, personId);
    const own = coveragesIn(draft, CASH).filter((each) => each.personId === personId);
    putMonthlyBenefits(draft, context);
    const shares = months.map(({ month, without }, place) => {
      const received = receivedFor(draft, CASH, month);
      const refuseField = (isWrong: boolean, field: string, message: string): void =>
        refuseIf(isWrong, { rule: 'CW-63', field: `months.${place}.${field}`, message });
      refuseField(
        months.findIndex((each) => each.month === month) < place,
        'month',
        'This month is listed twice.',
      );
      refuseField(
        !own.some((each) => touchesMonth(each, month)),
        'month',
        `${name} was not in the grant in that month.`,
      );
      refuseField(
        without > received,
        'without',
        `That month's grant with ${name} was only ${formatMoney(received)}.`,
      );
      return { month, received, without, share: received - without };
    });
    const lines = shares.map(
      ({ month, received, without, share }) =>
        `${formatMonth(month)}: ${formatMoney(received)} less ${formatMoney(without)} is ${formatMoney(share)}.`,
    );
    const text = [`${name}'s share of the grant, for Social Security.`, ...lines].join('\n');
    putComment(text, draft, context, { linkedId: personId, isAutomatic: true });
    return shares;
  },
});
