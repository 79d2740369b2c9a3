import { Day, dayInWords, formatMonth } from '@shared/kernel/calendar';
import { Id } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { defineMemberCommand } from '../members';
import { continuationKind, Entry } from '../patient-pay';
import { appealKind, getPending } from './appeal';
import { checkDay, keptBy, meanwhileInWords } from './contested';
import { findRaise } from './dispute';
import { findStop, suspendPenalties } from './penalty';

const rule = 'POL-66';

/** POL-66. The Appeals Division's order counts, so one that the dates do not explain is only questioned. */
export const continueEarlierAmount = defineMemberCommand({
  name: 'appeals.continue',
  title: 'Continued during an appeal',
  permission: 'patientPay.write',
  input: z.strictObject({ memberId: Id, appealId: Id, ordered: Day }),
  decide({ appealId, ordered }, draft, context) {
    const appeal = getPending(draft, appealId);
    const { notice, filed, continueBy } = appeal;
    refuseIf(appeal.continued !== null, {
      rule,
      message: `The order to continue ${keptBy(notice)} is already on file.`,
    });
    const raised = findRaise(notice, draft);
    refuseIf(!raised && !findStop(notice, draft), { rule, message: meanwhileInWords(notice) });
    checkDay(ordered, context.today, { rule, field: 'ordered', since: filed, event: 'the appeal was filed' });
    if (continueBy && filed > continueBy) {
      draft.warn({
        rule,
        message: `The appeal was filed after ${dayInWords(continueBy)}. Go on only if the Appeals Division has ordered this all the same.`,
      });
    }
    if (!raised) {
      draft.put(appealKind, { ...appeal, continued: { ordered, continuationId: null } });
      return suspendPenalties(appeal, draft, context);
    }
    const { from, ...raise } = raised;
    const entry = new Entry(draft, context);
    const { id } = draft.put(continuationKind, {
      ...raise,
      id: context.newId(),
      isPending: true,
      isVoid: false,
    });
    draft.put(appealKind, { ...appeal, continued: { ordered, continuationId: id } });
    entry.note(
      rule,
      `From ${formatMonth(from)} the increase is held off. If the member loses, it may be recovered.`,
    );
    if (from <= entry.thisMonth) {
      entry.note(
        rule,
        'If the member has already paid the higher amount, the provider gives the difference back.',
      );
    }
    entry.holdIncreases();
    return entry.save();
  },
});
