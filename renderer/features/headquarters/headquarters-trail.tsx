import { readEvents } from '@shared/sync/administration';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { formatInstant } from '../../components/instants';
import { TextLink } from '../../components/links';
import { Panel } from '../../components/page';
import { useSnapshot } from '../../components/session';
import { Asked } from './asked';
import { officeName, trailPath } from './offices';
import { usePaging } from './use-paging';

export function HeadquartersTrail(): ReactElement {
  const { before, buttons } = usePaging();
  const { offices } = useSnapshot();
  return (
    <Panel title="Enrollments, revocations, look-ups and restores">
      <Asked endpoint={readEvents} input={{ before }}>
        {({ rows, hasMore }) => (
          <>
            <DataTable
              key={before}
              label="Done at headquarters"
              rows={rows}
              keyOf={({ number }) => String(number)}
              columns={[
                { heading: 'When', kind: 'tight', cell: ({ at }) => formatInstant(at) },
                { heading: 'Who', cell: ({ who }) => who },
                {
                  heading: 'What',
                  cell: ({ what, officeId, subject }) =>
                    officeId && subject ? (
                      <TextLink to={trailPath(officeId, subject)}>{what}</TextLink>
                    ) : (
                      what
                    ),
                },
                { heading: 'Office', cell: ({ officeId }) => officeId && officeName(offices, officeId) },
              ]}
            />
            {buttons(rows.at(-1)?.number, hasMore)}
          </>
        )}
      </Asked>
    </Panel>
  );
}
