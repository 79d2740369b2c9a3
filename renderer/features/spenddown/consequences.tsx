import { activeSegments, type Effects, monthTotal } from '@shared/features/patient-pay';
import { careCoverageOf, type Decided, type Spenddown } from '@shared/features/spenddown';
import { monthOf, monthsFrom } from '@shared/kernel/calendar';
import type { Decision, Outcome } from '@shared/kernel/command';
import { formatMoney, sum } from '@shared/kernel/money';
import { common, formatPeriod } from '@shared/kernel/period';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import { Facts } from '../../components/facts';
import { FindingCallout } from '../../components/findings';
import { NotYet } from '../../components/what-will-happen';
import { LettersFallingDue } from '../letters';
import { DayByDay, PayWorksheets, ResultPanel } from './working-panels';

/** For a short stay, both of its months together. */
export function payInWords({ begin, end }: Spenddown, records: Records): string {
  const totals = monthsFrom(monthOf(begin), monthOf(end)).flatMap(
    (month) => monthTotal(activeSegments(records), month) ?? [],
  );
  return totals.length > 0 ? formatMoney(sum(totals)) : 'None';
}

type Props = { decision: Spenddown; before: Records; saved: Decision<Effects> };

export function WhatFollows({ decision, before, saved: { after, result } }: Props): ReactElement {
  const covered = common([decision, ...decision.coverage.added], careCoverageOf(after));
  return (
    <>
      <Facts
        layout="strip"
        facts={[
          ['Coverage', covered.map(formatPeriod).join(', ') || 'None'],
          ['Patient pay', payInWords(decision, after)],
        ]}
      />
      {result.notes.map((note) => (
        <FindingCallout key={note.message} finding={note} tone="plain" />
      ))}
      <LettersFallingDue before={before} after={after} />
    </>
  );
}

/** The answer comes first, since the days below it fill more than a screen. */
export function Consequences({
  outcome,
  records,
}: {
  outcome: Outcome<Decided>;
  records: Records;
}): ReactElement {
  if (!outcome.ok) return <NotYet />;
  const { decision } = outcome.result;
  return (
    <>
      <ResultPanel decision={decision} records={records}>
        <WhatFollows decision={decision} before={records} saved={outcome} />
      </ResultPanel>
      <DayByDay decision={decision} />
      <PayWorksheets decision={decision} records={outcome.after} />
    </>
  );
}
