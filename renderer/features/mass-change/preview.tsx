import { Button, Text } from '@mantine/core';
import { type Answered, isSurprising, reportsOf, unusedRowsReport } from '@shared/features/mass-change';
import { firstMonthAfterEntry } from '@shared/features/patient-pay';
import { dayInWords, firstDayOf, type Month } from '@shared/kernel/calendar';
import { plural } from '@shared/kernel/text';
import type { Problem } from '@shared/tables';
import { type ReactElement, useMemo } from 'react';
import { Panel } from '../../components/page';
import { useStandards, useToday } from '../../components/session';
import { Callout, RuleId } from '../../components/tone';
import { OfficesOutOfTouch } from './offices-out-of-touch';
import { ReportChooser } from './report-chooser';
import { useReach } from './use-reach';

export type Tried = { month: Month; provisional: boolean; answered: Answered[]; problems: Problem[] };

type Props = { tried: Tried; onProvisional(): void; onRun(): void };

export function Preview({ tried, onProvisional, onRun }: Props): ReactElement {
  const { isStatewide, headingFor } = useReach();
  const start = firstMonthAfterEntry(useToday(), useStandards());
  const { month, provisional, answered, problems } = tried;
  const { recalculated, unchanged, benefits, unused } = useMemo(() => {
    const heading = headingFor(month, true);
    return { ...reportsOf(answered, heading), unused: unusedRowsReport(problems, heading) };
  }, [headingFor, month, answered, problems]);
  const upshots = answered.flatMap(({ upshot }) => upshot ?? []);
  const lacking = upshots.filter(({ holdups }) => holdups.some(({ reason }) => reason === 'missingStandard'));
  const surprises = upshots.filter(({ benefit }) => isSurprising(benefit));
  const rises = upshots.some(({ recalculation }) => recalculation && recalculation.now > recalculation.was);
  const hasWork = answered.some(({ isChange }) => isChange);

  return (
    <>
      <Panel
        title="What will happen"
        actions={
          hasWork && <Button onClick={onRun}>Run the mass change{isStatewide && ' in every office'}</Button>
        }
      >
        <Text size="sm">
          {hasWork ? (
            <>
              <b>{plural(recalculated.rows.length, 'member')} will be recalculated,</b> and get a notice.{' '}
              {plural(unchanged.rows.length, 'member')} will be left for a worker to review. Nothing has been
              saved yet.
            </>
          ) : (
            <>
              <b>There is nothing new to do.</b> No amount would change, and the reports are up to date.
            </>
          )}
        </Text>
        {rises && start > month && (
          <Callout tone="plain">
            No increase starts before {dayInWords(firstDayOf(start))} for a member who has had a notice, since
            the new one must come in time. <RuleId rule="POL-42" />
          </Callout>
        )}
        {lacking.length > 0 && (
          <Callout
            tone="caution"
            action={
              !provisional && (
                <Button size="xs" variant="default" onClick={onProvisional}>
                  Preview it provisionally
                </Button>
              )
            }
          >
            {plural(lacking.length, 'member waits', 'members wait')} for a standard that is not on file. Run
            the mass change again once it is: the file is not needed then. <RuleId rule="POL-4" />
          </Callout>
        )}
        {surprises.length > 0 && (
          <Callout tone="caution">
            {plural(
              surprises.length,
              'benefit in the file falls, or rises',
              'benefits in the file fall, or rise',
            )}{' '}
            more than the cost of living would. Look for “Check the amount” under “{benefits.name}”.
          </Callout>
        )}
        {problems.length > 0 && (
          <Callout tone="caution">
            Not every row of the file can be used. “{unused.name}” says why, and the other rows go ahead.
          </Callout>
        )}
        {isStatewide && hasWork && <OfficesOutOfTouch />}
      </Panel>
      <ReportChooser
        reports={[recalculated, unchanged, benefits, ...(problems.length > 0 ? [unused] : [])]}
      />
    </>
  );
}
