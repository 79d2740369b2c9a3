import { Checkbox, Group } from '@mantine/core';
import {
  allSpenddowns,
  ENDINGS,
  isMet,
  isMonthly,
  openMonths,
  openShortStays,
  resultInWords,
  type Spenddown,
} from '@shared/features/spenddown';
import { formatDay, formatMonth, monthOf } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import { formatPeriod } from '@shared/kernel/period';
import { type ReactElement, useState } from 'react';
import { ChoiceButton, DataTable } from '../../components/data-table';
import { Facts } from '../../components/facts';
import { workerName } from '../../components/history-list';
import { FormButton } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import type { MemberProps } from '../../components/screens';
import { useStandards, useToday } from '../../components/session';
import { SideBySide } from '../../components/side-by-side';
import { Tag } from '../../components/tone';
import { payInWords } from './consequences';
import { DayByDay, PayWorksheets, ResultPanel } from './working-panels';

function Detail({ decision, memberId, records }: MemberProps & { decision: Spenddown }): ReactElement {
  const { id, facts, added, voided } = decision;
  const signed = ({ day, workerId }: Spenddown['added']): string =>
    `${formatDay(day)} by ${workerName(records, workerId)}`;
  return (
    <>
      <ResultPanel decision={decision} records={records}>
        <Facts
          facts={[
            ['Decided', signed(added)],
            [voided ? ENDINGS[voided.why] : '', voided && signed(voided)],
          ]}
        />
        {!voided && (
          <Group gap="xs">
            <FormButton
              memberId={memberId}
              form={isMonthly(facts) ? 'spenddown' : 'short-stay'}
              recordId={id}
            >
              Decide again
            </FormButton>
            <FormButton memberId={memberId} form="take-back-spenddown" recordId={id} />
          </Group>
        )}
      </ResultPanel>
      <DayByDay decision={decision} />
      {!voided && <PayWorksheets decision={decision} records={records} />}
    </>
  );
}

export function SpenddownTab(props: MemberProps): ReactElement {
  const { memberId, records } = props;
  const [today, standards] = [useToday(), useStandards()];
  const [withVoid, setWithVoid] = useState(false);
  const [chosenId, setChosenId] = useState<string>();
  const all = allSpenddowns(records).reverse();
  const rows = all.filter(({ voided }) => withVoid || !voided);
  const chosen = rows.find(({ id }) => id === chosenId) ?? rows[0];
  const actions = (
    <>
      {all.some(({ voided }) => voided) && (
        <Checkbox label="Show void" checked={withVoid} onChange={() => setWithVoid(!withVoid)} />
      )}
      {openShortStays(records, today, standards).length > 0 && (
        <FormButton memberId={memberId} form="short-stay" />
      )}
      {openMonths(records, { month: monthOf(today), standards }).length > 0 && (
        <FormButton memberId={memberId} form="spenddown" />
      )}
    </>
  );
  return (
    <SideBySide detail={chosen && <Detail {...props} decision={chosen} />}>
      <Panel title="Spenddown" actions={actions}>
        {rows.length === 0 ? (
          <Empty>
            No spenddown is decided. A medically needy member's month in care is decided here once it has
            ended.
          </Empty>
        ) : (
          <DataTable
            label="Spenddown decisions"
            rows={rows}
            keyOf={({ id }) => id}
            isFaded={({ voided }) => voided !== null}
            isChosen={(each) => each === chosen}
            columns={[
              {
                heading: 'Month or stay',
                kind: 'tight',
                cell: (each) => (
                  <ChoiceButton isChosen={each === chosen} onChoose={() => setChosenId(each.id)}>
                    {isMonthly(each.facts) ? formatMonth(each.month) : formatPeriod(each)}
                  </ChoiceButton>
                ),
              },
              {
                heading: 'Result',
                cell: (each) => (
                  <Tag tone={each.voided ? 'plain' : isMet(each) ? 'good' : 'caution'}>
                    {resultInWords(each.working)}
                  </Tag>
                ),
              },
              { heading: 'Liability', kind: 'figure', cell: ({ working }) => formatMoney(working.liability) },
              {
                heading: 'Patient pay',
                kind: 'figure',
                cell: (each) => (each.voided ? 'Void' : <b>{payInWords(each, records)}</b>),
              },
            ]}
          />
        )}
      </Panel>
    </SideBySide>
  );
}
