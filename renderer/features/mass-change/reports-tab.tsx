import { Button, NativeSelect, Text } from '@mantine/core';
import { type Listed, reportedIn, reportsOf } from '@shared/features/mass-change';
import { formatMonth } from '@shared/kernel/calendar';
import { type ReactElement, useCallback, useMemo, useState } from 'react';
import { useSearchParams } from 'react-router';
import { Empty } from '../../components/page';
import { Callout } from '../../components/tone';
import { useLoaded } from '../../components/use-loaded';
import { troubleOf } from '../../sync';
import { ReportChooser } from './report-chooser';
import { useReach } from './use-reach';

function Reports({ members }: { members: Listed[] }): ReactElement {
  const { headingFor } = useReach();
  const [search, setSearch] = useSearchParams();
  const months = [...new Set(members.flatMap(({ upshots }) => upshots.map(({ month }) => month)))]
    .sort()
    .reverse();
  const month = months.find((each) => each === search.get('month')) ?? months[0];
  const reports = useMemo(
    () => (month ? Object.values(reportsOf(reportedIn(members, month), headingFor(month, false))) : []),
    [members, month, headingFor],
  );
  if (!month) return <Empty>No mass change has been run yet. Its reports will be kept here.</Empty>;
  return (
    <>
      <NativeSelect
        label="Mass change for"
        w="fit-content"
        data={months.map((value) => ({ value, label: formatMonth(value) }))}
        value={month}
        onChange={({ currentTarget }) => setSearch({ month: currentTarget.value }, { replace: true })}
      />
      <ReportChooser reports={reports} />
    </>
  );
}

export function ReportsTab(): ReactElement {
  const { caseload } = useReach();
  const [tries, setTries] = useState(0);
  const members = useLoaded(
    String(tries),
    // biome-ignore lint/correctness/useExhaustiveDependencies: another try is a reason to ask again.
    useCallback(() => caseload.list('reported').catch(troubleOf), [caseload, tries]),
  );
  if (!members)
    return (
      <Text c="dimmed" role="status">
        Gathering the reports…
      </Text>
    );
  if (Array.isArray(members)) return <Reports members={members} />;
  const again = (
    <Button size="xs" variant="default" onClick={() => setTries(tries + 1)}>
      Try again
    </Button>
  );
  return (
    <Callout tone="problem" action={again}>
      {members.message}
    </Callout>
  );
}
