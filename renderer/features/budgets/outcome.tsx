import { List, Stack } from '@mantine/core';
import { findMarked, OUTCOMES, type Sheet } from '@shared/features/budgets';
import { formatMoney } from '@shared/kernel/money';
import type { ReactElement } from 'react';
import { Facts } from '../../components/facts';
import { Callout } from '../../components/tone';

const SHOWN = [
  ['excess', 'Excess to spend down'],
  ['fullLiability', 'Patient liability'],
  ['partialLiability', 'Partial month’s liability'],
  ['supplement', 'State supplement'],
  ['purchasePremium', 'Purchase plan premium'],
] as const;

type Props = { sheet: Sheet; isPartial?: boolean; hidesCautions?: boolean };

function Verdict({ sheet: { outcome, reason, problems }, isPartial }: Props): ReactElement {
  if (outcome && !isPartial) {
    return (
      <Callout tone={outcome === 'eligible' ? 'good' : 'caution'}>
        <strong>{OUTCOMES[outcome]}.</strong> {reason}
      </Callout>
    );
  }
  const open = [...new Set(problems), ...(isPartial ? ['Finish the entry that you have begun.'] : [])];
  if (open.length === 0)
    return <Callout tone="plain">Every line is worked out. This section decides nothing.</Callout>;
  return (
    <Callout tone="plain">
      <strong>No outcome yet.</strong>
      <List size="sm">
        {open.map((problem) => (
          <List.Item key={problem}>{problem}</List.Item>
        ))}
      </List>
    </Callout>
  );
}

/** While an entry `isPartial` the sheet leaves it out, so its outcome would mislead. */
export function Outcome(props: Props): ReactElement {
  const { sheet, isPartial, hidesCautions } = props;
  const isDecided = sheet.outcome && !isPartial;
  const amountOf = (value: number | undefined): string => (value === undefined ? '' : formatMoney(value));
  return (
    <Stack gap="xs">
      <div role="status">
        <Verdict {...props} />
      </div>
      {isDecided && (
        <Facts facts={SHOWN.map(([mark, label]) => [label, amountOf(findMarked(sheet, mark))])} />
      )}
      {[...(isDecided ? sheet.advice : []), ...(hidesCautions ? [] : sheet.cautions)].map((text) => (
        <Callout key={text} tone="plain">
          {text}
        </Callout>
      ))}
    </Stack>
  );
}
