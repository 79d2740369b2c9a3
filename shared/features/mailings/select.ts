import type { Address } from '@shared/kernel/address';
import { ageOn, type Day } from '@shared/kernel/calendar';
import { formatMemberNumber } from '@shared/kernel/identifiers';
import { includes, overlaps, type Period } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { fold, uncapitalized } from '@shared/kernel/text';
import { numbersOf, type Provider, providerKind, shownNumber } from '../providers';
import type { Candidate } from './candidate';
import { findWhyIncomplete, type Piece, withCause } from './piece';
import { ADDRESS_TYPES, MANAGED_CARE, type Selection } from './request';

/** AM-14: an empty field does not filter, and any value of a field will do. */
const allows = <Value>(wanted: readonly Value[], ...held: readonly (Value | null | undefined)[]): boolean =>
  wanted.length === 0 || wanted.some((value) => held.includes(value));

/** For what workers type, where capitals vary. */
const allowsWords = (wanted: readonly string[], ...held: readonly (string | undefined)[]): boolean =>
  wanted.length === 0 ||
  wanted.some((one) => held.some((other) => one.toLowerCase() === other?.toLowerCase()));

const allowsZip = (zips: readonly string[], { zip }: Address): boolean =>
  zips.length === 0 || zips.some((wanted) => zip.startsWith(wanted));

/** The days that the status is about. */
const daysOf = ({ status, from, through }: Selection, today: Day): Period =>
  status === 'active' ? { begin: today, end: today } : { begin: from ?? today, end: through ?? today };

/** AM-15: those of someone's periods that give them the status. */
function withStatus<Dated extends Period>(
  periods: readonly Dated[],
  selection: Selection,
  today: Day,
): Dated[] {
  const days = daysOf(selection, today);
  if (selection.status !== 'ended') return periods.filter((period) => overlaps(period, days));
  if (periods.some((period) => includes(period, today))) return [];
  const last = periods.findLast(({ begin }) => begin <= today);
  return last?.end && includes(days, last.end) ? [last] : [];
}

function hasPlan({ managedCare, mcos }: Selection, plans: NonNullable<Candidate['plans']>): boolean {
  if (!managedCare) return true;
  const wanted = MANAGED_CARE[managedCare];
  return plans.some(({ type, name }) =>
    type === 'PCP'
      ? wanted.hasPcp
      : wanted.mcos === 'all' || (wanted.mcos === 'listed' && allowsWords(mcos, name)),
  );
}

const residenceOf = (member: Candidate): string => member.residenceLocality ?? member.locality;

function isChosenMember(member: Candidate, selection: Selection, today: Day): boolean {
  const { sex, workerId, ageFrom, ageTo, localityBasis } = selection;
  const age = ageOn(member.birthDate, today);
  const days = daysOf(selection, today);
  const then = <Dated extends Period>(periods: Dated[] = []): Dated[] =>
    periods.filter((period) => overlaps(period, days));
  return (
    (sex ?? member.sex) === member.sex &&
    (workerId ?? member.workerId) === member.workerId &&
    (ageFrom ?? age) <= age &&
    age <= (ageTo ?? age) &&
    allowsZip(selection.zips, member.address) &&
    allows(selection.localities, localityBasis === 'residence' ? residenceOf(member) : member.locality) &&
    withStatus(member.eligibility, selection, today).some(
      ({ aidCategory, benefitPlan }) =>
        allows(selection.aidCategories, aidCategory) && allowsWords(selection.benefitPlans, benefitPlan),
    ) &&
    allows(selection.providerIds, ...then(member.care).map(({ providerId }) => providerId)) &&
    hasPlan(selection, then(member.plans))
  );
}

/** AM-16: who stands for the cases of these members. That is the head, chosen or not, or else the oldest. */
function oneForEachCase(chosen: readonly Candidate[], all: readonly Candidate[], today: Day): Candidate[] {
  const heads = new Map<string, Candidate[]>();
  for (const head of all) {
    for (const { memberId } of head.household?.filter((person) => includes(person, today)) ?? [])
      heads.set(memberId, [...(heads.get(memberId) ?? []), head]);
  }
  const byCase = new Map<string, Candidate>();
  for (const member of chosen) {
    // A former household may still list the member, and must not hear of them.
    const listing = heads.get(member.subject) ?? [];
    const covering = listing.find(({ subject }) => subject === member.caseId);
    const reader = covering ?? (member.household || member.caseId ? member : (listing[0] ?? member));
    const { officeId, caseNumber, household, caseId, subject } = reader;
    const key = caseNumber ? `${officeId}/${caseNumber}` : household ? subject : (caseId ?? subject);
    const rankOf = (one: Candidate): string => `${one.household ? 0 : 1}${one.birthDate}${one.subject}`;
    const rival = byCase.get(key);
    if (!rival || rankOf(reader) < rankOf(rival)) byCase.set(key, reader);
  }
  return [...byCase.values()];
}

function memberPiece(member: Candidate, { pieceFor }: Selection, today: Day): Piece {
  const { fullName: name, representative: agent } = member;
  const isToOwn = member.wantsOwnAddress && pieceFor === 'member';
  return {
    recipientId: member.subject,
    officeId: member.officeId,
    name: member.name,
    number: formatMemberNumber(member.number),
    locality: residenceOf(member),
    site: null,
    ...(agent && agent.effective <= today
      ? { addressee: { name: agent.name, address: agent.address }, isToRepresentative: true }
      : { addressee: { name, address: isToOwn ? member.address : (member.caseAddress ?? member.address) } }),
  };
}

/** A contract without dates runs for as long as the provider is active. */
function contractsOf({ active, contractBegin, contractEnd }: Provider, { status }: Selection): Period[] {
  if (!active && (status === 'active' || contractEnd === null)) return [];
  return [{ begin: contractBegin ?? '', end: contractEnd }];
}

function providerChooser(
  selection: Selection,
  records: RecordReader,
  today: Day,
): (provider: Provider) => boolean {
  const { pairs, organizationIds, includesOrganizations } = selection;
  const numbers = organizationIds.flatMap((id) => records.find(providerKind, id) ?? []).flatMap(numbersOf);
  return (provider) =>
    withStatus(contractsOf(provider, selection), selection, today).length > 0 &&
    allows(selection.providerIds, provider.id) &&
    allows(selection.localities, provider.locality) &&
    allows(selection.types, provider.type) &&
    allowsWords(selection.specialties, provider.specialty) &&
    allowsWords(selection.programs, ...provider.programs) &&
    allowsWords(selection.serviceCenters, provider.serviceCenter) &&
    (pairs.length === 0 ||
      pairs.some(
        ({ type, specialty }) => type === provider.type && allowsWords([specialty], provider.specialty),
      )) &&
    (organizationIds.length === 0 ||
      provider.memberOf.some((number) => numbers.includes(number)) ||
      (includesOrganizations && organizationIds.includes(provider.id)));
}

/** AM-16: each distinct address of the chosen type. */
function addressesOf(
  provider: Provider,
  { addressType, site: only }: Selection,
): { address: Address; site: number | null }[] {
  if (addressType !== 'site') {
    const { address: mailing, payToAddress, remittanceAddress } = provider;
    const address = { mailing, 'pay-to': payToAddress, remittance: remittanceAddress }[addressType];
    return address ? [{ address, site: null }] : [];
  }
  const keyOf = ({ line1, line2, zip }: Address): string => fold(`${line1}/${line2}/${zip.slice(0, 5)}`);
  return provider.sites
    .map((address, place) => ({ address, site: place + 1 }))
    .filter(({ site }) => (only ?? site) === site)
    .filter(
      ({ address }, place, all) => all.findIndex((each) => keyOf(each.address) === keyOf(address)) === place,
    );
}

function providerPieces(provider: Provider, selection: Selection, officeId: string): Piece[] {
  const { id: recipientId, name, locality } = provider;
  const { addressType, site, zips } = selection;
  const piece = { recipientId, officeId, name, number: shownNumber(provider).value, locality };
  const places = addressesOf(provider, selection);
  const lacking =
    addressType === 'site' ? `site ${site ?? ''}`.trim() : uncapitalized(ADDRESS_TYPES[addressType]);
  const pieces: Piece[] =
    places.length > 0
      ? places.map(({ address, site }) => ({ ...piece, site, addressee: { name, address } }))
      : [
          {
            ...piece,
            site,
            addressee: { name, address: provider.address },
            cause: `No ${lacking} is on file.`,
          },
        ];
  return pieces.filter(({ addressee }) => allowsZip(zips, addressee.address));
}

/** Whom there is to choose from: the members of an office or of the state, and the providers in `reference`. */
export type Pool = { members: readonly Candidate[]; reference: RecordReader; officeId: string; today: Day };

/** AM-14 to AM-16, in no order. */
export function piecesFor(selection: Selection, { members, reference, officeId, today }: Pool): Piece[] {
  const checked = (piece: Piece): Piece => withCause(piece, findWhyIncomplete(piece.addressee.address));
  if (selection.audience === 'providers') {
    const chosen = reference.all(providerKind).filter(providerChooser(selection, reference, today));
    return chosen.flatMap((provider) => providerPieces(provider, selection, officeId)).map(checked);
  }
  const chosen = members.filter((member) => isChosenMember(member, selection, today));
  const readers = selection.pieceFor === 'case' ? oneForEachCase(chosen, members, today) : chosen;
  return readers.map((member) => checked(memberPiece(member, selection, today)));
}

/** AM-17. Folding each name once is far quicker than a collator. */
export function sortedPieces(pieces: readonly Piece[], { order }: Pick<Selection, 'order'>): Piece[] {
  const rankOf = ({ name, number, site, recipientId }: Piece): string =>
    [
      order === 'name' ? fold(name).replace(',', '\t') : '',
      number,
      recipientId,
      String(site).padStart(2),
    ].join('\0');
  return pieces
    .map((piece) => ({ piece, rank: rankOf(piece) }))
    .sort((a, b) => (a.rank < b.rank ? -1 : 1))
    .map(({ piece }) => piece);
}
