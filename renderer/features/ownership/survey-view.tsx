import {
  type Fault,
  layChanges,
  type Order,
  orderInWords,
  ownershipChanges,
  type Survey,
} from '@shared/features/ownership';
import { withOffices } from '@shared/features/reports';
import { type ReactElement, useMemo } from 'react';
import { DataTable } from '../../components/data-table';
import { ReportView } from '../../components/report-view';
import { useIsHeadquarters, useOffice, useReference, useToday } from '../../components/session';
import { trailsOf } from '../headquarters';

export function Faults({ faults }: { faults: readonly Fault[] }): ReactElement {
  return (
    <DataTable
      label="Errors"
      rows={faults.map((fault, place) => ({ ...fault, key: String(place) }))}
      keyOf={({ key }) => key}
      columns={[
        {
          heading: 'About',
          cell: ({ member }) =>
            member ? `${member.name}, ${member.number}, ${member.officeName}` : 'The request',
        },
        { heading: 'Error', cell: ({ message }) => message },
      ]}
    />
  );
}

type Props = { order: Order; survey: Survey; isPreview: boolean };

/** AS-O-400 for one request: what a run would do, or what has been done. */
export function Changes({ order, survey, isPreview }: Props): ReactElement | null {
  const [reference, date] = [useReference(), useToday()];
  const [isStatewide, office] = [useIsHeadquarters(), useOffice().name];
  const request = orderInWords(order, reference);
  const report = useMemo(() => {
    const items = isPreview
      ? survey.tried.flatMap(({ change, ...member }) => (change ? { ...member, change } : []))
      : survey.changed.flatMap((member) => member.changes.map((change) => ({ ...member, change })));
    const body = layChanges(items.map((item) => ({ ...item, ssn: null, request })));
    const whose = isStatewide ? 'All offices' : office;
    return {
      ...(isStatewide ? withOffices(body, items) : body),
      code: ownershipChanges.code,
      name: isPreview ? 'What the run will change' : 'What was changed',
      subtitle: isPreview ? `${whose}, a preview that is not saved` : whose,
      date,
    };
  }, [survey, isPreview, request, date, isStatewide, office]);
  const pathOf = useMemo(
    () => (isStatewide ? trailsOf([...survey.tried, ...survey.changed]) : undefined),
    [survey, isStatewide],
  );
  return report.rows.length > 0 ? <ReportView report={report} pathOf={pathOf} /> : null;
}
