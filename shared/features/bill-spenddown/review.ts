import { addDays, dayInWords } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { getProgram } from '@shared/kernel/packs';
import { Id, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { applicationKind, putNote } from '../applications';
import { adverseDates, coveragesOf, defineCaseCommand, isTold, putCoverage } from '../cases';
import { putComment } from '../members';
import type { Ledger } from './ledger';
import { findAdverseAction, needsReview, putMet, restate, settle } from './settle';
import {
  applicationOf,
  billSpenddownKind,
  coverageFrom,
  isMet,
  isPrior,
  ledgerOf,
  type MetSpenddown,
  monthsInWords,
  namedSpenddown,
} from './spenddown';
import { tellAmount, tellMet, tellWorse, wasToldMet } from './tell';

const RULE = 'CW-20';

function namedMet(records: RecordReader, id: string): MetSpenddown {
  const spenddown = namedSpenddown(records, id);
  return isMet(spenddown)
    ? spenddown
    : refuse({ rule: INPUT_RULE, message: 'This spenddown has not been approved.' });
}

/** For an approval that nobody has been told of. */
function takeBack(was: MetSpenddown, draft: Draft, context: Context): void {
  for (const coverage of coverageFrom(was, draft))
    putCoverage({ ...coverage, replacedBy: coverage.id }, draft, context);
  const application = applicationOf(was, draft);
  const isOwn =
    !isPrior(was, draft) && !coveragesOf(draft).some(({ sourceId }) => sourceId === application.id);
  if (application.status === 'approved' && isOwn)
    draft.put(applicationKind, { ...application, status: 'pending', decided: null, results: [] });
  putNote(`The approval of the spenddown for ${monthsInWords(was)} is taken back.`, was.id, draft, context);
  tellAmount(draft.put(billSpenddownKind, { ...was, met: null }), draft, context);
}

/** CW-37. Days that were covered stay so where the spenddown is no longer met at all: coverage only ends. */
function giveNotice(was: MetSpenddown, ledger: Ledger, detail: string, draft: Draft, context: Context): void {
  const dates = adverseDates(getProgram(was.program), context.today, context.standards);
  const end = addDays(dates.effective, -1);
  const ending = ledger.met
    ? []
    : coverageFrom(was, draft).filter((each) => each.end === null || each.end > end);
  refuseIf(!ledger.met && ending.length === 0, {
    rule: 'CW-37',
    field: 'choice',
    message: `Coverage could end no sooner than ${dayInWords(end)}, and by then it has ended anyway. Let the decision stand.`,
  });
  for (const coverage of ending)
    putCoverage({ ...coverage, end, closureReason: 'Spenddown not met' }, draft, context);
  const adverse = { ...dates, ends: ending.map(({ id }) => id) };
  const { id: actionId } = tellWorse(was, ledger, { adverse, detail }, draft, context);
  putMet(was, { review: { found: ledger.met, actionId } }, draft);
}

/** CW-20: the only way to a later start, a greater share or an end. */
export const reviewSpenddown = defineCaseCommand({
  name: 'billSpenddown.review',
  title: 'Met spenddown reviewed',
  permission: 'cases.write',
  input: z.strictObject({
    memberId: Id,
    id: Id,
    choice: z.enum(['stand', 'correct'], 'Choose what to do.'),
    /** CW-40 */
    hasTestedOthers: z.boolean().default(false),
    reason: requiredText('the reason', 400),
  }),
  decide({ id, choice, hasTestedOthers, reason }, draft, context) {
    const was = namedMet(draft, id);
    const ledger = ledgerOf(was, draft);
    refuseIf(!needsReview(was, ledger), {
      rule: RULE,
      message: 'Nothing about this spenddown needs a review.',
    });
    const what = choice === 'stand' ? 'stands' : 'is to be corrected';
    putComment(`The decision on the spenddown ${what}. ${reason}`, draft, context, { linkedId: id });
    if (choice === 'stand') putMet(was, { review: { found: ledger.met, actionId: null } }, draft);
    else if (wasToldMet(was, draft)) {
      refuseIf(!ledger.met && !hasTestedOthers, {
        rule: 'CW-40',
        field: 'hasTestedOthers',
        message: 'Test every other coverage group from the record before coverage ends.',
      });
      giveNotice(was, ledger, reason, draft, context);
    } else if (ledger.met) tellMet(restate(was, ledger, ledger.met, draft, context), ledger, draft, context);
    else takeBack(was, draft, context);
    settle(draft, context);
  },
});

export const moveStartLater = defineCaseCommand({
  name: 'billSpenddown.moveStart',
  title: 'Later start of a spenddown carried out',
  permission: 'cases.write',
  input: z.strictObject({ memberId: Id, id: Id }),
  decide({ id }, draft, context) {
    const was = namedMet(draft, id);
    const [ledger, action] = [ledgerOf(was, draft), findAdverseAction(was, draft)];
    if (!ledger.met || !action?.adverse) refuse({ rule: RULE, message: 'No later start is waiting.' });
    const { effective } = action.adverse;
    refuseIf(!isTold(action, draft) || context.today < effective, {
      rule: 'CW-37',
      message: `This can be done once its notice has gone out, and no sooner than ${dayInWords(effective)}.`,
    });
    restate(was, ledger, ledger.met, draft, context);
    settle(draft, context);
  },
});
