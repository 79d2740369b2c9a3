import { type Day, latest } from '@shared/kernel/calendar';
import { getGroup, type PackId } from '@shared/kernel/packs';
import { includes } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import type { Addressee } from '@shared/letters/document';
import { findNoticeFacts } from '../applications';
import { type CaseAction, type Coverage, coverageKind, personKind } from '../cases';
import type { CopyRole } from '../letters';
import { LEVELS, longTermCareOf } from '../level-of-care';
import { getMember, type Recipient, recipientsOf } from '../members';
import { providerKind } from '../providers';
import { findPartner, findWaiverBureau } from '../qualified-providers';
import { coverageIdsOf, isAdverse } from './decisions';

/** The packs whose rules are AN-25. Under the others a notice goes where POL-63 sends it, and to nobody else. */
export const copiesByRole = (pack: PackId): boolean => pack === 'LA';

/** AN-25: a responsible party gets the notice in place of the client. */
export function householdRecipients(pack: PackId, records: RecordReader, day: Day): Recipient[] {
  const member = getMember(records);
  return recipientsOf(
    copiesByRole(pack) ? { ...member, spouse: null, mailTo: mailingOf(member, day) } : member,
    day,
  );
}

function mailingOf({ representative, mailTo }: ReturnType<typeof getMember>, day: Day): typeof mailTo {
  return representative && representative.effective <= day ? 'A' : mailTo;
}

export type OutsideRole = Exclude<CopyRole, Recipient['role']>;

/** Someone outside the household, with the only coverages that they may hear of. */
export type Outsider = {
  role: OutsideRole;
  addressee: Addressee;
  decisions: CaseAction[];
  personIds: string[];
};

type Party = { id: string } & Addressee;

function partiesTo(
  decision: CaseAction,
  { group, personId, begin }: Coverage,
  records: RecordReader,
): Record<OutsideRole, Party | false | undefined> {
  const facts = decision.what === 'approval' ? findNoticeFacts(decision.sourceId, records) : undefined;
  const { isPresumptive, restsOn } = getGroup(group);
  const effective =
    decision.adverse?.effective ?? (decision.what === 'approval' ? begin : latest(begin, decision.day));
  // A level of care is kept with its own member, so only the head's can be seen from the case.
  const isHead = records.find(personKind, personId)?.relationship === 'self';
  const care = isHead ? longTermCareOf(records).find((each) => includes(each, effective)) : undefined;
  const isForBureau =
    care && LEVELS[care.code].isWaiver && (decision.what === 'approval' || isAdverse(decision));
  return {
    'application-center': facts?.origin === 'early-steps' && findPartner(facts.earlyStepsCenterId, records),
    'qualified-provider':
      (isPresumptive || restsOn === 'pregnancy') && findPartner(facts?.qualifiedProviderId ?? null, records),
    provider: records.find(providerKind, care?.providerId ?? ''),
    'waiver-bureau': isForBureau && findWaiverBureau(records),
  };
}

const ROLES: OutsideRole[] = ['application-center', 'qualified-provider', 'provider', 'waiver-bureau'];

/** AN-25: in the order of their roles. Each decision is cut down to the coverages that concern the party. */
export function outsidersOf(pack: PackId, decisions: CaseAction[], records: RecordReader): Outsider[] {
  if (!copiesByRole(pack)) return [];
  const links = decisions.flatMap((decision) =>
    coverageIdsOf(decision)
      .flatMap((id) => records.find(coverageKind, id) ?? [])
      .map((coverage) => ({ decision, coverage, parties: partiesTo(decision, coverage, records) })),
  );
  return ROLES.flatMap((role) => {
    const parties = new Map(
      links.flatMap(({ parties: { [role]: party } }) => (party ? [[party.id, party]] : [])),
    );
    return [...parties.values()].map(({ id, name, address }): Outsider => {
      const own = links.filter(({ parties: { [role]: party } }) => party && party.id === id);
      const ownIds = (decision: CaseAction): string[] =>
        own.flatMap((link) => (link.decision === decision ? link.coverage.id : []));
      return {
        role,
        addressee: { name, address },
        decisions: decisions
          .map((each) => ({ ...each, coverageIds: ownIds(each) }))
          .filter(({ coverageIds }) => coverageIds.length > 0),
        personIds: [...new Set(own.map(({ coverage }) => coverage.personId))],
      };
    });
  });
}
