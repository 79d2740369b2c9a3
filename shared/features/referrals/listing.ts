import type { Day } from '@shared/kernel/calendar';
import { includes } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { defineReport, tableOf } from '@shared/reports';
import { APPLICATION_STATUSES } from '../applications';
import { byMember, MEMBER_COLUMNS, type Named, opensMember, pickMembers, unlessMerged } from '../members';
import { type DisabilityReferral, findDisabilityReferral, STANDINGS, standingOf } from './disability';
import {
  applicationDateOf,
  findApplication,
  findReturnDue,
  REFERRAL_STATES,
  type Referral,
  type ReferralState,
  referralState,
  referralsOf,
} from './referral';

type ReferralCard = Pick<Referral, 'id' | 'receivedOn'> & {
  state: ReferralState;
  /** The state, or how it was decided. */
  label: string;
  applied: Day;
  due: Day;
  decided: Day | null;
  disability: DisabilityReferral | null;
};

export function referralCard(referral: Referral, records: RecordReader): ReferralCard {
  const [state, application] = [referralState(referral, records), findApplication(referral, records)];
  const outcome = application ? APPLICATION_STATUSES[application.status] : 'Set aside';
  return {
    id: referral.id,
    receivedOn: referral.receivedOn,
    state,
    label: state === 'decided' ? outcome : REFERRAL_STATES[state],
    applied: application?.applied ?? applicationDateOf(referral),
    due: referral.decideClock.due,
    decided: application?.decided ?? referral.setAsideOn,
    disability: findDisabilityReferral(referral, records) ?? null,
  };
}

export const referralCards = unlessMerged<(ReferralCard & { returnDue: Day | null })[]>({
  name: 'referrals',
  compute(records, { standards }) {
    const cards = referralsOf(records).map((each) => ({
      ...referralCard(each, records),
      returnDue: findReturnDue(each, records, standards) ?? null,
    }));
    return cards.length > 0 ? cards : undefined;
  },
});

/** CW-52 */
export const referralsReport = defineReport<ReferralCard & Named>({
  code: 'CL-124',
  name: 'Referrals from Social Security',
  about: 'Each referral that came in a period, how far it has got, and whether its limits were kept.',
  family: 'Cases',
  module: 'referrals',
  asks: 'period',
  pick: pickMembers((_, records, { from, through }) =>
    referralsOf(records)
      .filter(({ receivedOn }) => includes({ begin: from, end: through }, receivedOn))
      .map((each) => referralCard(each, records)),
  ),
  lay(items, { through }) {
    const standing = ({ disability, decided }: ReferralCard): string | null =>
      disability && STANDINGS[standingOf(disability, decided ?? through)];
    const countOf = (
      label: string,
      is: (item: ReferralCard) => boolean,
    ): { label: string; count: number } => ({
      label,
      count: items.filter(is).length,
    });
    return {
      ...tableOf(
        items.toSorted((a, b) => a.receivedOn.localeCompare(b.receivedOn) || byMember(a, b)),
        {
          memberIdOf: opensMember,
          columns: [
            { heading: 'Received', kind: 'day', of: ({ receivedOn }) => receivedOn },
            ...MEMBER_COLUMNS,
            { heading: 'Applied', kind: 'day', of: ({ applied }) => applied },
            { heading: 'State', kind: 'code', of: ({ label }) => label },
            { heading: 'Decide by', kind: 'day', of: ({ due }) => due },
            { heading: 'Decided', kind: 'day', of: ({ decided }) => decided },
            { heading: 'Disability referral', kind: 'code', of: standing },
          ],
        },
      ),
      counts: [
        countOf('Referrals', () => true),
        countOf('Decided late', ({ decided, due }) => decided !== null && decided > due),
        countOf('Disability referrals late', (item) => standing(item) === STANDINGS.late),
        countOf('Disability referrals inherited', (item) => standing(item) === STANDINGS.inherited),
      ],
    };
  },
  notes: () => [
    'An inherited disability referral was past its limit before the alert came, and is not counted as late.',
  ],
});
