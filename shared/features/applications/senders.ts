import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { getProgram } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import {
  findPartner,
  findRegionOf,
  PARTNER_TYPES,
  type PartnerType,
  regionLabel,
} from '../qualified-providers';
import { type Application, type ApplicationSource, isPresumptive } from './application';
import { findUndecided } from './register';

const RULE = 'AN-46';

/** What a worker can enter only for a program that `hasPartners`. */
export const PARTNER_SOURCES = ['presumptive', 'cash-refused', 'early-steps', 'sdx'] as const;

export const hasPartners = (program: string): boolean => getProgram(program).modules.includes('presumptive');

/** Who must be named as the sender of an application from this source. */
export const SENDERS: Partial<Record<ApplicationSource, PartnerType>> = {
  presumptive: 'qualified-provider',
  'early-steps': 'early-steps',
};

export function checkPartner(
  id: string | null,
  type: PartnerType,
  field: string,
  records: RecordReader,
  officeId: string,
): void {
  const [partner, at] = [findPartner(id, records), { rule: RULE, field }];
  if (partner?.type !== type) refuse({ ...at, message: `Choose one from the list: ${PARTNER_TYPES[type]}.` });
  refuseIf(!partner.active, { ...at, message: `${partner.name} is no longer in use.` });
  const region = findRegionOf(officeId, records);
  if (region && partner.region && partner.region !== region)
    refuse({
      ...at,
      message: `${partner.name} serves ${regionLabel(partner.region)}. This office is in ${regionLabel(region)}.`,
    });
}

type Sent = Pick<
  Application,
  'program' | 'source' | 'partnerId' | 'hasPregnancyApplication' | 'personIds' | 'retroactiveMonths'
>;

/** `wasId` is the sender that is on file already, which stands although it has since gone out of use. */
export function checkSender(sent: Sent, wasId: string | null, draft: Draft, { officeId }: Context): void {
  const { program, source, partnerId, hasPregnancyApplication, personIds } = sent;
  const type = SENDERS[source];
  refuseIf(!type && partnerId !== null, {
    rule: RULE,
    field: 'partnerId',
    message: 'An application of this kind names no qualified provider or center.',
  });
  if (type && !(partnerId && partnerId === wasId))
    checkPartner(partnerId, type, 'partnerId', draft, officeId);
  const at = { rule: RULE, field: 'hasPregnancyApplication' };
  refuseIf(isPresumptive(sent) === (hasPregnancyApplication === null), {
    ...at,
    message: isPresumptive(sent)
      ? 'Say whether a regular application has come in too.'
      : 'This is asked only for presumptive eligibility.',
  });
  if (!isPresumptive(sent)) return;
  refuseIf(personIds.length > 1, {
    rule: RULE,
    field: 'personIds',
    message: 'Presumptive eligibility is for the pregnant woman alone.',
  });
  refuseIf(sent.retroactiveMonths > 0, {
    rule: 'CW-14',
    field: 'retroactiveMonths',
    message: 'Presumptive eligibility covers no earlier months.',
  });
  const regular = findUndecided(program, draft);
  if (!hasPregnancyApplication && regular?.applied && personIds.every((id) => regular.personIds.includes(id)))
    draft.warn({
      ...at,
      message: 'A regular application of hers is pending. The notice would ask her for another.',
    });
}
