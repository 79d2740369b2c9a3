import { Checkbox, Text } from '@mantine/core';
import { providerName } from '@shared/features/level-of-care';
import {
  activeSegments,
  isImported,
  linesOf,
  REASONS,
  reasonOf,
  type Segment,
  segmentKind,
  Told,
} from '@shared/features/patient-pay';
import { formatDay } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import { byBegin, formatPeriod, includes } from '@shared/kernel/period';
import { type ReactElement, useState } from 'react';
import { ChoiceButton, DataTable } from '../../components/data-table';
import { Facts } from '../../components/facts';
import { workerName } from '../../components/history-list';
import { FormButton } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import type { MemberProps } from '../../components/screens';
import { useToday } from '../../components/session';
import { SideBySide } from '../../components/side-by-side';
import { Tag } from '../../components/tone';
import { voidableSegments } from './void-form';
import { WorksheetTable } from './worksheet-table';

function Marks({ segment, told }: { segment: Segment; told: Told }): ReactElement {
  const { voided, terms } = segment;
  return (
    <>
      {voided && <Tag>Void</Tag>} {!voided && !told.knows(segment) && <Tag tone="caution">Notice due</Tag>}{' '}
      {isImported(terms) && <Tag>Imported</Tag>}{' '}
      {terms.override !== null && <Tag tone="caution">Override</Tag>}{' '}
      {segment.bills.length > 0 && <Tag>Less bills</Tag>} {segment.appealed > 0 && <Tag>Appeal</Tag>}{' '}
      {terms.worksheet.provisional && <Tag tone="caution">Provisional</Tag>}
    </>
  );
}

function SegmentPanel({
  segment,
  records,
}: Pick<MemberProps, 'records'> & { segment: Segment }): ReactElement {
  const { terms, voided } = segment;
  const signed = (stamp: { day: string; workerId: string }): string =>
    `${formatDay(stamp.day)} by ${workerName(records, stamp.workerId)}`;
  return (
    <Panel title={`Worksheet, ${formatPeriod(segment)}`}>
      <WorksheetTable lines={linesOf(segment)} worksheet={terms.worksheet} />
      <Facts
        facts={[
          ['Explanation', terms.comment],
          isImported(terms)
            ? ['Decided', `${formatDay(terms.day)}, in the earlier system`]
            : ['Entered', signed(terms)],
          ['Voided', voided && signed(voided)],
        ]}
      />
    </Panel>
  );
}

export function PayTab({ memberId, records }: MemberProps): ReactElement {
  const today = useToday();
  const [withVoid, setWithVoid] = useState(false);
  const [chosenId, setChosenId] = useState<string>();
  const active = activeSegments(records);
  const all = records.all(segmentKind).toSorted((a, b) => b.added.entry - a.added.entry || byBegin(b, a));
  const rows = withVoid ? all : active.toReversed();
  const chosen =
    rows.find(({ id }) => id === chosenId) ?? active.find((each) => includes(each, today)) ?? rows[0];
  const told = new Told(records);
  const actions = (
    <>
      {all.length > active.length && (
        <Checkbox label="Show void" checked={withVoid} onChange={() => setWithVoid(!withVoid)} />
      )}
      {voidableSegments(records, today).length > 0 && <FormButton memberId={memberId} form="void-pay" />}
      <FormButton memberId={memberId} form="set-pay" />
    </>
  );
  return (
    <SideBySide detail={chosen && <SegmentPanel segment={chosen} records={records} />}>
      <Panel title="Patient pay" actions={actions}>
        {rows.length === 0 ? (
          <Empty>No patient pay is set. Record the admission first, then choose "Set patient pay".</Empty>
        ) : (
          <DataTable
            label="Patient pay segments"
            rows={rows}
            keyOf={({ id }) => id}
            isFaded={({ voided }) => voided !== null}
            isChosen={(segment) => segment === chosen}
            columns={[
              {
                heading: 'Dates',
                kind: 'tight',
                cell: (segment) => (
                  <ChoiceButton isChosen={segment === chosen} onChoose={() => setChosenId(segment.id)}>
                    {formatPeriod(segment)}
                  </ChoiceButton>
                ),
              },
              {
                heading: 'Provider and reason',
                cell: (segment) => (
                  <>
                    {providerName(records, segment.providerId)}
                    <Text size="xs" c="dimmed" component="div">
                      {REASONS[reasonOf(segment)]} <Marks segment={segment} told={told} />
                    </Text>
                  </>
                ),
              },
              { heading: 'A month', kind: 'figure', cell: ({ amount }) => <b>{formatMoney(amount)}</b> },
            ]}
          />
        )}
      </Panel>
    </SideBySide>
  );
}
