import { levelLabel } from '@shared/features/level-of-care';
import { formatMemberNumber } from '@shared/kernel/identifiers';
import { uses } from '@shared/kernel/packs';
import { reportOf } from '@shared/reports';
import { type ReactElement, useMemo } from 'react';
import { useSearchParams } from 'react-router';
import { useGathered } from '../../components/gathering';
import { workerName } from '../../components/history-list';
import { LinkButton } from '../../components/links';
import { Page } from '../../components/page';
import { ReportView } from '../../components/report-view';
import { useOffice, useSnapshot } from '../../components/session';
import { officeCases } from '../reassign';
import { queryOf, rowsChosen, whenInWords } from './choice';
import { careInWords, hasCare } from './overview';
import { PATHS } from './paths';
import { textOf, workersOf } from './task-table';
import { useChoice, useRows } from './use-agenda';

const subtitleOf = (...parts: string[]): string => parts.filter(Boolean).join(' · ');

/** What Today shows, for paper or a file. */
export function TaskListPage(): ReactElement {
  const [{ today, reference }, office, all, [choice]] = [useSnapshot(), useOffice(), useRows(), useChoice()];
  const { worker, when, kind } = choice;
  const report = useMemo(() => {
    return reportOf(rowsChosen({ worker, when, kind }, all, today), {
      code: 'Today',
      name: 'Tasks',
      subtitle: subtitleOf(
        office.name,
        worker && workerName(reference, worker),
        whenInWords(when, today),
        kind,
      ),
      date: today,
      memberIdOf: ({ memberId }) => memberId,
      columns: [
        { heading: 'Member', kind: 'code', of: ({ name }) => name },
        { heading: 'Due', kind: 'day', of: ({ due }) => due },
        { heading: 'What', kind: 'text', of: textOf },
        { heading: 'Kind', kind: 'code', of: ({ group }) => group },
        { heading: 'Worker', kind: 'code', of: (row) => workersOf(row, reference) },
      ],
    });
  }, [all, today, reference, office, worker, when, kind]);
  const back = (
    <LinkButton to={PATHS.today + queryOf(choice)} variant="default" size="xs">
      Back to Today
    </LinkButton>
  );
  return (
    <Page title="Print or save the tasks" actions={back}>
      <ReportView report={report} />
    </Page>
  );
}

/** The members behind a figure of the overview. */
export function MemberListPage(): ReactElement {
  const [{ today, reference }, office, cases] = [useSnapshot(), useOffice(), useGathered(officeCases)];
  const [query] = useSearchParams();
  const [worker, care] = [query.get('worker') ?? '', query.get('care') ?? ''];
  const report = useMemo(
    () =>
      reportOf(
        cases.filter((each) => (!worker || each.workerId === worker) && hasCare(each, care)),
        {
          code: 'Caseload overview',
          name: 'Members',
          subtitle: subtitleOf(office.name, worker && workerName(reference, worker), careInWords(care)),
          date: today,
          memberIdOf: ({ id }) => id,
          columns: [
            { heading: 'Member', kind: 'code', of: ({ card }) => card.name },
            { heading: 'Member ID', kind: 'code', of: ({ card }) => formatMemberNumber(card.number) },
            {
              heading: uses(office, 'long-term-care') ? 'Level of care' : 'Note',
              kind: 'text',
              of: ({ levels, card }) => (card.deathDate ? 'Deceased' : levels.map(levelLabel).join('; ')),
            },
            { heading: 'Worker', kind: 'code', of: ({ workerId }) => workerName(reference, workerId) },
          ],
        },
      ),
    [cases, today, reference, office, worker, care],
  );
  const back = (
    <LinkButton to={PATHS.overview} variant="default" size="xs">
      Back to the overview
    </LinkButton>
  );
  return (
    <Page title="Caseload" actions={back}>
      <ReportView report={report} />
    </Page>
  );
}
