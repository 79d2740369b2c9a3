import { z } from 'zod';

/** AN-40 */
export const NoticeType = z.strictObject({
  code: z.string(),
  description: z.string(),
  isActive: z.boolean().default(true),
});
export type NoticeType = z.infer<typeof NoticeType>;

/** AN-41. A primary action tells of a decision. A sub action is a standard statement that comes with one. */
export const ActionCode = z.strictObject({
  code: z.string(),
  description: z.string(),
  kind: z.enum(['primary', 'sub']),
  /** AN-24 */
  sequence: z.int(),
  subs: z
    .array(z.string())
    .overwrite((subs) => [...new Set(subs)].sort())
    .default([]),
  /** The decision words it, as a denial gives its reasons, so it needs no paragraph of the library. */
  hasOwnWords: z.boolean().default(false),
});
export type ActionCode = z.infer<typeof ActionCode>;

/** AN-42: on which notice, and in which words, a notice group is told of a primary action. */
export const GroupMapping = z.strictObject({
  noticeGroup: z.string(),
  action: z.string(),
  noticeType: z.string(),
  paragraph: z.string().nullable().default(null),
  isActive: z.boolean().default(true),
});
export type GroupMapping = z.infer<typeof GroupMapping>;

/** AN-43: the words of a sub action on one type of notice. */
export const TypeMapping = z.strictObject({
  noticeType: z.string(),
  action: z.string(),
  paragraph: z.string(),
});
export type TypeMapping = z.infer<typeof TypeMapping>;

/** AN-3, AN-47. `coverage` is a coverage group's id, or a program's for what concerns none of its groups. */
export const CoverageSetting = z.strictObject({
  coverage: z.string(),
  noticeGroup: z.string().nullable(),
  makesNotices: z.boolean().default(true),
});
export type CoverageSetting = z.infer<typeof CoverageSetting>;

export const NoticeRules = z.strictObject({
  noticeTypes: z.array(NoticeType),
  actionCodes: z.array(ActionCode),
  groupMappings: z.array(GroupMapping),
  typeMappings: z.array(TypeMapping),
  coverageSettings: z.array(CoverageSetting),
});
export type NoticeRules = z.infer<typeof NoticeRules>;
