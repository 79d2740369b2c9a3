import { findVersionFor } from '@shared/features/budget-templates';
import {
  budgetName,
  type CaseBudget,
  findCompleteBudget,
  findFrozen,
  hasNewFacts,
  isRedone,
  OUTCOMES,
  particularsOf,
  sheetOn,
  whyNoVersion,
} from '@shared/features/budgets';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import { Facts } from '../../components/facts';
import { FormButton, LinkButton } from '../../components/links';
import { Panel } from '../../components/page';
import type { MemberProps } from '../../components/screens';
import { useStandards } from '../../components/session';
import { SideBySide } from '../../components/side-by-side';
import { Callout, Tag } from '../../components/tone';
import { budgetPath } from './budget-forms';
import { Outcome } from './outcome';
import { SheetView } from './sheet-view';

export function StateTag({ budget, records }: { budget: CaseBudget; records: Records }): ReactElement {
  const outcome = findFrozen(budget, records)?.sheet.outcome;
  if (!outcome) return <Tag>In progress</Tag>;
  if (isRedone(budget, records)) return <Tag>{OUTCOMES[outcome]}, since redone</Tag>;
  return <Tag tone={outcome === 'eligible' ? 'good' : 'caution'}>{OUTCOMES[outcome]}</Tag>;
}

/** One in progress follows the case's facts. A complete one shows what was frozen. */
export function BudgetPage({
  memberId,
  records,
  budget,
}: MemberProps & { budget: CaseBudget }): ReactElement {
  const standards = useStandards();
  const complete = findCompleteBudget(records, budget.id);
  const version = complete ? undefined : findVersionFor(records, budget.group, budget.month);
  const sheet = complete?.frozen.sheet ?? (version && sheetOn(version, budget, records, standards));
  const about = { memberId, recordId: budget.id };
  const actions = complete ? (
    <>
      <FormButton {...about} form="redo-budget" />
      <LinkButton to={`${budgetPath(memberId, budget.id)}/print`} variant="default" size="xs">
        Print
      </LinkButton>
    </>
  ) : (
    <>
      {sheet?.outcome && <FormButton {...about} form="complete-budget" variant="filled" />}
      <FormButton {...about} form="change-budget" variant={sheet?.outcome ? 'default' : 'filled'} />
      <FormButton {...about} form="discard-budget" />
    </>
  );
  const detail = (
    <Panel title={complete ? 'Complete' : 'In progress'} actions={actions}>
      {sheet ? <Outcome sheet={sheet} /> : <Callout tone="problem">{whyNoVersion(budget)}</Callout>}
      {isRedone(budget, records) && <Callout tone="plain">This budget has since been redone.</Callout>}
      {complete && !isRedone(budget, records) && hasNewFacts(complete, records) && (
        <Callout tone="caution">
          The case's facts for this month have changed since. Redo the budget to count them.
        </Callout>
      )}
      <Facts facts={particularsOf(budget, records)} />
    </Panel>
  );
  return (
    <SideBySide detail={detail}>
      <Panel title={budgetName(budget, records)}>{sheet && <SheetView sheet={sheet} />}</Panel>
    </SideBySide>
  );
}
