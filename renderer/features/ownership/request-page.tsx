import { Button, Paper } from '@mantine/core';
import {
  enteredDay,
  enteredLevel,
  enteredName,
  type Follower,
  type Order,
  type OwnershipRequest,
  requestDigest,
  runRequest,
  type Survey,
  takeSurvey,
} from '@shared/features/ownership';
import { formatDay } from '@shared/kernel/calendar';
import { digestOf } from '@shared/kernel/digest';
import { plural } from '@shared/kernel/text';
import { type ReactElement, useState } from 'react';
import { useParams } from 'react-router';
import { Facts } from '../../components/facts';
import { LinkButton } from '../../components/links';
import { Empty, Page, Panel } from '../../components/page';
import { useIsHeadquarters, useMay, useReference, useSession, useSnapshot } from '../../components/session';
import { Callout } from '../../components/tone';
import { useLongWork } from '../../components/use-long-work';
import type { Told } from '../../components/use-work';
import { PATH } from './paths';
import { Preview } from './preview';
import { officeReach, statewideReach } from './reach';
import { StatusTag } from './requests-page';
import { Changes, Faults } from './survey-view';

function Work({ request, order }: { request: OwnershipRequest; order: Order }): ReactElement {
  const { store, client, schedule } = useSession();
  const work = useLongWork();
  const [survey, setSurvey] = useState<Survey>();
  const mayChange = useMay('care.bulkChange');
  const isStatewide = useIsHeadquarters();
  const { status, changed, faults } = request;
  const isOpen = status !== 'done';
  const reach = isStatewide ? statewideReach(store, client, schedule.syncNow) : officeReach(store);

  function start(job: (follower: Follower) => Promise<Told>): void {
    setSurvey(undefined);
    work.start((watch, signal) => job({ watch, signal }));
  }
  const look = (): void =>
    start(async (follower) => void setSurvey(await takeSurvey(order, reach, follower)));
  const run = (previewed: Survey): void =>
    start(async (follower) => {
      const ran = await runRequest({ ...request, order }, previewed, reach, follower);
      setSurvey(ran?.survey);
      const text = 'The records have changed since the preview, so nothing was run. Check the new preview.';
      return ran?.isHeld ? { tone: 'caution', text } : undefined;
    });

  return (
    <>
      {status === 'done' && (
        <Callout tone="good">
          {plural(changed, 'member was', 'members were')} moved.{' '}
          {isStatewide
            ? 'Each office gets its letters and tasks at its next sync.'
            : 'Billing authorizations wait under Letters, and Today lists the patient pay to review.'}
        </Callout>
      )}
      {status === 'begun' && !work.isBusy && (
        <Callout tone="caution">
          The run has not reached every member. Those that it reached are saved. Preview it to go on with the
          rest.
        </Callout>
      )}
      {faults.length > 0 && !survey && (
        <Panel title="Left by the last run">
          <Faults faults={faults} />
        </Panel>
      )}
      {mayChange && (isOpen || !survey) && (
        <div>
          <Button variant={survey || !isOpen ? 'default' : 'filled'} onClick={look}>
            {isOpen ? `Preview${survey ? ' again' : ''}` : 'Show what was changed'}
          </Button>
        </div>
      )}
      {work.view}
      {survey && isOpen && <Preview request={request} survey={survey} onRun={() => run(survey)} />}
      {survey && <Changes order={order} survey={survey} isPreview={isOpen} />}
    </>
  );
}

export function RequestPage(): ReactElement {
  const summary = useSnapshot().summaries.get(useParams().id ?? '');
  const request = summary && digestOf(summary, requestDigest);
  const reference = useReference();
  const back = (
    <LinkButton to={PATH} variant="default">
      All requests
    </LinkButton>
  );
  if (!request)
    return (
      <Page title="Change of ownership">
        <Empty action={back}>This request is not on file.</Empty>
      </Page>
    );
  const { id, entered, order, status, day, faults } = request;
  return (
    <Page title="Change of ownership" actions={back}>
      <Paper p="md">
        <Facts
          layout="strip"
          facts={[
            ['Old provider', `${enteredName(entered.oldNumber, reference)}, site ${entered.oldSite}`],
            ['New provider', `${enteredName(entered.newNumber, reference)}, site ${entered.newSite}`],
            ['New admission date', enteredDay(entered.date)],
            ['Level of care', enteredLevel(entered.code)],
            [
              'Status',
              <span key="status">
                <StatusTag status={status} /> {formatDay(day)}
              </span>,
            ],
          ]}
        />
      </Paper>
      {order && status !== 'rejected' ? (
        <Work key={id} request={request} order={order} />
      ) : (
        <Panel title="Why it was rejected">
          <Faults faults={faults} />
        </Panel>
      )}
    </Page>
  );
}
