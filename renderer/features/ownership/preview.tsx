import { Button, Group, Text } from '@mantine/core';
import {
  isUnderWay,
  type OwnershipRequest,
  obstaclesTo,
  rejectRequest,
  type Survey,
} from '@shared/features/ownership';
import { plural } from '@shared/kernel/text';
import type { ReactElement } from 'react';
import { Panel } from '../../components/page';
import { useIsHeadquarters } from '../../components/session';
import { Callout } from '../../components/tone';
import { useRun } from '../../components/use-run';
import { OfficesOutOfTouch } from '../mass-change';
import { Faults } from './survey-view';

const WITHDRAWN = [{ member: null, message: 'Withdrawn before it was run.' }];

function Outlook({ changed, tried }: Survey): ReactElement {
  const isStatewide = useIsHeadquarters();
  const ready = tried.filter(({ change }) => change);
  const offices = new Set(ready.map(({ officeId }) => officeId)).size;
  return (
    <Text size="sm" role="status">
      <b>
        {plural(ready.length, 'member')}
        {isStatewide && offices > 0 && ` in ${plural(offices, 'office')}`} will move.
      </b>{' '}
      {changed.length > 0 && `${plural(changed.length, 'member has', 'members have')} been moved already. `}
      {isStatewide ? 'In each office, billing' : 'Billing'} authorizations then fall due, with a task wherever
      patient pay must follow.
    </Text>
  );
}

type Props = { request: OwnershipRequest; survey: Survey; onRun(): void };

export function Preview({ request, survey, onRun }: Props): ReactElement {
  const [run, isStatewide] = [useRun(), useIsHeadquarters()];
  const { others, unread } = survey;
  const [obstacles, hasBegun] = [obstaclesTo(request, survey), isUnderWay(request, survey)];
  const isSound = obstacles.length === 0;
  const faults = isSound ? survey.faults : obstacles;
  return (
    <Panel title="What will happen">
      {isSound ? (
        <Outlook {...survey} />
      ) : (
        <Callout tone="problem">
          It cannot run, and has changed no member. Have the errors corrected and preview it again, or reject
          it.
        </Callout>
      )}
      {faults.length > 0 && <Faults faults={faults} />}
      {others > 0 && (
        <Callout tone="plain">
          {plural(others, 'member has', 'members have')} another level of care or site with the old provider.
          That needs a request of its own.
        </Callout>
      )}
      {unread > 0 && (
        <Callout tone="caution">
          {plural(unread, 'record')} could not be read, and will be left out. Any report lists them at its
          end.
        </Callout>
      )}
      {isStatewide && <OfficesOutOfTouch />}
      <Group gap="xs">
        {isSound && <Button onClick={onRun}>{hasBegun ? 'Finish the change' : 'Run the change'}</Button>}
        {!hasBegun && (
          <Button
            variant="default"
            onClick={() => run(rejectRequest, { id: request.id, faults: isSound ? WITHDRAWN : obstacles })}
          >
            {isSound ? 'Withdraw the request' : 'Reject the request'}
          </Button>
        )}
      </Group>
    </Panel>
  );
}
