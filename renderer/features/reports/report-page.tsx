import { REPORTS } from '@shared/features';
import { usedBy } from '@shared/kernel/packs';
import type { ReportDefinition } from '@shared/reports';
import { type ReactElement, useMemo, useState } from 'react';
import { useNavigationType, useParams, useSearchParams } from 'react-router';
import { LinkButton } from '../../components/links';
import { Empty, Page } from '../../components/page';
import { Redirect } from '../../components/redirect';
import { useIsHeadquarters, useMay, useOffice, useSnapshot } from '../../components/session';
import { questionIn, searchFor, spotsIn } from './address';
import { QuestionForm } from './question-form';
import { ReportRun } from './report-run';
import { SsiGroupButton } from './ssi-group-page';

/** The question, the order and the page are in the address, so that Back from a member returns to them. */
function OneReport({ report }: { report: ReportDefinition }): ReactElement {
  const [{ today, offices }, isHeadquarters] = [useSnapshot(), useIsHeadquarters()];
  const [search, setSearch] = useSearchParams();
  const [presses, setPresses] = useState(0);
  const [cameBack] = useState(useNavigationType() === 'POP');
  const officeIds = isHeadquarters ? offices.map(({ id }) => id) : [];
  const question = questionIn(search, report, { today, maySeeSsn: useMay('reports.showSsn'), officeIds });
  const [asked, at] = [searchFor(question).toString(), search.get('at')];
  const spots = useMemo(() => spotsIn(at), [at]);
  // A statewide run is long and goes into the audit trail, so it waits to be asked for.
  const isWanted = !isHeadquarters || search.has('through');
  const actions = (
    <>
      <SsiGroupButton code={report.code} />
      <LinkButton to="/reports" variant="default">
        All reports
      </LinkButton>
    </>
  );

  return (
    <Page title={report.name} lead={report.about} actions={actions}>
      <QuestionForm
        report={report}
        question={question}
        onAsk={(next) => {
          const wanted = searchFor(next);
          // Another question starts its own run, once the address has it.
          if (isWanted && wanted.toString() === asked) setPresses(presses + 1);
          else setSearch(wanted, { replace: true });
        }}
      />
      {isWanted ? (
        <ReportRun
          key={`${asked} ${presses}`}
          definition={report}
          question={question}
          mayReuse={cameBack && presses === 0}
          keeping={[spots, (next) => setSearch(searchFor(question, next), { replace: true })]}
        />
      ) : (
        <Empty>
          Choose what to report on, and press Run. This needs the line, and goes into the audit trail.
        </Empty>
      )}
    </Page>
  );
}

export function ReportPage(): ReactElement {
  const { code } = useParams();
  const report = usedBy(useOffice(), REPORTS).find((each) => each.code === code);
  return report ? <OneReport key={code} report={report} /> : <Redirect to="/reports" />;
}
