import {
  budgetNumber,
  budgetPeriod,
  budgetsOf,
  findCompleteBudget,
  findFrozen,
  findMarked,
} from '@shared/features/budgets';
import { formatDay } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import { getGroup } from '@shared/kernel/packs';
import { formatPeriod } from '@shared/kernel/period';
import type { ReactElement } from 'react';
import { useParams } from 'react-router';
import { DataTable } from '../../components/data-table';
import { FormButton, TextLink } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import type { MemberProps } from '../../components/screens';
import { budgetPath } from './budget-forms';
import { BudgetPage, StateTag } from './budget-page';
import { BudgetPrint } from './budget-print';
import { versionsInTest } from './case-trial';

export function BudgetsTab(props: MemberProps): ReactElement {
  const { memberId, records } = props;
  const [wanted = '', view] = useParams()['*']?.split('/').slice(2) ?? [];
  const printed = view === 'print' && findCompleteBudget(records, wanted);
  if (printed) return <BudgetPrint {...props} budget={printed} />;
  const budgets = budgetsOf(records).reverse();
  const opened = budgets.find(({ id }) => id === wanted);
  if (opened) return <BudgetPage {...props} budget={opened} />;
  return (
    <Panel
      title="Budgets"
      actions={
        <>
          {versionsInTest(records).length > 0 && <FormButton memberId={memberId} form="try-version" />}
          <FormButton memberId={memberId} form="new-budget" variant="filled" />
        </>
      }
    >
      {budgets.length === 0 ? (
        <Empty>
          None yet. A budget tests the household's income against a coverage group's limit, line by line.
        </Empty>
      ) : (
        <DataTable
          label="Budgets"
          rows={budgets.map((budget) => ({ budget, frozen: findFrozen(budget, records) }))}
          keyOf={({ budget }) => budget.id}
          columns={[
            {
              heading: 'Budget',
              kind: 'tight',
              cell: ({ budget }) => (
                <TextLink to={budgetPath(memberId, budget.id)}>
                  Budget {budgetNumber(budget, records)}
                </TextLink>
              ),
            },
            { heading: 'Coverage group', cell: ({ budget }) => getGroup(budget.group).label },
            { heading: 'Period', kind: 'tight', cell: ({ budget }) => formatPeriod(budgetPeriod(budget)) },
            {
              heading: 'Outcome',
              kind: 'tight',
              cell: ({ budget }) => <StateTag budget={budget} records={records} />,
            },
            {
              heading: 'To spend down',
              kind: 'figure',
              cell({ frozen }) {
                const excess = frozen && findMarked(frozen.sheet, 'excess');
                return excess ? formatMoney(excess) : '';
              },
            },
            { heading: 'Completed', kind: 'tight', cell: ({ frozen }) => frozen && formatDay(frozen.day) },
          ]}
        />
      )}
    </Panel>
  );
}
