import { isIncomeType, type Section, type SectionType, type Version } from '../../budget-templates';
import type { Circumstances } from '../circumstances';
import { isCounted } from '../entries';
import type { Copy, Givens, Placed } from './reached';

export const sectionsOf = ({ sections }: Version, type: SectionType): Section[] =>
  sections.filter((section) => section.type === type);

export const hasIncome = ({ id }: Placed, { items }: Circumstances): boolean =>
  items.some(({ personId, type, amount }) => personId === id && isIncomeType(type) && amount > 0);

export const placedIn = ({ entries, circumstances }: Givens): Placed[] =>
  entries.people.flatMap((placing) =>
    circumstances.people.flatMap((person) =>
      person.id === placing.personId ? { ...placing, ...person } : [],
    ),
  );

/** The member calculation that needs no picking, since there is no other that could be meant. */
export function findObviousSection(version: Version, isClient: boolean): Section | undefined {
  const all = sectionsOf(version, 'CM');
  const [only, other] = isClient && all.length > 1 ? all.filter(({ isDeeming }) => !isDeeming) : all;
  return other ? undefined : only;
}

/** Those who are put into a section that does not repeat share its one copy, as a couple shares one exclusion. */
function copiesFor(section: Section, people: Placed[]): Copy[] {
  if (section.isMultiple) return people.map((person) => ({ section, people: [person], ownerId: person.id }));
  return people.length > 0 ? [{ section, people, ownerId: null }] : [];
}

/** BT-22 and BT-23, in order. `unplaced` should have a member calculation, and none was picked. */
export function copiesOf(givens: Givens, people: Placed[]): { copies: Copy[]; unplaced: Placed[] } {
  const { version, entries, circumstances } = givens;
  const calculations = sectionsOf(version, 'CM').sort((a, b) => Number(b.isDeeming) - Number(a.isDeeming));
  const client = people.filter(({ id }) => id === entries.clientId);
  const picked = ({ sectionId }: Placed): Section | undefined =>
    calculations.find(({ code }) => code === sectionId);
  const sectionOf = (person: Placed): Section | undefined =>
    picked(person) ?? findObviousSection(version, client.includes(person));
  const figured = people.filter(
    (person) =>
      client.includes(person) || (isCounted(person) && (picked(person) || hasIncome(person, circumstances))),
  );
  const hasStudent = people.some((person) => isCounted(person) && person.student);
  const once = (type: SectionType): Copy[] =>
    sectionsOf(version, type).map((section) => ({ section, people: client, ownerId: null }));
  const copies = [
    ...once('PR').filter(({ section }) => hasStudent || !section.isStudentPretest),
    ...sectionsOf(version, 'CO').flatMap((section) =>
      copiesFor(section, section.isMultiple ? figured : client),
    ),
    ...calculations.flatMap((section) =>
      copiesFor(
        section,
        figured.filter((person) => sectionOf(person) === section),
      ),
    ),
    ...once('EL'),
    ...once('SD'),
    ...once('PE'),
  ];
  return { copies, unplaced: calculations.length > 0 ? figured.filter((person) => !sectionOf(person)) : [] };
}
