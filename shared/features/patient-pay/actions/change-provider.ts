import {
  addDays,
  Day,
  dateOf,
  dayInWords,
  formatMonth,
  latest,
  monthAfter,
  monthOf,
} from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { Amount } from '@shared/kernel/money';
import { includes, onward, overlaps } from '@shared/kernel/period';
import { Id } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import isEqual from 'fast-deep-equal';
import type { z } from 'zod';
import {
  beginCare,
  CareTerms,
  careKind,
  excludes,
  findStayOn,
  LEVELS,
  longTermCareOf,
  providerName,
  type Stay,
  staysOf,
} from '../../level-of-care';
import { defineMemberCommand } from '../../members';
import { Budget } from '../calculation/budget';
import { cutAt, edit, findGoverning } from '../schedule/schedule';
import { totalOf } from '../schedule/segment';
import { isSplitBetweenProviders } from '../schedule/shares';
import { BudgetChoices, Determination } from './determination';
import { checkProvider, checkWindow, doubtSetting } from './edits';
import { Entry } from './entry';
import { rebudget } from './rebudget';

const Move = BudgetChoices.extend({
  ...CareTerms.pick({ code: true, site: true, careCategory: true }).shape,
  memberId: Id,
  admitted: Day,
  providerId: Id,
  /** What the former provider charged for the month of the move (POL-49). */
  formerCharges: Amount.nullable().default(null),
  /** Null where nothing in the budget changes. */
  budget: Budget.nullable().default(null),
});
type Move = z.infer<typeof Move>;

/** Moves the level of care, unless someone already has. */
function moveCare(
  { admitted, providerId, code, site, careCategory }: Move,
  draft: Draft,
  context: Context,
): Stay {
  const dayBefore = addDays(admitted, -1);
  const all = longTermCareOf(draft);
  const former = all.filter((care) => includes(care, dayBefore));
  refuseIf(!LEVELS[code].setting, {
    rule: 'PP-23',
    field: 'code',
    message: 'Choose a long-term level of care.',
  });
  refuseIf(former.length === 0, {
    rule: 'PP-23',
    field: 'admitted',
    message: `The member was not in care on ${dayInWords(dayBefore)}. Use "Admitted" for a new stay.`,
  });
  if (!all.some((care) => care.begin === admitted && care.providerId === providerId && care.code === code)) {
    // A hospice or similar entry is not ended by an admission, except where it is all the care there is.
    const replaced =
      former.find((care) => excludes(care, { code })) ??
      (LEVELS[code].mayOverlap || former.length > 1 ? undefined : former[0]);
    const goesOn = replaced !== undefined && includes(replaced, admitted);
    if (goesOn && !excludes(replaced, { code })) {
      draft.put(careKind, { ...replaced, end: dayBefore, endReason: 'provider-change' });
    }
    const { end, endReason } = goesOn ? replaced : { end: null, endReason: null };
    const terms = {
      code,
      providerId,
      site,
      careCategory,
      begin: admitted,
      end,
      endReason,
      changeSource: '05',
    } as const;
    beginCare({ ...terms, id: context.newId() }, draft);
  }
  const stay = findStayOn(draft, admitted);
  if (stay?.providerId === providerId) return stay;
  return refuse({
    rule: 'PP-12',
    field: 'providerId',
    message: `While hospice is in force, ${providerName(draft, stay?.providerId ?? null)} is the provider. Record the new facility with "Admitted", or end the hospice first.`,
  });
}

/** POL-48 and POL-49 */
function shareMonth({ admitted, formerCharges }: Move, entry: Entry): void {
  const month = monthOf(admitted);
  const governing = findGoverning(entry.schedule, month);
  if (dateOf(admitted) === 1 || !governing || governing.begin >= admitted) return;
  if (!isSplitBetweenProviders(month, entry.context.standards)) {
    entry.note(
      'POL-48',
      `The patient pay for ${formatMonth(month)} is not split: one provider collects all of it.`,
    );
    return;
  }
  refuseIf(formerCharges === null && totalOf(governing) > 0, {
    rule: 'PP-23',
    field: 'formerCharges',
    message: `The providers share ${formatMonth(month)}. Enter what the former one charged for it.`,
  });
  entry.schedule = cutAt(entry.schedule, admitted).map((piece) =>
    piece.end === addDays(admitted, -1) ? { ...piece, charges: formerCharges } : piece,
  );
  entry.note(
    'POL-49',
    `For ${formatMonth(month)} the former provider collects up to its charges, and the new one the rest.`,
  );
}

/** PP-23 */
export const changeProvider = defineMemberCommand({
  name: 'patientPay.changeProvider',
  title: 'Moved to another provider',
  permission: 'patientPay.write',
  input: Move,
  decide(move, draft, context) {
    const { admitted, providerId, budget, comment } = move;
    checkWindow(admitted, 'admitted', context);
    checkProvider(providerId, draft);
    const former = findStayOn(draft, addDays(admitted, -1));
    const stay = moveCare(move, draft, context);
    const entry = new Entry(draft, context);
    const reason = former?.providerId === providerId ? 'LA' : 'PR';
    if (reason === 'PR') shareMonth(move, entry);
    const care = { providerId, setting: stay.setting };
    entry.schedule = edit(entry.schedule, { begin: admitted, end: stay.end }, (piece) => {
      if (piece.providerId === providerId && isEqual(piece.care, care)) return {};
      const { terms } = piece;
      const explanation = comment || (terms.override === null ? '' : terms.comment);
      return { providerId, care, terms: { ...terms, ...entry.stamp, reason, comment: explanation } };
    });

    if (!entry.schedule.some((piece) => overlaps(piece, onward(admitted)))) {
      entry.note(
        'PP-23',
        'There is no patient pay from the day of the move on, so only the level of care moves.',
      );
    } else if (budget) {
      doubtSetting(budget.setting, stay.setting, draft);
      const from = monthAfter(admitted);
      // A later move, already on file, to another setting has a budget of its own.
      const next = staysOf(draft).find(({ begin, setting }) => begin > admitted && setting !== stay.setting);
      rebudget(entry, new Determination(entry, { ...move, budget, reason }), {
        fallsFrom: from,
        risesFrom: from,
        startsFrom: latest(from, entry.nextMonth),
        through: next ? monthOf(next.begin) : null,
        collectsUnderpayment:
          context.standards.isOn('underpayments_collected', context.today) && former?.setting !== 'PACE',
      });
    } else if (former?.setting !== stay.setting) {
      entry.note(
        'POL-48',
        'The new setting has a different personal allowance, so the member needs a new budget.',
      );
    }
    return entry.save();
  },
});
