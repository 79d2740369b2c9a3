import { Checkbox } from '@mantine/core';
import { type ReactElement, useState } from 'react';
import { HistoryList } from '../../components/history-list';
import { Panel } from '../../components/page';
import type { MemberProps } from '../../components/screens';

export function HistoryTab({ memberId, records }: MemberProps): ReactElement {
  const [withLooks, setWithLooks] = useState(false);
  return (
    <Panel
      title="History"
      actions={
        <Checkbox
          label="Show who opened this record"
          checked={withLooks}
          onChange={() => setWithLooks(!withLooks)}
        />
      }
    >
      <HistoryList subject={memberId} records={records} withLooks={withLooks} />
    </Panel>
  );
}
