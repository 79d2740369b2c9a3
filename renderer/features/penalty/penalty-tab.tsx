import { Text } from '@mantine/core';
import {
  formatPeriods,
  happeningsOf,
  isLiftedOnAppeal,
  paidDaysOf,
  penaltyKind,
  pendingDaysOf,
  type Standing,
  standingsOf,
  stepsOf,
} from '@shared/features/penalty';
import { formatDay } from '@shared/kernel/calendar';
import { formatPeriod } from '@shared/kernel/period';
import type { ReactElement } from 'react';
import { Facts } from '../../components/facts';
import { FormButton } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import type { MemberProps } from '../../components/screens';
import { StepsTable, useWords } from './steps-table';

export const canBeReturned = ({ penalty, uncompensated }: Standing): boolean =>
  !penalty.isVoid && uncompensated > 0;

export const canBeCutShort = ({ period, happenings }: Standing): boolean =>
  period !== null && happeningsOf(happenings, 'hardship').length === 0;

function PenaltyPanel({ memberId, records, standing }: MemberProps & { standing: Standing }): ReactElement {
  const { penalty, period, barred } = standing;
  const button = (form: string): ReactElement => (
    <FormButton memberId={memberId} form={form} recordId={penalty.id} />
  );
  return (
    <Panel
      title={`Penalty ${penalty.number}: ${period ? formatPeriod(period) : 'no days'}`}
      actions={
        <>
          {canBeReturned(standing) && button('return-assets')}
          {canBeCutShort(standing) && button('penalty-hardship')}
          {canBeCutShort(standing) && button('share-penalty')}
          {button('void-penalty')}
        </>
      }
    >
      <Facts
        layout="strip"
        facts={[
          ['Medicaid does not pay for care', formatPeriods(barred)],
          ['Paid, and may be recovered', formatPeriods(paidDaysOf(standing, records))],
          ['Paid while the appeal is pending', formatPeriods(pendingDaysOf(standing))],
          ['Recorded', formatDay(penalty.day)],
        ]}
      />
      <div style={{ maxWidth: '44rem' }}>
        <StepsTable label={`Worksheet of penalty ${penalty.number}`} steps={stepsOf(standing, useWords())} />
      </div>
    </Panel>
  );
}

export function PenaltyTab(props: MemberProps): ReactElement {
  const { memberId, records } = props;
  const standings = standingsOf(records).reverse();
  const live = standings.filter(({ penalty }) => !penalty.isVoid);
  const voided = standings.filter(({ penalty }) => penalty.isVoid);
  return (
    <>
      {live.map((standing) => (
        <PenaltyPanel key={standing.penalty.id} {...props} standing={standing} />
      ))}
      <Panel
        title={live.length > 0 ? 'Further transfers' : 'Transfer penalty'}
        actions={
          <>
            <FormButton memberId={memberId} form="transfer-assets" />
            <FormButton memberId={memberId} form="take-over-penalty" />
          </>
        }
      >
        {live.length > 0 && (
          <Text size="sm" c="dimmed">
            A further penalty never overlaps an earlier one. It follows it.
          </Text>
        )}
        {live.length === 0 && (
          <Empty>
            No penalty is on file. If the member or the spouse gave something away, or sold it for less than
            it was worth, record it with "Assets transferred".
          </Empty>
        )}
        {voided.map((standing) => (
          <Text key={standing.penalty.id} size="sm" c="dimmed">
            {penaltyKind.describe(standing.penalty, records)}.{' '}
            {isLiftedOnAppeal(standing) ? 'Lifted on appeal.' : 'Entered by mistake.'}
          </Text>
        ))}
      </Panel>
    </>
  );
}
