import shipped from '@assets/notices/coverage.json';
import { DEADLINE_NAMES, type DeadlineName } from '@shared/kernel/deadline-rules';
import { GroupId, PackId } from '@shared/kernel/packs';
import { z } from 'zod';

/** AN-18: what a coverage group is, as far as notices care. */
const Traits = z.strictObject({
  kind: z
    .enum([
      'ordinary',
      'pregnancy',
      'presumptive',
      'emergency',
      'ssi',
      'before-ssi',
      'acute-care',
      'spenddown',
      'medicare-savings',
    ])
    .default('ordinary'),
  hasCard: z.boolean().default(false),
  /** AN-9: what tells of it where it is held beside other coverage. */
  plusAction: z.string().nullable().default(null),
});
type Traits = z.infer<typeof Traits>;

const Wait = z.enum(['hearingBy', 'billsBy', 'cardDay', 'cardWait', 'respondBy', 'callBy', 'presumptiveEnd']);
export type Wait = z.infer<typeof Wait>;

const { deadlines, groups } = z
  .strictObject({
    deadlines: z.partialRecord(PackId, z.record(Wait, z.enum(DEADLINE_NAMES))),
    groups: z.partialRecord(GroupId, Traits),
  })
  .parse(shipped);

const ORDINARY = Traits.parse({});

export const traitsOf = ({ group }: { group: string }): Traits => groups[group] ?? ORDINARY;

export const isOfKind = (coverage: { group: string }, ...kinds: Traits['kind'][]): boolean =>
  kinds.includes(traitsOf(coverage).kind);

/** AN-16, AN-17: a state whose notices name no such date has no rule for it. */
export const findWaitRule = (wait: Wait, pack: PackId): DeadlineName | undefined => deadlines[pack]?.[wait];
