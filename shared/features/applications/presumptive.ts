import { type Day, dayInWords, firstDayOf, lastDayOf, monthAfter, monthOf } from '@shared/kernel/calendar';
import { dueDate } from '@shared/kernel/deadlines';
import { getGroup } from '@shared/kernel/packs';
import type { Period } from '@shared/kernel/period';
import { Id, type RecordReader } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import type { Standards } from '@shared/kernel/standards';
import type { Task } from '@shared/kernel/task';
import { z } from 'zod';
import { type Coverage, coveragesOf, defineCaseCommand, personName, putCoverage } from '../cases';
import { isPresumptive, pendingApplications } from './application';
import { putNote } from './register';

const RULE = 'AN-17';

/** It runs from the day of the provider's finding. */
export const presumptivePeriod = (found: Day, standards: Standards): Period => ({
  begin: found,
  end: dueDate('la_presumptive', found, standards),
});

/** Presumptive coverage goes on while a regular application that came in time awaits its decision. */
export const extendable = (records: RecordReader): (Coverage & { end: Day })[] =>
  coveragesOf(records).flatMap(({ end, ...coverage }) =>
    end &&
    getGroup(coverage.group).isPresumptive &&
    !coverage.closureReason &&
    pendingApplications(records).some(
      (each) =>
        !isPresumptive(each) &&
        each.program === coverage.program &&
        each.personIds.includes(coverage.personId) &&
        each.applied <= end,
    )
      ? { ...coverage, end }
      : [],
  );

export const extendPresumptive = defineCaseCommand({
  name: 'applications.extendPresumptive',
  title: 'Presumptive eligibility extended',
  permission: 'cases.write',
  input: z.strictObject({ memberId: Id, coverageId: Id }),
  decide({ coverageId }, draft, context) {
    const was =
      extendable(draft).find(({ id }) => id === coverageId) ??
      refuse({
        rule: RULE,
        message:
          'Presumptive eligibility goes on only while a regular application that came before its end is undecided.',
      });
    refuseIf(monthOf(was.end) > monthOf(context.today), {
      rule: RULE,
      message: `It runs through ${dayInWords(was.end)}. Extend it in that month, if the application is still undecided.`,
    });
    const end = lastDayOf(monthAfter(context.today));
    const text = `Presumptive eligibility for ${personName(draft, was.personId)} goes on through ${dayInWords(end)}, since the regular application is undecided.`;
    putNote(text, coverageId, draft, context);
    return putCoverage({ ...was, end }, draft, context);
  },
});

export const toExtend = (records: RecordReader): Omit<Task, 'place'>[] =>
  extendable(records).map(({ personId, end }) => ({
    group: 'Presumptive eligibility to extend',
    rule: RULE,
    text: `Presumptive eligibility for ${personName(records, personId)} ends on ${dayInWords(end)}. Decide the regular application by then, or extend it.`,
    due: end,
    from: firstDayOf(monthOf(end)),
  }));
