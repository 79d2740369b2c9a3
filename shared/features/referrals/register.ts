import { Day } from '@shared/kernel/calendar';
import { startClock } from '@shared/kernel/deadlines';
import { Id, named, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { type DatedApplication, registerApplication } from '../applications';
import { defineCaseCommand } from '../cases';
import { putComment } from '../members';
import {
  applicationDateOf,
  findApplication,
  REFERRAL_PROGRAM,
  type Referral,
  referralKind,
  referralState,
} from './referral';

/** A referral that an input names, with its application. */
export function registeredReferral(records: RecordReader, id: string): [Referral, DatedApplication] {
  const referral = named(records, referralKind, id);
  return [
    referral,
    findApplication(referral, records) ?? refuse({ rule: 'CW-49', message: 'Register this referral first.' }),
  ];
}

/** CW-49. One that was set aside can still be registered. */
export const registerReferral = defineCaseCommand({
  name: 'referrals.register',
  title: 'Referral registered as an application',
  permission: 'cases.write',
  input: z.strictObject({
    memberId: Id,
    id: Id,
    residentFrom: Day.nullable(),
    /** Without them, the referred person applies alone. */
    personIds: z.array(Id).min(1, 'Choose who applies.').max(30).optional(),
    restsOnDisability: z.boolean(),
  }),
  isDoneIn: ({ id }, records) => {
    const referral = records.find(referralKind, id);
    return referral !== undefined && findApplication(referral, records) !== undefined;
  },
  decide({ id, residentFrom, personIds, restsOnDisability }, draft, context) {
    const { today, standards } = context;
    const referral = { ...named(draft, referralKind, id), residentFrom, setAsideOn: null };
    refuseIf(findApplication(referral, draft) !== undefined, {
      rule: INPUT_RULE,
      message: 'This referral is registered already.',
    });
    refuseIf((residentFrom ?? today) > today, {
      rule: INPUT_RULE,
      field: 'residentFrom',
      message: 'This cannot be in the future.',
    });
    const applied = applicationDateOf(referral);
    const isTimed = restsOnDisability && standards.find('ref_disability', applied) !== undefined;
    const disabilityClock = isTimed ? startClock('ref_disability', applied, standards) : null;
    draft.put(referralKind, { ...referral, disabilityClock, packet: null, returnedOn: null });
    const own = { program: REFERRAL_PROGRAM, source: 'ssi-denial', sourceId: id } as const;
    const limits = [referral.decideClock];
    return registerApplication({ ...own, applied, personIds, restsOnDisability, limits }, draft, context);
  },
});

export const setReferralAside = defineCaseCommand({
  name: 'referrals.setAside',
  title: 'Referral closed without an application',
  permission: 'cases.write',
  input: z.strictObject({ memberId: Id, id: Id, reason: requiredText('the reason', 400) }),
  decide({ id, reason }, draft, context) {
    const referral = named(draft, referralKind, id);
    refuseIf(referralState(referral, draft) !== 'new', {
      rule: 'CW-49',
      message: 'Only a new referral can be set aside. Once registered, its application is decided.',
    });
    draft.put(referralKind, { ...referral, setAsideOn: context.today });
    putComment(`The referral is set aside. ${reason}`, draft, context, { linkedId: id });
  },
});
