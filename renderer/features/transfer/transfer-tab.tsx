import { type CaseTransfer, caseTransferKind, moversOn, TRANSFER_STATUSES } from '@shared/features/transfer';
import { addressLines } from '@shared/kernel/address';
import { formatDay, formatMonth } from '@shared/kernel/calendar';
import type { ReactElement } from 'react';
import { Facts } from '../../components/facts';
import { FormButton } from '../../components/links';
import { Panel } from '../../components/page';
import type { MemberProps } from '../../components/screens';
import { useToday } from '../../components/session';
import { Tag } from '../../components/tone';

const TONES = {
  requested: 'caution',
  sent: 'plain',
  accepted: 'good',
  returned: 'problem',
  withdrawn: 'plain',
} as const;

export const StatusTag = ({ status }: Pick<CaseTransfer, 'status'>): ReactElement => (
  <Tag tone={TONES[status]}>{TRANSFER_STATUSES[status]}</Tag>
);

function TransferPanel({
  memberId,
  records,
  transfer,
}: MemberProps & { transfer: CaseTransfer }): ReactElement {
  const { to, status, moveReported, address, effectiveMonth, sent, answer } = transfer;
  const [isOpen, today] = [status !== 'accepted' && status !== 'withdrawn', useToday()];
  const actions = isOpen && (
    <>
      <FormButton memberId={memberId} form="withdraw-transfer" />
      {status !== 'sent' && <FormButton memberId={memberId} form="send-case" variant="filled" />}
    </>
  );
  return (
    <Panel title={`Transfer to ${to.name}`} actions={actions}>
      <Facts
        facts={[
          ['Status', <StatusTag key="status" status={status} />],
          ['Move reported', formatDay(moveReported)],
          ['New address', addressLines(address).join(', ')],
          ['Takes over in', formatMonth(effectiveMonth)],
          [
            'Who moves',
            isOpen &&
              moversOn(records, today)
                .map(({ name }) => name)
                .join(', '),
          ],
          ['Sent', sent && [formatDay(sent.day), sent.note].filter(Boolean).join(' · ')],
          [
            'Answered',
            answer && [formatDay(answer.day), answer.by, answer.reason].filter(Boolean).join(' · '),
          ],
        ]}
      />
    </Panel>
  );
}

export function TransferTab(props: MemberProps): ReactElement {
  return (
    <>
      {props.records
        .all(caseTransferKind)
        .toReversed()
        .map((transfer) => (
          <TransferPanel key={transfer.id} {...props} transfer={transfer} />
        ))}
    </>
  );
}
