import { Button } from '@mantine/core';
import { caseNotice, unmarkWrittenByHand } from '@shared/features/case-notices';
import { actionsOf } from '@shared/features/cases';
import { getMember, listName } from '@shared/features/members';
import { formatDay } from '@shared/kernel/calendar';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { ROW_BUTTON } from '../../components/links';
import { Panel } from '../../components/page';
import { casePath, type MemberProps } from '../../components/screens';
import { useMay } from '../../components/session';
import { useRun } from '../../components/use-run';
import { LettersOfSubject } from '../letters';
import { TAB } from './notice-forms';

function WrittenByHand({ memberId, records }: MemberProps): ReactElement | null {
  const [run, mayIssue] = [useRun(), useMay('letters.issue')];
  const rows = actionsOf(records).filter(({ toldByHand }) => toldByHand);
  if (rows.length === 0) return null;
  return (
    <Panel title="Written by hand">
      <DataTable
        label="Written by hand"
        rows={rows}
        keyOf={({ id }) => id}
        columns={[
          { heading: 'Mailed', kind: 'tight', cell: ({ toldByHand }) => toldByHand && formatDay(toldByHand) },
          { heading: 'Decision', cell: ({ about }) => about },
          {
            heading: 'Actions',
            kind: 'actions',
            cell: ({ id }) =>
              mayIssue && (
                <Button {...ROW_BUTTON} onClick={() => run(unmarkWrittenByHand, { memberId, actionId: id })}>
                  It was not sent
                </Button>
              ),
          },
        ]}
      />
    </Panel>
  );
}

export function NoticesTab(props: MemberProps): ReactElement {
  const { memberId, records } = props;
  return (
    <>
      <LettersOfSubject
        subject={memberId}
        heading={{ name: listName(getMember(records)), path: casePath(memberId, TAB) }}
        records={records}
        only={{ type: caseNotice.name, title: 'Notices' }}
        whenEmpty="No notice is due, and none has been issued."
      />
      <WrittenByHand {...props} />
    </>
  );
}
