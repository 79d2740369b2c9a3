import type { LogEntry } from '@shared/kernel/log-entry';
import { withValue } from '@shared/kernel/paths';
import type { Asked } from '@shared/reports';
import { type Assessment, assessmentKind } from './assessment';
import { addAssessment } from './commands';

export type Action = 'Added' | 'Copied in' | 'Changed' | 'Deleted' | 'Restored';

/** What one command did to one assessment. */
export type Step = { entry: LogEntry; action: Action; before: Assessment | undefined; after: Assessment };

/** Named here, since the intake depends on assessments and the trail must know its work. */
export const RECEIVE_COMMAND = 'import.assessments';

/** Anything else that brings an assessment, such as a merge, copies one that was added elsewhere. */
const ADDING: readonly string[] = [addAssessment.name, RECEIVE_COMMAND];

function actionOf({ name }: LogEntry, before: Assessment | undefined, after: Assessment): Action {
  if (!before) return ADDING.includes(name) ? 'Added' : 'Copied in';
  if (before.isDeleted === after.isDeleted) return 'Changed';
  return after.isDeleted ? 'Deleted' : 'Restored';
}

/** LOC-45: plays a member's log again, to know each assessment as it stood before and after each command. */
export function trailOf(history: readonly LogEntry[]): Step[] {
  const current = new Map<string, Assessment>();
  return history.flatMap((entry) =>
    entry.changes
      .filter(
        ({ kind, id, edits }) =>
          kind === assessmentKind.name && (current.has(id) || edits[0]?.path.length === 0),
      )
      .map(({ id, edits }) => {
        const before = current.get(id);
        const after = edits.reduce<unknown>(
          (data, edit) => withValue(data, edit.path, edit.after),
          before,
        ) as Assessment;
        current.set(id, after);
        return { entry, action: actionOf(entry, before, after), before, after };
      }),
  );
}

export const isWithin = ({ day }: Pick<LogEntry, 'day'>, { from, through }: Asked): boolean =>
  from <= day && day <= through;
