import { addressLines } from '@shared/kernel/address';
import type { Day } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import { formatPhone } from '@shared/kernel/identifiers';
import { getGroup } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import { findPartner } from '../qualified-providers';
import {
  type ApplicationSource,
  applicationKind,
  type DatedApplication,
  ForNotice,
  isPresumptive,
} from './application';
import { applicationRules } from './pack-rules';
import { checkPartner, hasPartners } from './senders';

/** AN-10, AN-14, AN-25: what an application and its approval say that decides the paragraphs and the copies. */
export type NoticeFacts = {
  applied: Day;
  /** `cash-refused` follows a refusal of cash aid, and `ssi-file` comes from Social Security. */
  origin: 'application' | 'cash-refused' | 'ssi-file' | 'early-steps';
  workerId: string | null;
  hasUnpaidBills: boolean;
  /** AN-46: null unless it is for presumptive eligibility. */
  hasPregnancyApplication: boolean | null;
  qualifiedProviderId: string | null;
  /** Both are ids for `findPartner`. */
  earlyStepsCenterId: string | null;
  isExParte: boolean;
  /** The persons whose card is being issued again. */
  reissuedFor: string[];
  /** The persons who are kept out of the primary care program for a reason that the records do not show. */
  outsidePrimaryCare: string[];
  /** The office that takes the case over from the one that worked the application. */
  forwardedTo: { name: string; address: string; phone: string } | null;
};

const ORIGINS: Partial<Record<ApplicationSource, NoticeFacts['origin']>> = {
  sdx: 'ssi-file',
  'cash-refused': 'cash-refused',
  'early-steps': 'early-steps',
};

/** `sourceId` is that of a decision or a coverage. */
export function findNoticeFacts(sourceId: string | null, records: RecordReader): NoticeFacts | undefined {
  const application = sourceId ? records.find(applicationKind, sourceId) : undefined;
  if (!application?.applied) return undefined;
  const { applied, source, workerId, partnerId, hasPregnancyApplication } = application;
  const { forwardedToId, qualifiedProviderId, ...said } = application.forNotice ?? ForNotice.parse({});
  const office = findPartner(forwardedToId, records);
  return {
    ...said,
    applied,
    origin: ORIGINS[source] ?? 'application',
    workerId,
    hasPregnancyApplication,
    qualifiedProviderId: isPresumptive(application) ? partnerId : qualifiedProviderId,
    earlyStepsCenterId: source === 'early-steps' ? partnerId : null,
    forwardedTo: office
      ? {
          name: office.name,
          address: addressLines(office.address).join(', '),
          phone: office.phone ? formatPhone(office.phone) : '',
        }
      : null,
  };
}

/** AN-46: which questions an approval in these groups raises. */
export function askedForNotice(
  application: DatedApplication,
  groups: readonly string[],
): Record<keyof ForNotice, boolean> {
  const { program, applied } = application;
  const isAsked = hasPartners(program);
  const isRegular = isAsked && !isPresumptive(application);
  const isFull = isRegular && groups.some((id) => getGroup(id).scope === 'full');
  return {
    hasUnpaidBills: applicationRules(program, applied).ssiGroups.some((id) => groups.includes(id)),
    qualifiedProviderId: isRegular && groups.some((id) => getGroup(id).restsOn === 'pregnancy'),
    isExParte: isRegular,
    reissuedFor: isRegular,
    outsidePrimaryCare: isFull,
    forwardedToId: isAsked,
  };
}

export function checkForNotice(
  said: ForNotice,
  application: DatedApplication,
  grants: readonly { personId: string; group: string }[],
  records: RecordReader,
  { officeId }: Context,
): void {
  const asked = askedForNotice(
    application,
    grants.map(({ group }) => group),
  );
  for (const name of ForNotice.keyof().options) {
    const [value, at] = [said[name], { rule: 'AN-46', field: `forNotice.${name}` }];
    const isList = Array.isArray(value);
    refuseIf(!asked[name] && (isList ? value.length > 0 : Boolean(value)), {
      ...at,
      message: 'This does not apply to the groups that are approved.',
    });
    refuseIf(isList && value.some((id) => !grants.some(({ personId }) => personId === id)), {
      ...at,
      message: 'Choose only among those who are approved.',
    });
  }
  if (said.qualifiedProviderId)
    checkPartner(
      said.qualifiedProviderId,
      'qualified-provider',
      'forNotice.qualifiedProviderId',
      records,
      officeId,
    );
  if (said.forwardedToId)
    checkPartner(said.forwardedToId, 'medicaid-office', 'forNotice.forwardedToId', records, officeId);
}
