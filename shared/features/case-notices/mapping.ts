import { getGroup, getProgram } from '@shared/kernel/packs';
import type { Coverage } from '../cases';
import { findRow, type NoticeRules } from '../notice-rules';

/** On which notice, and in which words, a primary action is told. */
export type Mapped = { code: string; noticeType: string; paragraph: string | null };

/** For the worker: why no notice writes itself. */
export type Unmapped = { why: string };

export const isMapped = (found: Mapped | Unmapped): found is Mapped => 'code' in found;

const findNoticeGroup = (coverage: string, rules: NoticeRules): string | null =>
  findRow(rules, 'coverageSettings', coverage)?.noticeGroup ?? null;

/** AN-13. The first of `noticeGroups` that has a mapping decides. `label` names the coverage. */
export function mapAction(
  code: string,
  noticeGroups: readonly (string | null)[],
  label: string,
  rules: NoticeRules,
): Mapped | Unmapped {
  const [mapping] = noticeGroups.flatMap((group) => findRow(rules, 'groupMappings', group ?? '', code) ?? []);
  const action = findRow(rules, 'actionCodes', code);
  const name = `“${action?.description ?? code}” (${label})`;
  if (!mapping || !action) return { why: `Headquarters has set up no notice for ${name}.` };
  const { noticeType, paragraph, isActive } = mapping;
  if (!isActive) return { why: `Headquarters has turned off the notice for ${name}.` };
  const type = findRow(rules, 'noticeTypes', noticeType);
  if (type?.isActive) return { code, noticeType, paragraph };
  return { why: `${name} goes on the notice ${noticeType}, which headquarters has turned off.` };
}

/** For what can befall any coverage. Where its own notice group says nothing, the program's serves. */
export function mapGeneral(
  code: string,
  program: string,
  coverages: readonly Coverage[],
  rules: NoticeRules,
): Mapped | Unmapped {
  const own = [...new Set(coverages.map(({ group }) => findNoticeGroup(group, rules)))];
  const groups = [...(own.length === 1 ? own : []), findNoticeGroup(program, rules)];
  return mapAction(code, groups, getProgram(program).label, rules);
}

export const mapForGroup = (code: string, { group }: Coverage, rules: NoticeRules): Mapped | Unmapped =>
  mapAction(code, [findNoticeGroup(group, rules)], getGroup(group).label, rules);
