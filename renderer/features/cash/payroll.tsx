import { Button } from '@mantine/core';
import { benefitsDue, CASH_TAB, recordBenefits, shortName } from '@shared/features/cash';
import { memberCard } from '@shared/features/members';
import { firstDayOf, formatMonth, monthOf } from '@shared/kernel/calendar';
import { digestOf } from '@shared/kernel/digest';
import { formatMoney, sum } from '@shared/kernel/money';
import { fold, plural } from '@shared/kernel/text';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { byRank, defineGathering, useGathered } from '../../components/gathering';
import { TextLink } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import { type AgendaRow, CASES_PATH, casePath } from '../../components/screens';
import { useMay, useSession, useToday } from '../../components/session';
import { useLongWork } from '../../components/use-long-work';
import type { Snapshot, Store } from '../../store';

export const PAYROLL = 'benefits';
const CASES_PER_WRITE = 50;

const benefitsWaiting = defineGathering({
  picker: () => (summary) => {
    const card = digestOf(summary, memberCard);
    if (!card) return [];
    return (digestOf(summary, benefitsDue) ?? []).map((benefit) => ({
      ...benefit,
      memberId: summary.subject,
      name: card.name,
      rank: `${benefit.month} ${fold(card.name)}`,
    }));
  },
  order: byRank,
});

/** One row for them all, since every open case has one each month. */
export function payrollRows(snapshot: Snapshot, store: Store): AgendaRow[] {
  const waiting = benefitsWaiting(snapshot, store);
  if (!waiting[0]) return [];
  return [
    {
      id: 'benefits-to-record',
      group: 'Benefits to record',
      name: plural(waiting.length, 'monthly benefit'),
      to: `${CASES_PATH}/${PAYROLL}`,
      text: 'Not in the ledger yet. Record them together.',
      due: firstDayOf(waiting[0].month),
    },
  ];
}

export function Payroll(): ReactElement {
  const [{ store }, through, rows] = [useSession(), monthOf(useToday()), useGathered(benefitsWaiting)];
  const [work, mayRecord] = [useLongWork(), useMay(recordBenefits.permission)];
  const recordAll = (): void =>
    work.start(async (watch, signal) => {
      const inputs = [...new Set(rows.map(({ memberId }) => memberId))].map((memberId) => ({
        memberId,
        through,
      }));
      const { onProgress } = watch('Recording the benefits', 'cases');
      let recorded = 0;
      for (let done = 0; done < inputs.length && !signal.aborted; done += CASES_PER_WRITE) {
        onProgress?.(done, inputs.length);
        const outcomes = await store.runEach(recordBenefits, inputs.slice(done, done + CASES_PER_WRITE));
        recorded += outcomes.filter(({ ok }) => ok).length;
      }
      const rest = recorded < inputs.length ? ' Open those that are left to see why.' : '';
      return {
        tone: rest ? 'caution' : 'good',
        text: `Recorded the benefits of ${plural(recorded, 'case')}.${rest}`,
      };
    });
  const button = (
    <Button size="xs" loading={work.isBusy} onClick={recordAll}>
      Record all as issued
    </Button>
  );
  return (
    <Panel title="Monthly benefits to record" actions={mayRecord && rows.length > 0 && button}>
      {work.view}
      {rows.length === 0 ? (
        <Empty>
          Every benefit through {formatMonth(through)} is in its ledger. Next month's are listed here from the
          first.
        </Empty>
      ) : (
        <DataTable
          label="Monthly benefits to record"
          rows={rows}
          keyOf={({ memberId, program, month }) => memberId + program + month}
          columns={[
            {
              heading: 'Case',
              cell: ({ memberId, name }) => <TextLink to={casePath(memberId, CASH_TAB)}>{name}</TextLink>,
              footer: 'Total',
            },
            { heading: 'Program', cell: ({ program }) => shortName(program) },
            { heading: 'For', cell: ({ month }) => formatMonth(month) },
            {
              heading: 'Amount',
              kind: 'figure',
              cell: ({ amount }) => formatMoney(amount),
              footer: formatMoney(sum(rows.map(({ amount }) => amount))),
            },
          ]}
        />
      )}
    </Panel>
  );
}
