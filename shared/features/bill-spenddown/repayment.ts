import { Day, formatDay } from '@shared/kernel/calendar';
import { type Cents, formatMoney, sum } from '@shared/kernel/money';
import { getProgram } from '@shared/kernel/packs';
import { defineKind, Id, named, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import { fold, requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { type Application, applicationKind, applicationsOf, dropUntold, putNote } from '../applications';
import { defineCaseCommand, putAction } from '../cases';
import { BillFacts, medicalBillKind } from './bill';
import { metSpenddownsOf } from './spenddown';
import { CATALOGUE, type Words } from './tell';

const RULE = 'CW-22';

export const REPAYMENT_CAUSES = { delay: 'The agency was late', denial: 'A wrongful denial' } as const;

const Invoice = BillFacts.pick({ provider: true, serviceDate: true }).extend({
  /** All of it is repaid, whatever Medicaid's own fee would have been. */
  paid: BillFacts.shape.amount,
  isCovered: z.boolean(),
});
export type Invoice = z.infer<typeof Invoice>;

/** CW-22: what the household paid itself because of the agency. Headquarters pays it, from the report. */
const Repayment = z.strictObject({
  id: Id,
  applicationId: Id,
  cause: z.enum(['delay', 'denial'], 'Choose the cause.'),
  invoices: z.array(Invoice).min(1, 'Add an invoice.').max(100, 'Enter at most 100 invoices at a time.'),
  decided: Day,
  workerId: Id,
  isVoid: z.boolean(),
});
type Repayment = z.infer<typeof Repayment>;

export const amountRepaid = ({ invoices }: Pick<Repayment, 'invoices'>): Cents =>
  sum(invoices.map(({ paid, isCovered }) => (isCovered ? paid : 0)));

export const repaymentKind = defineKind({
  name: 'medical-repayment',
  format: 1,
  shelf: 'subject',
  schema: Repayment,
  describe: (repayment) => `Repayment of medical costs, ${formatMoney(amountRepaid(repayment))}`,
});

export const repaymentsOf = (records: RecordReader): Repayment[] =>
  records.all(repaymentKind).filter(({ isVoid }) => !isVoid);

const wasLate = ({ limits: [limit], decided }: Application, today: Day): boolean =>
  limit !== undefined && (decided ?? today) > limit.due;

export const medicaidApplications = (records: RecordReader): Application[] =>
  applicationsOf(records).filter(
    ({ program, applied }) => applied && getProgram(program).kind === 'medicaid',
  );

export const mayOweRepayment = (records: RecordReader, today: Day): boolean =>
  medicaidApplications(records).some((each) => each.status === 'denied' || wasLate(each, today));

const keyOf = ({ provider, serviceDate }: Pick<Invoice, 'provider' | 'serviceDate'>): string =>
  `${fold(provider)} ${serviceDate}`;

export const decideRepayment = defineCaseCommand({
  name: 'billSpenddown.repay',
  title: 'Repayment of medical costs decided',
  permission: 'cases.approve',
  input: Repayment.pick({ applicationId: true, cause: true, invoices: true }).extend({ memberId: Id }),
  decide({ memberId: _, ...given }, draft, context) {
    const [{ today, worker, newId }, { cause, invoices }] = [context, given];
    const application = named(draft, applicationKind, given.applicationId);
    refuseIf(!medicaidApplications(draft).includes(application), {
      rule: RULE,
      field: 'applicationId',
      message: 'Choose a signed application for Medicaid.',
    });
    if (cause === 'delay' ? !wasLate(application, today) : application.status !== 'denied')
      draft.warn({
        rule: RULE,
        field: 'cause',
        message: `The record does not show that this application was ${cause === 'delay' ? 'late' : 'denied'}.`,
      });
    const spent = metSpenddownsOf(draft).flatMap(({ met }) =>
      met.used.map(({ billId }) => keyOf(draft.get(medicalBillKind, billId))),
    );
    const repaid = repaymentsOf(draft).flatMap((each) =>
      each.invoices.filter(({ isCovered }) => isCovered).map(keyOf),
    );
    for (const [place, invoice] of invoices.entries()) {
      const [field, key] = [`invoices.${place}.serviceDate`, keyOf(invoice)];
      refuseIf(invoice.serviceDate > today, {
        rule: INPUT_RULE,
        field,
        message: 'This cannot be in the future.',
      });
      const what = `The service of ${invoice.provider} on ${formatDay(invoice.serviceDate)}`;
      if (invoice.isCovered && spent.includes(key))
        draft.warn({
          rule: RULE,
          field,
          message: `${what} was used for a spenddown. That part is the household's to pay.`,
        });
      if (invoice.isCovered && repaid.includes(key))
        draft.warn({ rule: RULE, field, message: `${what} has been repaid before.` });
    }
    const amount = amountRepaid(given);
    refuseIf(amount === 0, {
      rule: RULE,
      message: 'Only services that Medicaid covers are repaid, and none of these is.',
    });
    const repayment = draft.put(repaymentKind, {
      ...given,
      id: newId(),
      decided: today,
      workerId: worker.id,
      isVoid: false,
    });
    const about = `Repayment of ${formatMoney(amount)} in medical costs.`;
    putNote(`${about} Cause: ${REPAYMENT_CAUSES[cause].toLowerCase()}.`, repayment.id, draft, context);
    putAction(
      {
        program: application.program,
        what: 'information',
        about,
        sourceId: repayment.id,
        catalogue: CATALOGUE,
        headline: { key: 'repay', blanks: { amount: { money: amount } } },
        sentences: [{ key: `repay.${cause}` }, { key: 'repay.how' }],
        items: invoices.map(
          ({ provider, serviceDate, paid, isCovered }): Words => ({
            key: isCovered ? 'bill' : 'repay.not',
            blanks: { provider, day: { day: serviceDate }, used: { money: paid } },
          }),
        ),
        basis: '42 CFR 431.246',
      },
      draft,
      context,
    );
    return repayment;
  },
});

export const voidRepayment = defineCaseCommand({
  name: 'billSpenddown.voidRepayment',
  title: 'Repayment entered by mistake',
  permission: 'cases.approve',
  input: z.strictObject({ memberId: Id, id: Id, reason: requiredText('the reason', 200) }),
  decide({ id, reason }, draft, context) {
    const was = named(draft, repaymentKind, id);
    refuseIf(was.isVoid, { rule: INPUT_RULE, message: 'This repayment is void already.' });
    draft.put(repaymentKind, { ...was, isVoid: true });
    if (dropUntold(id, ['information'], draft).length === 0)
      draft.warn({
        rule: RULE,
        message: 'Its notice has been issued. Tell the household, and headquarters, that it does not stand.',
      });
    putNote(
      `The repayment of ${formatMoney(amountRepaid(was))} was entered by mistake. ${reason}`,
      id,
      draft,
      context,
    );
  },
});
