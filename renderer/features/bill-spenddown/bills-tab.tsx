import { Group, Text } from '@mantine/core';
import {
  applicationsForSpenddown,
  type BillSpenddown,
  billSpenddownsOf,
  findAdverseAction,
  findEntryDue,
  hasLapsed,
  isMet,
  type Ledger,
  ledgerOf,
  monthsInWords,
  needsReview,
  renewablePeriods,
  SPENDDOWN_STATUSES,
  spenddownStatus,
} from '@shared/features/bill-spenddown';
import { personName } from '@shared/features/cases';
import { dayInWords, formatDay, monthOf } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import { getGroup } from '@shared/kernel/packs';
import { listInWords } from '@shared/kernel/text';
import type { ReactElement } from 'react';
import { Facts } from '../../components/facts';
import { FormButton, ROW_BUTTON } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import type { MemberProps } from '../../components/screens';
import { useStandards, useToday } from '../../components/session';
import { Callout, Tag } from '../../components/tone';
import { LedgerTable, resultInWords } from './ledger-table';
import { Repayments } from './repayments';

type Props = MemberProps & { spenddown: BillSpenddown };

const TONES = { open: 'caution', met: 'good', denied: 'problem', ended: 'plain' } as const;

/** What the ledger asks of the worker, if anything. */
function NextStep({ memberId, records, spenddown, ledger }: Props & { ledger: Ledger }): ReactElement | null {
  const button = (form: string): ReactElement => (
    <FormButton memberId={memberId} form={form} recordId={spenddown.id} variant="filled" />
  );
  if (!isMet(spenddown))
    return ledger.met && !hasLapsed(spenddown, records) ? (
      <Callout tone="good" action={button('approve-bill-spenddown')}>
        {resultInWords(ledger)}
      </Callout>
    ) : null;
  if (needsReview(spenddown, ledger))
    return (
      <Callout tone="caution" action={button('review-bill-spenddown')}>
        This is less than was approved. {resultInWords(ledger)} Nothing changes until you review it.
      </Callout>
    );
  if (!spenddown.met.review) return null;
  const effective = findAdverseAction(spenddown, records)?.adverse?.effective;
  return (
    <Callout tone="plain" action={effective && ledger.met && button('move-bill-spenddown')}>
      {resultInWords(ledger)}{' '}
      {effective
        ? `The change takes effect on ${dayInWords(effective)}.`
        : 'The decision was reviewed, and stands.'}
    </Callout>
  );
}

function SpenddownPanel(props: Props): ReactElement {
  const { memberId, records, spenddown } = props;
  const { id, met, amount, group, personIds, budgetId } = spenddown;
  const [ledger, months] = [ledgerOf(spenddown, records), monthsInWords(spenddown)];
  const [status, due] = [
    spenddownStatus(spenddown, records, useToday()),
    findEntryDue(spenddown, records, useStandards()),
  ];
  const own = { memberId, recordId: id };
  const actions = (
    <>
      <FormButton memberId={memberId} form="enter-medical-bills" />
      <FormButton {...own} form="change-bill-spenddown" />
      {status === 'open' && !ledger.met && <FormButton {...own} form="deny-bill-spenddown" />}
      {!met && !spenddown.deniedOn && <FormButton {...own} form="void-bill-spenddown" />}
    </>
  );
  return (
    <Panel title={`Spenddown, ${months}`} actions={actions}>
      <Facts
        layout="strip"
        facts={[
          [
            'Status',
            <Tag key="status" tone={TONES[status]}>
              {SPENDDOWN_STATUSES[status]}
            </Tag>,
          ],
          ['For', listInWords(personIds.map((each) => personName(records, each)))],
          ['Group', getGroup(group).label],
          [budgetId ? 'Amount, from the budget' : 'Amount', formatMoney(amount)],
          ['Balance', !met && formatMoney(ledger.balance)],
          ['Decide by', status === 'open' && due && formatDay(due)],
          ['Met on', met && formatDay(met.on)],
          ['Share that day', met && formatMoney(met.share)],
        ]}
      />
      <NextStep {...props} ledger={ledger} />
      {ledger.lines.length === 0 ? (
        <Text c="dimmed">No bill has been entered. Enter each one as the household brings it.</Text>
      ) : (
        <LedgerTable
          label={`Ledger for ${months}`}
          ledger={ledger}
          records={records}
          actions={({ bill }) => (
            <Group gap={4} justify="flex-end" wrap="nowrap">
              <FormButton
                memberId={memberId}
                form="correct-medical-bill"
                recordId={bill.id}
                {...ROW_BUTTON}
              />
              <FormButton memberId={memberId} form="void-medical-bill" recordId={bill.id} {...ROW_BUTTON} />
            </Group>
          )}
        />
      )}
    </Panel>
  );
}

export function BillsTab(props: MemberProps): ReactElement {
  const { memberId, records } = props;
  const spenddowns = billSpenddownsOf(records).reverse();
  const [renewable] = renewablePeriods(records, monthOf(useToday()));
  const start = applicationsForSpenddown(records).length > 0 && (
    <FormButton memberId={memberId} form="start-bill-spenddown">
      {spenddowns.length > 0 ? 'Start another period' : undefined}
    </FormButton>
  );
  return (
    <>
      {renewable && (
        <Callout tone="plain" action={<FormButton memberId={memberId} form="renew-needy-period" />}>
          Medically needy coverage with nothing to spend down ends on {dayInWords(renewable.end)}, unless it
          is redetermined in that month.
        </Callout>
      )}
      {spenddowns.map((each) => (
        <SpenddownPanel key={each.id} {...props} spenddown={each} />
      ))}
      {spenddowns.length > 0 ? (
        <Group>{start}</Group>
      ) : (
        <Panel title="Spenddown of medical bills">
          <Empty action={start}>
            A medically needy household whose income is over the limit is covered from the day that its
            medical bills reach the excess.
          </Empty>
        </Panel>
      )}
      <Repayments {...props} />
    </>
  );
}
