import california from '@assets/packs/ca/changes.json';
import louisiana from '@assets/packs/la/changes.json';
import virginia from '@assets/packs/va/changes.json';
import westVirginia from '@assets/packs/wv/changes.json';
import { Day } from '@shared/kernel/calendar';
import { DEADLINE_NAMES, type DeadlineName } from '@shared/kernel/deadline-rules';
import { GroupId, ProgramId } from '@shared/kernel/packs';
import { StandardName } from '@shared/kernel/standard-names';
import { z } from 'zod';

/** CW-39: what lets an action go ahead without the wait. */
export const WAIVERS = {
  death: 'The death is confirmed',
  'signed-request': 'A signed request to stop is on file',
  'mail-returned': 'Mail came back with no forwarding address',
  'accepted-elsewhere': 'Another jurisdiction has accepted them',
  'payee-requested': 'The client asked in writing for a substitute payee',
} as const;
export const Waiver = z.enum(Object.keys(WAIVERS) as (keyof typeof WAIVERS)[], 'Choose one.');
export type Waiver = z.infer<typeof Waiver>;

const Dated = z.strictObject({ effective: Day, through: Day.nullable().default(null) });
const ForPrograms = Dated.extend({ programs: z.array(ProgramId) });

const GroupRules = z.object({
  underAge: z.int().optional(),
  fromAge: z.int().optional(),
  isForNewborns: z.boolean().default(false),
  /** CW-15 */
  isForSsi: z.boolean().default(false),
  /** CW-35 */
  restsOnDeprivation: z.boolean().default(false),
  /** CW-33. The second is the number of a month. */
  ignoresIncome: z.boolean().default(false),
  ignoresColaThrough: z.int().optional(),
  /** CW-41: the standard that holds its months. */
  lasts: StandardName.optional(),
  neverAfter: z.array(GroupId).default([]),
});
type GroupRules = z.infer<typeof GroupRules>;

const PackRules = z.strictObject({
  bases: z.array(ForPrograms.extend({ basis: z.string() })),
  waivers: z.array(ForPrograms.extend({ waiver: Waiver, basis: z.string() })),
  clocks: z.array(ForPrograms.extend({ clock: z.enum(DEADLINE_NAMES) })),
  groups: z.array(Dated.extend({ group: GroupId, ...GroupRules.shape })),
});
type PackRules = z.infer<typeof PackRules>;

const PACKS = [virginia, westVirginia, california, louisiana].map((pack) => PackRules.parse(pack));
const NO_RULES = GroupRules.parse({});

const rowsOn = <Row extends z.infer<typeof Dated>>(day: Day, rowsOf: (pack: PackRules) => Row[]): Row[] =>
  PACKS.flatMap(rowsOf).filter(({ effective, through }) => effective <= day && day <= (through ?? day));

/** CW-38: the rule that a notice cites, unless the worker gives a closer one. */
export const basisOf = (program: string, day: Day): string =>
  rowsOn(day, ({ bases }) => bases).findLast(({ programs }) => programs.includes(program))?.basis ?? '';

export const waiversOf = (program: string, day: Day): { waiver: Waiver; basis: string }[] =>
  rowsOn(day, ({ waivers }) => waivers).filter(({ programs }) => programs.includes(program));

export const runsClock = (name: DeadlineName, program: string, day: Day): boolean =>
  rowsOn(day, ({ clocks }) => clocks).some(
    ({ clock, programs }) => clock === name && programs.includes(program),
  );

export const groupRules = (id: string, day: Day): GroupRules =>
  rowsOn(day, ({ groups }) => groups).findLast(({ group }) => group === id) ?? NO_RULES;
