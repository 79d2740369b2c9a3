import { dayInWords } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { formatMoney } from '@shared/kernel/money';
import { overlaps } from '@shared/kernel/period';
import { Id, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { optionalText } from '@shared/kernel/text';
import { z } from 'zod';
import {
  checkReady,
  type DatedApplication,
  DenialReason,
  dropUntold,
  putApproval,
  putDenial,
  putNote,
} from '../applications';
import { defineCaseCommand, putCoverage } from '../cases';
import { medicalBillsOf } from './bill';
import { metInWords, settle, usedIn } from './settle';
import {
  applicationOf,
  type BillSpenddown,
  billSpenddownKind,
  findEntryDue,
  hasLapsed,
  isPrior,
  ledgerOf,
  type MetSpenddown,
  metSpenddownsOf,
  monthsInWords,
  namedSpenddown,
  periodOf,
  spenddownStatus,
} from './spenddown';
import { tellMet, tellUnmet } from './tell';

/** Whether its decision is also the application's. A prior period, or one for only some who applied, leaves that pending. */
export function decidesApplication(spenddown: BillSpenddown, records: RecordReader): boolean {
  const { status, personIds } = applicationOf(spenddown, records);
  return (
    (status === 'pending' || status === 'denied') &&
    !isPrior(spenddown, records) &&
    personIds.every((id) => spenddown.personIds.includes(id))
  );
}

function signedApplication(spenddown: BillSpenddown, records: RecordReader): DatedApplication {
  const application = applicationOf(spenddown, records);
  const { applied } = application;
  if (applied && !hasLapsed(spenddown, records)) return { ...application, applied };
  return refuse({
    rule: 'CW-21',
    message: 'The application of this spenddown no longer stands. Take a new one.',
  });
}

function putItsCoverage(spenddown: MetSpenddown, draft: Draft, context: Context): void {
  const { id: sourceId, program, group, budgetId, personIds, met } = spenddown;
  const application = signedApplication(spenddown, draft);
  const days = { begin: met.on, end: periodOf(spenddown).end };
  const grants = personIds.map((personId) => ({ personId, group, sourceId, ...days }));
  if (decidesApplication(spenddown, draft)) {
    dropUntold(application.id, ['denial'], draft);
    putApproval({ ...application, reason: '' }, { grants, budgetId, isToldElsewhere: true }, draft, context);
    return;
  }
  checkReady(application, grants, draft);
  for (const grant of grants)
    putCoverage({ ...grant, id: context.newId(), program, budgetId }, draft, context);
}

/** CW-19. CW-20: also for one that was denied, or whose period has ended, once later bills meet it. */
export const approveSpenddown = defineCaseCommand({
  name: 'billSpenddown.approve',
  title: 'Spenddown of medical bills met',
  permission: 'cases.write',
  input: z.strictObject({ memberId: Id, id: Id }),
  isDoneIn: ({ id }, records) => Boolean(records.find(billSpenddownKind, id)?.met),
  decide({ id }, draft, context): MetSpenddown {
    const { today, standards } = context;
    const was = namedSpenddown(draft, id);
    refuseIf(was.met !== null, { rule: INPUT_RULE, message: 'This spenddown has been approved already.' });
    const others = metSpenddownsOf(draft);
    refuseIf(
      others.some(
        (each) =>
          overlaps(periodOf(each), periodOf(was)) &&
          each.personIds.some((person) => was.personIds.includes(person)),
      ),
      { rule: 'CW-17', message: 'Another spenddown has since been met for some of these months.' },
    );
    const ledger = ledgerOf(was, draft);
    const found =
      ledger.met ??
      refuse({ rule: 'CW-19', message: `The bills that count are ${formatMoney(ledger.balance)} short.` });
    const turn = Math.max(0, ...others.map(({ met }) => met.turn)) + 1;
    const met = { ...found, used: usedIn(ledger), decided: today, corrected: null, turn, review: null };
    const spenddown = { ...was, met, deniedOn: null };
    draft.put(billSpenddownKind, spenddown);
    const due = findEntryDue(was, draft, standards);
    const late = due && today > due ? ` It was due to be entered by ${dayInWords(due)}.` : '';
    putNote(`The spenddown for ${monthsInWords(was)} was ${metInWords(found)}.${late}`, id, draft, context);
    putItsCoverage(spenddown, draft, context);
    tellMet(spenddown, ledger, draft, context);
    settle(draft, context);
    return spenddown;
  },
});

/** CW-21: always a worker's decision. */
export const denySpenddown = defineCaseCommand({
  name: 'billSpenddown.deny',
  title: 'Spenddown of medical bills not met',
  permission: 'cases.write',
  input: z.strictObject({
    memberId: Id,
    id: Id,
    /** CW-10: why no other group covers them. Needed where the application is denied too. */
    otherGroups: DenialReason.exclude(['spenddown'], 'Choose a reason.').nullable().default(null),
    detail: optionalText(400),
  }),
  decide({ id, otherGroups, detail }, draft, context) {
    const { today, standards } = context;
    const was = namedSpenddown(draft, id);
    refuseIf(spenddownStatus(was, draft, today) !== 'open', {
      rule: INPUT_RULE,
      message: 'This spenddown is not open.',
    });
    const [ledger, application] = [ledgerOf(was, draft), signedApplication(was, draft)];
    refuseIf(ledger.met !== null, {
      rule: 'CW-19',
      message: 'The bills meet this spenddown. Approve it instead.',
    });
    const due = findEntryDue(was, draft, standards);
    if (due && today < due)
      draft.warn({
        rule: 'CW-21',
        message: `The household may still bring bills. No decision is due until ${dayInWords(due)}.`,
      });
    const allVerified = medicalBillsOf(draft).map((bill) => ({ ...bill, isVerified: true }));
    if (ledgerOf(was, draft, allVerified).met)
      draft.warn({ rule: 'CW-18', message: 'The bills that are not verified would meet this spenddown.' });
    const short = formatMoney(ledger.balance);
    putNote(
      `The spenddown for ${monthsInWords(was)} is denied: the bills are ${short} short.`,
      id,
      draft,
      context,
    );
    const isFinal = decidesApplication(was, draft);
    if (isFinal) {
      const reason =
        otherGroups ??
        refuse({
          rule: 'CW-10',
          field: 'otherGroups',
          message: 'Consider every other group first, and say why none fits.',
        });
      const results = application.personIds.map((personId) => ({
        personId,
        group: was.group,
        result: 'spenddown' as const,
      }));
      const decision = { results, budgetId: was.budgetId, isToldElsewhere: true };
      putDenial(application, { ...decision, reason }, draft, context);
    }
    tellUnmet(
      draft.put(billSpenddownKind, { ...was, deniedOn: today }),
      ledger,
      { detail, isFinal },
      draft,
      context,
    );
  },
});
