import {
  AMOUNT,
  type Columns,
  column,
  day,
  defineImport,
  end,
  getMemberWith,
  MEMBER_ID,
  oneOf,
  overlapsIn,
  required,
  TEXT,
  YES_NO,
} from '@shared/imports';
import type { Day } from '@shared/kernel/calendar';
import { isPlainObject } from '@shared/kernel/paths';
import { amountCell, type CellParser, numberCell, read, refused } from '@shared/tables';
import isEqual from 'fast-deep-equal';
import { z } from 'zod';
import { SETTINGS } from '../level-of-care';
import { getMember } from '../members';
import {
  activeSegments,
  Budget,
  earnedIncome,
  importPatientPay,
  isVoidRow,
  PayRow,
  REASONS,
} from '../patient-pay';
import { ADA, BEN, HOME_CARE, MANOR } from './examples';
import { PROVIDER_ID, providerNumberOf } from './provider-column';

type Facts = Record<string, unknown>;

const EMPTY: Facts = Budget.parse({ setting: 'NF' });

/** The parts of a budget that one cell can hold. */
const PLAIN: Columns = {
  setting: column(oneOf(SETTINGS), 'Setting'),
  ssa: column(AMOUNT, 'Social Security', 'SSA', 'SSA income'),
  ssi: column(AMOUNT, 'SSI'),
  otherUnearned: column(AMOUNT, 'Other unearned income', 'Other unearned', 'Other income'),
  personalAllowance: column(AMOUNT, 'Personal allowance', 'Personal needs allowance', 'PNA'),
  spousalAllowance: column(AMOUNT, 'Spousal allowance', 'Spousal'),
  familyAllowance: column(AMOUNT, 'Family allowance', 'Child allowance', 'Child or family allowance'),
  nonCoveredMedical: column(AMOUNT, 'Non-covered medical', 'Medical'),
  homeMaintenance: column(AMOUNT, 'Home maintenance'),
  guardianFee: column(AMOUNT, 'Guardian fee'),
  therapeuticWork: column(YES_NO, 'Therapeutic work'),
  hoursPerWeek: column(
    { parse: numberCell, write: (hours) => (hours === null ? null : String(hours)) },
    'Hours per week',
  ),
  medicallyNeedy: column(YES_NO, 'Medically needy'),
  spenddownLiability: column(AMOUNT, 'Spenddown liability'),
  medicaidRate: column(AMOUNT, 'Medicaid rate'),
};

const factsCell: CellParser<Facts> = (text) => {
  try {
    const facts: unknown = JSON.parse(text);
    if (isPlainObject(facts)) return read(facts);
  } catch {
    // Said below.
  }
  return refused(
    'Only an export fills this column, and it has been changed since. Put it back, or empty the cell.',
  );
};

const isPlainJob = ({ jobs }: Budget): boolean =>
  jobs.length === 1 && !jobs[0]?.employer && jobs[0]?.amount !== 0;

function writeFacts(budget: Budget): string {
  const more = Object.entries(budget).filter(
    ([name, value]) =>
      !(name in PLAIN) && !isEqual(value, EMPTY[name]) && !(name === 'jobs' && isPlainJob(budget)),
  );
  return more.length > 0 ? JSON.stringify(Object.fromEntries(more)) : '';
}

/** The named employers stand unless someone has changed their sum. */
function withWholeBudget(row: unknown): unknown {
  if (!isPlainObject(row)) return row;
  const { earned = 0, facts, budget, ...rest } = row;
  const more = isPlainObject(facts) ? facts : {};
  const named = Budget.pick({ jobs: true }).safeParse({ jobs: more.jobs }).data;
  const isAsNamed = !named || named.jobs.reduce((total, { amount }) => total + amount, 0) === earned;
  const jobs = isAsNamed ? more.jobs : earned ? [{ amount: earned }] : [];
  return { ...rest, budget: { ...more, jobs, ...(isPlainObject(budget) && budget) } };
}

const columns = (today: Day): Columns => ({
  memberNumber: MEMBER_ID,
  begin: required(column(day(today), 'Begin', 'Begin date', 'From', 'Start date', 'Effective date')),
  end: column(end(today), 'End', 'End date', 'Through', 'To'),
  amount: required(column(AMOUNT, 'Patient pay', 'Amount', 'Patient pay amount', 'PP amount')),
  providerNumber: PROVIDER_ID,
  reason: column(oneOf(REASONS), 'Reason', 'Reason code'),
  ...Object.fromEntries(Object.entries(PLAIN).map(([name, each]) => [`budget.${name}`, each])),
  earned: {
    ...column({ parse: amountCell, kind: 'amount' }, 'Earned income', 'Earned', 'Earnings'),
    of: ({ budget }: PayRow) => earnedIncome(budget as Budget),
  },
  isOverride: column(YES_NO, 'Override', 'Overridden'),
  decided: column(day(today), 'Action date', 'Decided on'),
  status: column(oneOf({ active: 'A', void: ['V', 'voided'] }), 'Status'),
  comment: column(TEXT, 'Explanation', 'Comment'),
  facts: {
    ...column({ parse: factsCell }, 'Further facts'),
    of: ({ budget }: PayRow) => writeFacts(budget as Budget),
  },
});

export const payFile = defineImport<PayRow>({
  name: 'patient-pay',
  label: 'Patient pay history',
  module: 'long-term-care',
  about:
    'One row for each amount that a member was charged. No notice falls due for them, and each is compared with our calculation.',
  columns,
  row: z.preprocess(withWholeBudget, PayRow),
  examples: [
    {
      memberNumber: ADA,
      begin: '2026-01-05',
      end: '2026-05-31',
      amount: 146_000,
      providerNumber: MANOR,
      reason: 'IA',
      budget: { ssa: 150_000 },
    },
    {
      memberNumber: ADA,
      begin: '2026-06-01',
      amount: 166_000,
      providerNumber: MANOR,
      reason: 'IN',
      budget: { ssa: 150_000, otherUnearned: 20_000 },
    },
    {
      memberNumber: BEN,
      begin: '2026-02-01',
      amount: 25_900,
      providerNumber: HOME_CARE,
      reason: 'IA',
      budget: { ssa: 190_000 },
    },
  ],
  keyOf: ({ memberNumber }) => memberNumber,
  across: (rows) => overlapsIn(rows, 'begin', (row) => (isVoidRow(row) ? null : row)),
  command: importPatientPay,
  inputFor: (rows, to) => ({ memberId: getMemberWith(rows[0].memberNumber, to, 'memberNumber'), rows }),
  exportOf: (records) =>
    activeSegments(records).map(
      ({ begin, end, providerId, amount, terms: { reason, budget, comment, day, override } }) => ({
        memberNumber: getMember(records).number,
        begin,
        end,
        providerNumber: providerNumberOf(records, providerId),
        amount,
        reason,
        status: 'active',
        isOverride: override !== null,
        decided: day,
        comment,
        budget,
      }),
    ),
});
