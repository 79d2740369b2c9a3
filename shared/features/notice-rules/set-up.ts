import { coverageName, findRow } from './rows';
import type { ActionCode, NoticeRules } from './tables';

/** Where an action is in use, and in which words. `noticeGroup` is null for a standard statement. */
type Use = { action: ActionCode; noticeType: string; noticeGroup: string | null; paragraph: string | null };

/** Primary actions first, and then as they print. An inactive group mapping is no use. */
function usesOf(rules: NoticeRules): Use[] {
  const order = ({ action: { kind, sequence } }: Use): number => (kind === 'sub' ? 100 : 0) + sequence;
  return [
    ...rules.groupMappings.filter(({ isActive }) => isActive),
    ...rules.typeMappings.map((mapping) => ({ ...mapping, noticeGroup: null })),
  ]
    .flatMap(({ action: code, noticeType, noticeGroup, paragraph }): Use[] => {
      const action = findRow(rules, 'actionCodes', code);
      return action ? [{ action, noticeType, noticeGroup, paragraph }] : [];
    })
    .sort((a, b) => order(a) - order(b) || a.action.code.localeCompare(b.action.code));
}

/** AN-39 */
export const coverageOfGroup = ({ coverageSettings }: NoticeRules, group: string): string[] =>
  coverageSettings
    .filter(({ noticeGroup }) => noticeGroup === group)
    .map(({ coverage }) => coverageName(coverage));

/** AN-39: each action once, with the groups that are told of it on this type. */
export function actionsOfType(rules: NoticeRules, type: string): { action: ActionCode; groups: string[] }[] {
  const uses = usesOf(rules).filter(({ noticeType }) => noticeType === type);
  return [...new Set(uses.map(({ action }) => action))].map((action) => ({
    action,
    groups: uses.flatMap((use) => (use.action === action && use.noticeGroup) || []),
  }));
}

/** AN-39: each paragraph once, with the notice types that print it. */
export function paragraphsOfAction(
  rules: NoticeRules,
  code: string,
): { paragraph: string; types: string[] }[] {
  const uses = usesOf(rules).filter(({ action }) => action.code === code);
  return [...new Set(uses.flatMap(({ paragraph }) => paragraph ?? []))].map((paragraph) => ({
    paragraph,
    types: [
      ...new Set(uses.filter((use) => use.paragraph === paragraph).map(({ noticeType }) => noticeType)),
    ],
  }));
}
