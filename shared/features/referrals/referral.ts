import { Day, formatDay, latest } from '@shared/kernel/calendar';
import { Clock, startClock } from '@shared/kernel/deadlines';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import type { Standards } from '@shared/kernel/standards';
import { z } from 'zod';
import { applicationsOf, type DatedApplication } from '../applications';
import { eventsOf, lettersOf } from '../letters';
import { Sdx } from './sdx';

export const REFERRAL_PROGRAM = 'ca-medi-cal';
export const REFERRAL_TAB = 'referral';

/** What the daily list says of one denial. */
export const Alert = z.strictObject({
  receivedOn: Day,
  ssiAppliedOn: Day,
  deniedOn: Day,
  /** Null where the list gives none. */
  residentFrom: Day.nullable().default(null),
  sdx: Sdx.prefault({}),
});
export type Alert = z.infer<typeof Alert>;

/** CW-50. Its forms are kept by the names that they had. */
export const Packet = z.strictObject({ actionId: Id, forms: z.array(z.string()), clock: Clock });
export type Packet = z.infer<typeof Packet>;

/** A person whom Social Security denied SSI for excess income, and whose application the county must finish. */
export const Referral = Alert.extend({
  id: Id,
  decideClock: Clock,
  /** Null where no disability is claimed, or the rule is younger than the application. */
  disabilityClock: Clock.nullable(),
  packet: Packet.nullable(),
  returnedOn: Day.nullable(),
  /** CW-52: a comment says why the disability referral came after its limit. */
  isGapExplained: z.boolean(),
  /** CW-51 */
  renewalSentOn: Day.nullable(),
  /** The day on which it was closed with no application. */
  setAsideOn: Day.nullable(),
});
export type Referral = z.infer<typeof Referral>;

export const referralKind = defineKind({
  name: 'referral',
  format: 1,
  shelf: 'subject',
  schema: Referral,
  describe: ({ deniedOn }) => `Referral from Social Security, denied SSI on ${formatDay(deniedOn)}`,
});

/** CW-48: the oldest receipt first. */
export const referralsOf = (records: RecordReader): Referral[] =>
  records.all(referralKind).toSorted((a, b) => a.receivedOn.localeCompare(b.receivedOn));

/** CW-49 */
export const applicationDateOf = ({
  ssiAppliedOn,
  residentFrom,
}: Pick<Alert, 'ssiAppliedOn' | 'residentFrom'>): Day => latest(ssiAppliedOn, residentFrom ?? ssiAppliedOn);

export const findApplication = ({ id }: Referral, records: RecordReader): DatedApplication | undefined =>
  applicationsOf(records).findLast(
    (each): each is DatedApplication => each.sourceId === id && each.applied !== null,
  );

/** The day on which the packet's cover notice went into the mail. */
export const findMailedOn = ({ packet }: Referral, records: RecordReader): Day | undefined =>
  lettersOf(records)
    .filter(({ covers }) => covers.some(({ id }) => id === packet?.actionId))
    .flatMap((letter) => eventsOf(records, letter))
    .find(({ what }) => what === 'mailed')?.day;

/** The clock runs from the mailing, so a packet that went out late is due later than its notice says. */
export function findReturnDue(
  referral: Referral,
  records: RecordReader,
  standards: Standards,
): Day | undefined {
  const [clock, mailedOn] = [referral.packet?.clock, findMailedOn(referral, records)];
  return clock && mailedOn && mailedOn > clock.trigger
    ? startClock(clock.rule, mailedOn, standards).due
    : clock?.due;
}

export const REFERRAL_STATES = {
  new: 'New',
  registered: 'Registered',
  'packet-sent': 'Packet sent',
  returned: 'Returned',
  decided: 'Decided',
} as const;
export type ReferralState = keyof typeof REFERRAL_STATES;

/** CW-48 */
export function referralState(referral: Referral, records: RecordReader): ReferralState {
  const application = findApplication(referral, records);
  if (!application) return referral.setAsideOn ? 'decided' : 'new';
  if (application.status !== 'pending') return 'decided';
  if (referral.returnedOn) return 'returned';
  return findMailedOn(referral, records) ? 'packet-sent' : 'registered';
}
