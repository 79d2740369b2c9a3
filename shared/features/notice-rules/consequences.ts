import { PROGRAMS } from '@shared/kernel/packs';
import type { Finding } from '@shared/kernel/refusal';
import { listInWords, plural } from '@shared/kernel/text';
import { codeName, coverageName, findRow, keyFrom, noticeGroupsOf } from './rows';
import { SHIPPED_RULES } from './shipped';
import type { CoverageSetting, GroupMapping, NoticeRules } from './tables';

/** AN-14: the statement that an action can be appealed, and the one that it cannot. */
const HEARING = 'S53';
const NO_APPEAL = 'S55';

const MOST_NAMED = 3;

/** Short enough for a warning. */
export function someOf(names: readonly string[]): string {
  const all = [...new Set(names)];
  return listInWords(
    all.length > MOST_NAMED + 1
      ? [...all.slice(0, MOST_NAMED), plural(all.length - MOST_NAMED, 'other')]
      : all,
  );
}

/** The groups that notices reach by a rule of their own, and not through a coverage. */
const UNASSIGNED = noticeGroupsOf(SHIPPED_RULES).filter(
  (group) => !SHIPPED_RULES.coverageSettings.some(({ noticeGroup }) => noticeGroup === group),
);

type Route = { reader: string; mapping: GroupMapping };

const PROGRAM_OF = new Map(PROGRAMS.flatMap(({ id, groups }) => groups.map((group) => [group.id, id])));

/** AN-13: each action for which a coverage gets a notice. */
function routesOf(rules: NoticeRules): Route[] {
  const mappingsOf = (group?: string | null): GroupMapping[] =>
    rules.groupMappings.filter(({ noticeGroup }) => noticeGroup === group);
  // A decision with words of its own falls back on its program's group.
  const borrowedBy = ({ coverage, noticeGroup }: CoverageSetting): GroupMapping[] =>
    mappingsOf(findRow(rules, 'coverageSettings', PROGRAM_OF.get(coverage) ?? '')?.noticeGroup).filter(
      ({ action }) =>
        findRow(rules, 'actionCodes', action)?.hasOwnWords &&
        !findRow(rules, 'groupMappings', noticeGroup ?? '', action),
    );
  const routes = (reader: string, mappings: GroupMapping[]): Route[] =>
    mappings
      .filter(({ isActive, noticeType }) => isActive && findRow(rules, 'noticeTypes', noticeType)?.isActive)
      .map((mapping) => ({ reader, mapping }));
  return [
    ...rules.coverageSettings
      .filter(({ makesNotices }) => makesNotices)
      .flatMap((each) =>
        routes(coverageName(each.coverage), [...mappingsOf(each.noticeGroup), ...borrowedBy(each)]),
      ),
    ...UNASSIGNED.flatMap((group) => routes(`group ${group}`, mappingsOf(group))),
  ];
}

const subsOf = (rules: NoticeRules, action: string): string[] =>
  findRow(rules, 'actionCodes', action)?.subs ?? [];

/** Those who are told that there is no appeal, by that statement or by its words under another. */
function withoutAppeal(rules: NoticeRules): string[] {
  const denies = ({ action, noticeType, paragraph }: GroupMapping): boolean =>
    paragraph === NO_APPEAL ||
    subsOf(rules, action).some((sub) => {
      const mapping = findRow(rules, 'typeMappings', noticeType, sub);
      return mapping && [mapping.action, mapping.paragraph].includes(NO_APPEAL);
    });
  return routesOf(rules).flatMap(({ reader, mapping }) => (denies(mapping) ? reader : []));
}

/** AN-27: who may appeal what is the law's to say, so the tables cannot take it from anyone who has it as shipped. */
export function lostRights(rules: NoticeRules): Finding[] {
  const allowed = withoutAppeal(SHIPPED_RULES);
  const readers = withoutAppeal(rules).filter((reader) => !allowed.includes(reader));
  const actions = rules.actionCodes.filter(
    ({ code, subs }) => subsOf(SHIPPED_RULES, code).includes(HEARING) && !subs.includes(HEARING),
  );
  return [
    ...actions.map(({ code }) => ({
      rule: 'AN-27',
      field: 'row.subs',
      message: `The action ${code} can be appealed, so it keeps ${codeName(rules, 'actionCodes', HEARING)}.`,
    })),
    ...(readers.length > 0
      ? [
          {
            rule: 'AN-27',
            message: `Notices for ${someOf(readers)} would say that there is no appeal. Those members have the right to one.`,
          },
        ]
      : []),
  ];
}

const hasForm = (rules: NoticeRules, { action, noticeType }: GroupMapping): boolean =>
  subsOf(rules, action).includes(HEARING) &&
  findRow(rules, 'typeMappings', noticeType, HEARING) !== undefined;

/** AN-13: what members are sent under `before`, and would no longer be under `after`. */
export function lostNotices(before: NoticeRules, after: NoticeRules): Finding[] {
  const keyOf = ({ reader, mapping }: Route): string => keyFrom(reader, mapping.action);
  const left = new Map(routesOf(after).map((route) => [keyOf(route), route.mapping]));
  const routes = routesOf(before);
  const untold = routes.filter((route) => !left.has(keyOf(route)));
  const formless = routes.filter((route) => {
    const mapping = left.get(keyOf(route));
    return mapping && hasForm(before, route.mapping) && !hasForm(after, mapping);
  });
  const about = (lost: Route[]): string =>
    `${someOf(lost.map(({ mapping }) => codeName(before, 'actionCodes', mapping.action)))}, for ${someOf(lost.map(({ reader }) => reader))}`;
  return [
    untold.length > 0 &&
      `No notice would tell of ${about(untold)}. Workers would have to write those letters.`,
    formless.length > 0 && `The form to ask for a hearing would no longer come with ${about(formless)}.`,
  ].flatMap((message) => (message ? { rule: 'AN-13', message } : []));
}
