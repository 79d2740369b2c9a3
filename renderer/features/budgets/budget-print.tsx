import { budgetHandout, budgetName, type CompleteBudget } from '@shared/features/budgets';
import { getMember } from '@shared/features/members';
import { recordReportOutput } from '@shared/features/reports';
import { formatMemberNumber } from '@shared/kernel/identifiers';
import type { ReactElement } from 'react';
import { HandoutView } from '../../components/handout-view';
import { LinkButton } from '../../components/links';
import { Panel } from '../../components/page';
import type { MemberProps } from '../../components/screens';
import { useOffice } from '../../components/session';
import { useRun } from '../../components/use-run';
import { budgetPath } from './budget-forms';

export function BudgetPrint({
  memberId,
  records,
  budget,
}: MemberProps & { budget: CompleteBudget }): ReactElement {
  const [run, { id: officeId }] = [useRun(), useOffice()];
  const name = budgetName(budget, records);
  const title = `${name}, of member ${formatMemberNumber(getMember(records).number)}`;
  return (
    <Panel
      title={name}
      actions={
        <LinkButton to={budgetPath(memberId, budget.id)} variant="default" size="xs">
          Back to the budget
        </LinkButton>
      }
    >
      <HandoutView
        handout={budgetHandout(budget, records)}
        onOut={(what) => run(recordReportOutput, { officeId, title, what, showsSsn: false })}
      />
    </Panel>
  );
}
