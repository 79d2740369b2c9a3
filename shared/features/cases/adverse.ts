import { addDays, type Day, earliest, firstDayOf, latest, monthAfter } from '@shared/kernel/calendar';
import { dueDate, lastTriggerBefore, monthAfterCutoff } from '@shared/kernel/deadlines';
import { getProgram, type Program } from '@shared/kernel/packs';
import { Id, named } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import type { Standards } from '@shared/kernel/standards';
import { z } from 'zod';
import { type Adverse, actionKind } from './action';
import { defineCaseCommand } from './case';
import { coverageKind, putCoverage } from './coverage';
import { isTold } from './told';

/** CW-37: the last day of the wait, for a notice that is mailed on `day`. */
export const noticeEnds = ({ notice }: Program, day: Day, standards: Standards): Day =>
  latest(day, ...notice.map((rule) => dueDate(rule, day, standards)));

/** CW-37: when an action that is finalized `today` can take effect, no sooner than `notBefore`, and by when to mail its notice. */
export function adverseDates(
  program: Program,
  today: Day,
  standards: Standards,
  notBefore = today,
): Omit<Adverse, 'ends'> {
  const byNotice = firstDayOf(monthAfter(noticeEnds(program, today, standards)));
  const byCutoff = program.usesCutoff ? firstDayOf(monthAfterCutoff(today, program.pack, standards)) : today;
  const effective = latest(byNotice, byCutoff, notBefore);
  return { effective, mailBy: lastTriggerBefore(effective, program.notice, standards) };
}

/** CW-37: for an action whose notice did not go out in time. Nobody loses coverage before they have been told. */
export const postponeAction = defineCaseCommand({
  name: 'cases.postponeAction',
  title: 'Adverse action moved to a later month',
  permission: 'cases.write',
  input: z.strictObject({ memberId: Id, actionId: Id }),
  // Every workstation moves a held action by itself.
  isDoneIn: () => true,
  decide({ actionId }, draft, context) {
    const { today, standards } = context;
    const action = named(draft, actionKind, actionId);
    const was = action.adverse ?? refuse({ rule: 'CW-37', message: 'This action needs no advance notice.' });
    refuseIf(action.isVoid || today <= was.mailBy || isTold(action, draft), {
      rule: 'CW-37',
      message:
        'This action need not move. If its letter was issued and not mailed in time, withdraw the letter first.',
    });
    const adverse = { ...was, ...adverseDates(getProgram(action.program), today, standards) };
    const end = addDays(adverse.effective, -1);
    for (const coverage of was.ends.flatMap((id) => draft.find(coverageKind, id) ?? [])) {
      if (coverage.end === addDays(was.effective, -1)) putCoverage({ ...coverage, end }, draft, context);
      // It was stopped before its first day, which now falls within the wait.
      else if (coverage.replacedBy === coverage.id && coverage.begin <= end)
        putCoverage(
          { ...coverage, replacedBy: null, end: earliest(end, coverage.end ?? end) },
          draft,
          context,
        );
    }
    return draft.put(actionKind, { ...action, adverse });
  },
});
