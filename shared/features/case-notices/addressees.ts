import type { Day } from '@shared/kernel/calendar';
import { getGroup, type PackId } from '@shared/kernel/packs';
import { includes } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import type { Addressee } from '@shared/letters/document';
import { type CaseAction, personKind } from '../cases';
import type { CopyRole } from '../letters';
import { LEVELS, longTermCareOf } from '../level-of-care';
import { getMember, type Recipient, recipientsOf } from '../members';
import { providerKind } from '../providers';
import { findPartner, findWaiverBureau } from '../qualified-providers';
import type { PlannedNotice } from './plan';
import type { PlannedAction, Row } from './planned-action';

/** The packs whose rules are AN-25. Under the others a notice goes where POL-63 sends it, and to nobody else. */
export const copiesByRole = (pack: PackId): boolean => pack === 'LA';

/** AN-25: a responsible party gets the notice in place of the client. */
export function householdRecipients(pack: PackId, records: RecordReader, day: Day): Recipient[] {
  const member = getMember(records);
  if (!copiesByRole(pack)) return recipientsOf(member, day);
  const isRepresented = member.representative && member.representative.effective <= day;
  return recipientsOf({ ...member, spouse: null, mailTo: isRepresented ? 'A' : member.mailTo }, day);
}

type OutsideRole = Exclude<CopyRole, Recipient['role']>;

/** Someone outside the household, with the only `part` of the notice that they may read. */
export type Outsider = { role: OutsideRole; addressee: Addressee; part: PlannedNotice; personIds: string[] };

type Party = Addressee & { id: string };

function partiesTo(
  { decisions }: PlannedAction,
  { coverage, facts, effective, isNew }: Row,
  records: RecordReader,
): [OutsideRole, Party | false | undefined][] {
  const { isPresumptive, restsOn } = getGroup(coverage.group);
  const { earlyStepsCenterId = null, qualifiedProviderId = null } = (isNew && facts) || {};
  // A level of care is kept with its own member, so only the head's can be seen from the case.
  const isHead = records.find(personKind, coverage.personId)?.relationship === 'self';
  const care = isHead ? longTermCareOf(records).find((each) => includes(each, effective)) : undefined;
  const isOnWaiver = care && LEVELS[care.code].isWaiver;
  return [
    ['application-center', findPartner(earlyStepsCenterId, records)],
    [
      'qualified-provider',
      (isPresumptive || restsOn === 'pregnancy') && findPartner(qualifiedProviderId, records),
    ],
    ['provider', records.find(providerKind, care?.providerId ?? '')],
    [
      'waiver-bureau',
      isOnWaiver && (isNew || decisions.some(({ adverse }) => adverse)) && findWaiverBureau(records),
    ],
  ];
}

/** What a worker typed can be about anyone. */
const withoutFindings = (decision: CaseAction): CaseAction => ({
  ...decision,
  sentences: decision.sentences.filter(({ key }) => key !== 'details' && key !== 'detail'),
});

/** The standard statements, and a decision's notes under a paragraph, are the household's business. */
function partAbout(coverageIds: string[], notice: PlannedNotice): PlannedNotice {
  const actions = notice.actions
    .map((action) => ({
      ...action,
      rows: action.rows.filter(({ coverage }) => coverageIds.includes(coverage.id)),
      words: action.paragraph ? [] : action.words.map(withoutFindings),
    }))
    .filter(({ rows }) => rows.length > 0);
  return { ...notice, actions, statements: [], decisions: actions.flatMap(({ decisions }) => decisions) };
}

/** AN-25: one for each party and role. */
export function outsidersOf(notice: PlannedNotice | undefined, records: RecordReader): Outsider[] {
  if (!notice || !copiesByRole(notice.pack)) return [];
  const links = notice.actions.flatMap((action) =>
    action.rows.flatMap((row) =>
      partiesTo(action, row, records).flatMap(([role, party]) =>
        party ? { key: role + party.id, role, party, coverage: row.coverage } : [],
      ),
    ),
  );
  return [...new Map(links.map((link) => [link.key, link])).values()].map(({ key, role, party }) => {
    const coverages = links.flatMap((link) => (link.key === key ? link.coverage : []));
    return {
      role,
      addressee: { name: party.name, address: party.address },
      part: partAbout(
        coverages.map(({ id }) => id),
        notice,
      ),
      personIds: [...new Set(coverages.map(({ personId }) => personId))],
    };
  });
}
