import california from '@assets/packs/ca/programs.json';
import louisiana from '@assets/packs/la/programs.json';
import virginia from '@assets/packs/va/programs.json';
import westVirginia from '@assets/packs/wv/programs.json';
import { z } from 'zod';
import { DEADLINE_NAMES } from './deadline-rules';
import { MODULE_LABELS, Module, PackId } from './pack-id';

export { MODULE_LABELS, Module, PackId };

const Deadline = z.enum(DEADLINE_NAMES);

const Group = z.strictObject({
  id: z.string(),
  label: z.string(),
  /** What the member's eligibility is written with. Null outside Medicaid. */
  aidCategory: z.string().nullable().default(null),
  scope: z.enum(['full', 'limited']).default('full'),
  /** The state's own code for it, where its papers use one. */
  typeCase: z.string().nullable().default(null),
  /** CW-10: it is for one situation, which the worker cannot miss, so no approval has to rule it out. */
  isSpecial: z.boolean().default(false),
  /** AN-46: a qualified provider grants it for a short time, on the applicant's word. */
  isPresumptive: z.boolean().default(false),
  /** AN-22: it can be approved beside a full group. */
  isPlus: z.boolean().default(false),
  /** CW-17 */
  isMedicallyNeedy: z.boolean().default(false),
  /** BT-8: whether its budgets may take the earned income exemption, and medical bills. */
  allowsExemption: z.boolean().default(false),
  allowsBills: z.boolean().default(false),
  /** CW-9 */
  restsOn: z.enum(['disability', 'pregnancy']).nullable().default(null),
  /** CW-14 */
  needsUnpaidBills: z.boolean().default(true),
});
export type CoverageGroup = z.infer<typeof Group>;

const Listed = z.strictObject({
  id: z.string(),
  label: z.string(),
  kind: z.enum(['long-term-care', 'medicaid', 'cash', 'food', 'general']),
  modules: z.array(Module),
  /** CW-3 */
  usesCutoff: z.boolean().default(false),
  /** The limits on a decision, of which the earliest binds. */
  decide: z.array(Deadline).default([]),
  /** CW-11 */
  review: Deadline.nullable().default(null),
  /** The waits before an adverse action, of which the longest binds. */
  notice: z.array(Deadline).default([]),
  redetermine: Deadline.nullable().default(null),
  /** Those that give most come first. */
  groups: z.array(Group).default([]),
});
export type Program = z.infer<typeof Listed> & { pack: PackId };

export const PACKS: Record<PackId, { label: string; programs: unknown[] }> = {
  VA: virginia,
  WV: westVirginia,
  CA: california,
  LA: louisiana,
};

export const PROGRAMS: readonly Program[] = PackId.options.flatMap((pack) =>
  PACKS[pack].programs.map((program) => ({ ...Listed.parse(program), pack })),
);

export const COVERAGE_GROUPS: readonly CoverageGroup[] = PROGRAMS.flatMap(({ groups }) => groups);

export const ProgramId = z.enum(
  PROGRAMS.map(({ id }) => id),
  'Choose a program.',
);
export const GroupId = z.enum(
  COVERAGE_GROUPS.map(({ id }) => id),
  'Choose a coverage group.',
);

function getFrom<Each extends { id: string }>(all: readonly Each[], id: string): Each {
  const found = all.find((each) => each.id === id);
  if (!found) throw new Error(`No pack has ${id}`);
  return found;
}

export const getProgram = (id: string): Program => getFrom(PROGRAMS, id);
export const getGroup = (id: string): CoverageGroup => getFrom(COVERAGE_GROUPS, id);

export type Chooser = { programs: readonly string[] };

export const programsOf = ({ programs }: Chooser): Program[] =>
  PROGRAMS.filter(({ id }) => programs.includes(id));

export const packsOf = (office: Chooser): PackId[] => [
  ...new Set(programsOf(office).map(({ pack }) => pack)),
];

/** What has no module is for every office. */
export const uses = (office: Chooser, module: Module | undefined): boolean =>
  module === undefined || programsOf(office).some(({ modules }) => modules.includes(module));

/** Those of `parts` that the office has a use for. */
export const usedBy = <Part extends { module?: Module }>(office: Chooser, parts: readonly Part[]): Part[] =>
  parts.filter(({ module }) => uses(office, module));
