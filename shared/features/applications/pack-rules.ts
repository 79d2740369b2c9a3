import california from '@assets/packs/ca/applications.json';
import louisiana from '@assets/packs/la/applications.json';
import virginia from '@assets/packs/va/applications.json';
import westVirginia from '@assets/packs/wv/applications.json';
import { Day } from '@shared/kernel/calendar';
import { GroupId, getProgram, type PackId, ProgramId } from '@shared/kernel/packs';
import { z } from 'zod';

/** What lists no programs is for all of its pack's. */
const Listed = z.strictObject({ id: z.string(), label: z.string(), programs: z.array(ProgramId).optional() });
type Topic = z.infer<typeof Listed>;

/** CW-9 */
const ChecklistItem = Listed.extend({
  /** Before every approval, before one in a group that rests on it, or once the worker has asked. */
  when: z.enum(['always', 'disability', 'pregnancy', 'asked']),
  /** Once verified, it holds for the case's later applications. */
  isLasting: z.boolean().default(false),
  proofs: z.array(z.string()),
});
export type ChecklistItem = z.infer<typeof ChecklistItem>;

const Edition = z.strictObject({
  effective: Day,
  /** CW-38: the rule that a decision cites, by program. */
  basis: z.record(z.string(), z.string()),
  /** CW-8 */
  interviewFor: z.array(GroupId),
  /** AN-10: the groups of those whom Social Security's list names. */
  ssiGroups: z.array(GroupId).default([]),
  topics: z.array(Listed),
  /** What each limited group pays for, as its notice says. */
  paysFor: z.record(z.string(), z.enum(['medicare-costs', 'medicare-premiums', 'emergency'])),
  checklist: z.array(ChecklistItem),
});
type Edition = z.infer<typeof Edition>;

const Editions = z.tuple([Edition], Edition);

const EDITIONS: Record<PackId, z.infer<typeof Editions>> = {
  VA: Editions.parse(virginia.editions),
  WV: Editions.parse(westVirginia.editions),
  CA: Editions.parse(california.editions),
  LA: Editions.parse(louisiana.editions),
};

type ApplicationRules = Omit<Edition, 'basis'> & { basis: string };

/** What the program's pack asks of an application on `day`. */
export function applicationRules(programId: string, day: Day): ApplicationRules {
  const { pack, groups } = getProgram(programId);
  const edition = EDITIONS[pack].findLast(({ effective }) => effective <= day) ?? EDITIONS[pack][0];
  const isOwn = ({ programs }: Topic): boolean => programs?.includes(programId) ?? true;
  return {
    ...edition,
    basis: edition.basis[programId] ?? '',
    interviewFor: edition.interviewFor.filter((id) => groups.some((group) => group.id === id)),
    topics: edition.topics.filter(isOwn),
    checklist: edition.checklist.filter(isOwn),
  };
}
