// Members who gave assets away.
import { recordTransfers, returnAssets } from '@shared/features/patient-pay';
import { livePenalties } from '@shared/features/penalty';
import { addDays } from '@shared/kernel/calendar';
import type { Story } from './case-plan';
import { placeInFacility } from './casework';
import { takeIn } from './intake';

/** An applicant who sold the house cheaply, and has had part of the difference back. */
export const servingPenalty: Story = (plan) => {
  const { memberId } = plan;
  const { begin, entered } = takeIn(plan, { begin: plan.monthsAgo(3), code: '1', coverage: 'facility' });
  plan.run(entered, recordTransfers, {
    memberId,
    applied: begin,
    transfers: [
      {
        day: addDays(begin, -700),
        kind: 'property',
        what: 'The house, to a nephew',
        value: plan.dollars(180_000, 190_000),
        received: plan.dollars(100_000, 105_000),
      },
      { day: addDays(begin, -400), kind: 'gift', what: 'A wedding present', value: plan.dollars(300, 900) },
    ],
  });
  plan.at(plan.daysAgo(10, 20), (office) => {
    const amount = plan.dollars(10_000, 12_000);
    for (const { id: penaltyId } of livePenalties(office.recordsOf(memberId)))
      office.must(returnAssets, { memberId, penaltyId, returned: office.today, amount });
  });
};

/** A member whose gift has just come to light: a warning to mail, and paid months to refer. */
export const giftJustFound: Story = (plan) => {
  const { begin } = placeInFacility(plan, { begin: plan.monthsAgo(7, 9), hasRepresentative: true });
  const value = plan.dollars(40_000, 48_000);
  plan.leavesLettersDue = true;
  plan.run(plan.today, recordTransfers, {
    memberId: plan.memberId,
    applied: begin,
    transfers: [{ day: plan.monthsAgo(2), kind: 'gift', what: 'An inheritance, to a daughter', value }],
  });
};
