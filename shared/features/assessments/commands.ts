import { Day, dayInWords } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { withEdited } from '@shared/kernel/edited';
import { Id, named } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseAll, refuseIf } from '@shared/kernel/refusal';
import { plural, Remarks } from '@shared/kernel/text';
import { z } from 'zod';
import { defineMemberCommand, getMember, putComment } from '../members';
import { type Assessment, assessmentKind } from './assessment';
import { answersFor, controlNumberFor, findTwin, Header, KeyedAnswers, objectionsTo } from './entry';
import { faultsOf } from './faults';

/** What the assessment becomes if nothing is wrong with it. */
const Decision = z.enum(['approved', 'denied'], 'Choose approve or deny.').default('approved');
const Entry = Header.extend({ memberId: Id, answers: KeyedAnswers.prefault({}), decision: Decision });
const OneAssessment = z.strictObject({ memberId: Id, id: Id });

type Unjudged = Omit<Assessment, 'status' | 'faults'>;

/** LOC-18 and LOC-20 */
function putAssessment(
  entered: Unjudged,
  decision: z.infer<typeof Decision>,
  draft: Draft,
  today: Day,
): Assessment {
  const { birthDate, deathDate } = getMember(draft);
  refuseAll(objectionsTo(entered, birthDate, draft, today));
  const twin = findTwin(entered, draft);
  if (twin) {
    const message = `Assessment ${twin.controlNumber} has the same date and source.`;
    refuse({ rule: 'LOC-18', field: 'date', message });
  }
  if (deathDate && entered.date > deathDate) {
    const message = `The assessment is dated after the member's death on ${dayInWords(deathDate)}.`;
    draft.warn({ rule: 'LOC-18', field: 'date', message });
  }
  const faults = faultsOf(entered, draft, today);
  if (faults.length > 0) {
    const count = plural(faults.length, 'item is', 'items are');
    draft.warn({ rule: 'LOC-20', message: `The assessment will be pended: ${count} missing or invalid.` });
  }
  return draft.put(assessmentKind, { ...entered, faults, status: faults.length > 0 ? 'pended' : decision });
}

export function putNewAssessment(
  { answers, ...header }: Header & { answers: KeyedAnswers; isActive: boolean },
  decision: z.infer<typeof Decision>,
  draft: Draft,
  { today, newId }: Context,
): Assessment {
  const id = newId();
  const entered = {
    ...header,
    id,
    controlNumber: controlNumberFor(id, header.date),
    answers: answersFor(header.form, answers),
    enteredOn: today,
    statusDate: header.date,
    isDeleted: false,
  };
  return putAssessment(entered, decision, draft, today);
}

function undeleted(id: string, draft: Draft): Assessment {
  const assessment = named(draft, assessmentKind, id);
  refuseIf(assessment.isDeleted, { rule: 'LOC-22', message: 'This assessment has been deleted.' });
  return assessment;
}

export const addAssessment = defineMemberCommand({
  name: 'assessments.add',
  title: 'Assessment added',
  permission: 'assessments.write',
  input: Entry.extend({ isActive: z.boolean().default(true) }),
  decide: ({ memberId: _, decision, ...entered }, draft, context) =>
    putNewAssessment(entered, decision, draft, context),
});

/** It takes only the named `fields` of the header, and only the answers that are given. Null clears an answer. */
export const correctAssessment = defineMemberCommand({
  name: 'assessments.correct',
  title: 'Assessment corrected',
  permission: 'assessments.write',
  input: Entry.extend({ id: Id, fields: z.array(Header.keyof()).max(20).default([]) }),
  decide({ id, fields, decision, answers, memberId: _, ...header }, draft, { today }) {
    const was = undeleted(id, draft);
    const edited = withEdited<Assessment>(was, header, fields);
    const given = Object.entries(answers).filter(([, value]) => value !== undefined);
    const corrected = putAssessment(
      {
        ...edited,
        answers: answersFor(edited.form, { ...was.answers, ...Object.fromEntries(given) }),
        statusDate:
          was.statusDate === was.date || was.statusDate < edited.date ? edited.date : was.statusDate,
      },
      decision,
      draft,
      today,
    );
    return draft.changes().length > 0
      ? draft.put(assessmentKind, { ...corrected, enteredOn: today })
      : corrected;
  },
});

export const setAssessmentActive = defineMemberCommand({
  name: 'assessments.setActive',
  title: 'Assessment made active or inactive',
  permission: 'assessments.write',
  input: OneAssessment.extend({ isActive: z.boolean(), statusDate: Day }),
  decide({ id, isActive, statusDate }, draft, { today }) {
    const assessment = undeleted(id, draft);
    refuseIf(assessment.isActive === isActive, {
      rule: INPUT_RULE,
      message: `This assessment is already ${isActive ? 'active' : 'inactive'}.`,
    });
    refuseIf(statusDate < assessment.statusDate || statusDate > today, {
      rule: 'LOC-18',
      field: 'statusDate',
      message: `Enter a day from ${dayInWords(assessment.statusDate)} to today.`,
    });
    draft.put(assessmentKind, { ...assessment, isActive, statusDate });
  },
});

export const deleteAssessment = defineMemberCommand({
  name: 'assessments.delete',
  title: 'Assessment deleted',
  permission: 'assessments.delete',
  input: OneAssessment.extend({ comment: Remarks }),
  decide({ id, comment }, draft, context) {
    const assessment = undeleted(id, draft);
    refuseIf(!comment, { rule: INPUT_RULE, field: 'comment', message: 'Say why it is deleted.' });
    draft.put(assessmentKind, { ...assessment, isDeleted: true });
    putComment(comment, draft, context);
  },
});

export const restoreAssessment = defineMemberCommand({
  name: 'assessments.restore',
  title: 'Assessment restored',
  permission: 'assessments.delete',
  input: OneAssessment,
  decide({ id }, draft) {
    const assessment = named(draft, assessmentKind, id);
    refuseIf(!assessment.isDeleted, { rule: 'LOC-22', message: 'This assessment is not deleted.' });
    const twin = findTwin(assessment, draft);
    if (twin) {
      const message = `Assessment ${twin.controlNumber} has the same date and source. Delete or correct it first.`;
      refuse({ rule: 'LOC-18', message });
    }
    draft.put(assessmentKind, { ...assessment, isDeleted: false });
  },
});
