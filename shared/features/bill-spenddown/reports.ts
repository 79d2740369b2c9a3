import { type Day, formatDay } from '@shared/kernel/calendar';
import type { Cents } from '@shared/kernel/money';
import { workerKind } from '@shared/kernel/office';
import { formatPeriod, includes, overlaps } from '@shared/kernel/period';
import { defineReport, tableOf } from '@shared/reports';
import { personName } from '../cases';
import { alphabetically, byMember, MEMBER_COLUMNS, type Named, opensMember, pickMembers } from '../members';
import { medicalBillKind } from './bill';
import { type Invoice, REPAYMENT_CAUSES, repaymentsOf } from './repayment';
import {
  billSpenddownsOf,
  ledgerOf,
  metSpenddownsOf,
  periodOf,
  SPENDDOWN_STATUSES,
  spenddownStatus,
} from './spenddown';

const SHARED = { family: 'Cases', module: 'spenddown' } as const;
const NO_WORKER = 'No worker';

type Listed = Record<'amount' | 'applied' | 'balance', Cents> & {
  worker: string;
  begin: Day;
  end: Day;
  metOn: Day | null;
  status: string;
};

export const spenddownCasesReport = defineReport<Listed & Named>({
  ...SHARED,
  code: 'CL-121',
  name: 'Spenddown cases',
  about:
    'Each spenddown of medical bills whose period touches a month or that is still open, with its balance.',
  asks: 'month',
  pick: pickMembers(({ workerId }, records, { from, through }) =>
    billSpenddownsOf(records).flatMap((spenddown): Listed[] => {
      const [period, status] = [periodOf(spenddown), spenddownStatus(spenddown, records, from)];
      const isWaiting = status === 'open' && period.begin <= through;
      if (!isWaiting && !overlaps(period, { begin: from, end: through })) return [];
      const { applied, balance } = ledgerOf(spenddown, records);
      const worker = records.find(workerKind, workerId)?.name ?? NO_WORKER;
      const decided = { metOn: spenddown.met?.on ?? null, status: SPENDDOWN_STATUSES[status] };
      return [{ ...period, ...decided, worker, amount: spenddown.amount, applied, balance }];
    }),
  ),
  lay: (items) =>
    tableOf(
      items.toSorted(
        (a, b) => alphabetically(a.worker, b.worker) || a.end.localeCompare(b.end) || byMember(a, b),
      ),
      {
        memberIdOf: opensMember,
        group: { heading: 'Worker', of: ({ worker }) => worker },
        columns: [
          ...MEMBER_COLUMNS,
          { heading: 'Period', kind: 'code', of: formatPeriod },
          { heading: 'Amount', kind: 'amount', isTotalled: true, of: ({ amount }) => amount },
          { heading: 'Applied', kind: 'amount', isTotalled: true, of: ({ applied }) => applied },
          { heading: 'Balance', kind: 'amount', isTotalled: true, of: ({ balance }) => balance },
          { heading: 'Met on', kind: 'day', of: ({ metOn }) => metOn },
          { heading: 'Status', kind: 'code', of: ({ status }) => status },
        ],
      },
    ),
});

type Used = {
  about: string;
  patient: string;
  provider: string;
  serviceDate: Day;
  billed: Cents;
  used: Cents;
};

/** CW-20: what the office that pays claims must not pay. */
export const billsUsedReport = defineReport<Used & Named>({
  ...SHARED,
  code: 'CL-122',
  name: 'Bills used for spenddowns',
  about:
    'For those who pay claims: the bills behind each spenddown that was approved or corrected in a period.',
  asks: 'period',
  pick: pickMembers((_, records, { from, through }) =>
    metSpenddownsOf(records).flatMap(({ met }) => {
      if (![met.decided, met.corrected].some((day) => day && includes({ begin: from, end: through }, day)))
        return [];
      const about = `met ${formatDay(met.on)}${met.corrected ? ` · corrected ${formatDay(met.corrected)}` : ''}`;
      return met.used.map(({ billId, amount: used }): Used => {
        const { patientId, provider, serviceDate, amount: billed } = records.get(medicalBillKind, billId);
        return { about, patient: personName(records, patientId), provider, serviceDate, billed, used };
      });
    }),
  ),
  lay: (items) =>
    tableOf(items.toSorted(byMember), {
      memberIdOf: opensMember,
      group: { heading: 'Case', of: ({ name, number, about }) => `${name} · ${number} · ${about}` },
      columns: [
        { heading: 'Patient', kind: 'code', of: ({ patient }) => patient },
        { heading: 'Provider', kind: 'text', of: ({ provider }) => provider },
        { heading: 'Service', kind: 'day', of: ({ serviceDate }) => serviceDate },
        { heading: 'Billed', kind: 'amount', of: ({ billed }) => billed },
        { heading: 'Used', kind: 'amount', isTotalled: true, of: ({ used }) => used },
      ],
    }),
  notes: () => [
    'Medicaid does not pay the amounts that were used. A corrected list takes the place of the earlier one.',
  ],
});

type Claimed = Invoice & { about: string };

export const repaymentsReport = defineReport<Claimed & Named>({
  ...SHARED,
  code: 'CL-123',
  name: 'Medical costs to repay',
  about:
    'For headquarters: what households paid themselves because of a delay or a wrongful denial, by invoice.',
  asks: 'period',
  pick: pickMembers((_, records, { from, through }) =>
    repaymentsOf(records)
      .filter(({ decided }) => includes({ begin: from, end: through }, decided))
      .flatMap(({ invoices, cause, decided, workerId }) => {
        const by = records.find(workerKind, workerId)?.name ?? NO_WORKER;
        const about = `${REPAYMENT_CAUSES[cause]} · ${by}, ${formatDay(decided)}`;
        return invoices.map((invoice) => ({ ...invoice, about }));
      }),
  ),
  lay: (items) =>
    tableOf(items.toSorted(byMember), {
      memberIdOf: opensMember,
      group: { heading: 'Case', of: ({ name, number, about }) => `${name} · ${number} · ${about}` },
      columns: [
        { heading: 'Provider', kind: 'text', of: ({ provider }) => provider },
        { heading: 'Service', kind: 'day', of: ({ serviceDate }) => serviceDate },
        { heading: 'Covered', kind: 'code', of: ({ isCovered }) => (isCovered ? 'Yes' : 'No') },
        { heading: 'Paid', kind: 'amount', of: ({ paid }) => paid },
        {
          heading: 'To repay',
          kind: 'amount',
          isTotalled: true,
          of: ({ paid, isCovered }) => (isCovered ? paid : 0),
        },
      ],
    }),
  notes: () => ['Send the original invoices with this list.'],
});
