import { Text } from '@mantine/core';
import { APPLICATION_STATUSES, applicationsOf } from '@shared/features/applications';
import {
  BILLS_TAB,
  billSpenddownsOf,
  hasLapsed,
  ledgerOf,
  monthsInWords,
} from '@shared/features/bill-spenddown';
import { coveragesOf, personName } from '@shared/features/cases';
import { periodInWords } from '@shared/kernel/period';
import type { Records } from '@shared/kernel/records';
import isEqual from 'fast-deep-equal';
import type { ReactElement } from 'react';
import { type FrameProps, MemberCommandForm } from '../../components/member-command-form';
import { casePath } from '../../components/screens';
import { Callout } from '../../components/tone';
import { LettersFallingDue } from '../letters';
import { LedgerTable, resultInWords } from './ledger-table';

type Change = { before: Records; after: Records };

function Consequences({ before, after }: Change): ReactElement {
  const changed = billSpenddownsOf(after).filter((each) => {
    const was = billSpenddownsOf(before).find(({ id }) => id === each.id);
    const used = (ledger: ReturnType<typeof ledgerOf>): unknown =>
      ledger.lines.filter((line) => line.used > 0);
    const isOpen = !each.met && !each.deniedOn && !hasLapsed(each, after);
    const [old, now] = [was && ledgerOf(was, before), ledgerOf(each, after)];
    return !old || !isEqual(was, each) || (isOpen ? !isEqual(old, now) : !isEqual(used(old), used(now)));
  });
  const covered = coveragesOf(after).filter((each) => !coveragesOf(before).some((was) => isEqual(was, each)));
  const decided = applicationsOf(after).filter(({ id, status }) =>
    applicationsOf(before).some((was) => was.id === id && was.status !== status),
  );
  return (
    <>
      {changed.map((spenddown) => {
        const [ledger, months] = [ledgerOf(spenddown, after), monthsInWords(spenddown)];
        return (
          <div key={spenddown.id}>
            <Text size="sm" mb={4}>
              <b>{months}.</b> {resultInWords(ledger)}
            </Text>
            {ledger.lines.length > 0 && (
              <LedgerTable label={`Ledger for ${months}`} ledger={ledger} records={after} />
            )}
          </div>
        );
      })}
      {covered.map((coverage) => (
        <Callout key={coverage.id} tone="good">
          {personName(after, coverage.personId)} is covered {periodInWords(coverage)}.
        </Callout>
      ))}
      {decided.map(({ id, status }) => (
        <Callout key={id} tone="plain">
          The application is {APPLICATION_STATUSES[status].toLowerCase()}.
        </Callout>
      ))}
      <LettersFallingDue before={before} after={after} />
    </>
  );
}

/** A form that is about a record gives its command that record's `id`. */
export const Frame = ({ recordId, initial, ...props }: FrameProps): ReactElement => (
  <MemberCommandForm
    {...props}
    initial={{ ...initial, ...(recordId && { id: recordId }) }}
    back={casePath(props.memberId, BILLS_TAB)}
    preview={({ after }) => <Consequences before={props.records} after={after} />}
  />
);
