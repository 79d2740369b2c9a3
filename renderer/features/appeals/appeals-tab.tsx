import { Group, Stack } from '@mantine/core';
import {
  APPELLANTS,
  type Appeal,
  appealableNotices,
  appealsOf,
  canContinue,
  conferenceInWords,
  conferencesOf,
  continuationInWords,
  findLeftToDo,
  heldOffUnder,
  isAboutPatientPay,
  isPending,
  keptBy,
  noticeInWords,
  placeOf,
  statusInWords,
  timelinessInWords,
} from '@shared/features/appeals';
import { dayInWords, formatDay, monthOf } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { Facts } from '../../components/facts';
import { FormButton, LinkButton, ROW_BUTTON, TextLink } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import { type MemberProps, memberPath } from '../../components/screens';
import { useToday } from '../../components/session';
import { Callout, Tag } from '../../components/tone';
import type { AppealProps } from './appeal-form';

function Status({ appeal }: { appeal: Appeal }): ReactElement {
  const { outcome, isVoid, decideBy } = appeal;
  return (
    <>
      <Tag tone={isPending(appeal) ? 'caution' : 'plain'}>{statusInWords(appeal)}</Tag>{' '}
      {!isVoid &&
        (outcome
          ? `on ${dayInWords(outcome.day)}`
          : `The state has until ${dayInWords(decideBy)} to decide.`)}
    </>
  );
}

function Steps({ appeal, memberId, records }: AppealProps): ReactElement {
  const about = { memberId, recordId: appeal.id };
  const isLeftToDo = findLeftToDo(appeal, records) !== undefined;
  const place = placeOf(appeal.notice);
  return (
    <Group gap="xs">
      {canContinue(appeal) && (
        <FormButton {...about} form="continue-amount">
          Continue {keptBy(appeal.notice)}
        </FormButton>
      )}
      {isPending(appeal) && <FormButton {...about} form="appeal-outcome" />}
      {isPending(appeal) && <FormButton {...about} form="correct-appeal" />}
      {isLeftToDo && !isAboutPatientPay(appeal.notice) && (
        <LinkButton to={memberPath(memberId, place.path)} variant="default" size="xs">
          Go to {place.label}
        </LinkButton>
      )}
      {isLeftToDo && <FormButton {...about} form="follow-up-appeal" />}
      {!appeal.isVoid && <FormButton {...about} form="void-appeal" />}
    </Group>
  );
}

function AppealPanel(props: AppealProps): ReactElement {
  const { appeal, records } = props;
  const { notice, appellant, filed, goodCause, continued, followedUp } = appeal;
  const [today, isOpen] = [useToday(), isPending(appeal)];
  const heldOff = heldOffUnder(appeal, records, isOpen ? monthOf(today) : undefined);
  return (
    <Panel title={`Appeal of letter ${notice.number}`} actions={<Steps {...props} />}>
      <Facts
        facts={[
          ['Status', <Status key="status" appeal={appeal} />],
          ['Notice', `${notice.form}, ${dayInWords(notice.date)}`],
          ['Filed', `${APPELLANTS[appellant]} appealed on ${dayInWords(filed)}.`],
          ['Deadline', timelinessInWords(appeal)],
          ['Good cause', goodCause],
          ['During the appeal', (isOpen || continued) && continuationInWords(appeal)],
          [isOpen ? 'Held off so far' : 'May be recovered', heldOff > 0 && formatMoney(heldOff)],
          ['Followed up', followedUp && `On ${dayInWords(followedUp.day)}. The comments say how.`],
        ]}
      />
    </Panel>
  );
}

function Conferences({ memberId, records }: MemberProps): ReactElement {
  return (
    <Panel title="Conferences">
      <DataTable
        label="Conferences"
        rows={conferencesOf(records).reverse()}
        keyOf={({ id }) => id}
        isFaded={({ isCancelled }) => isCancelled}
        columns={[
          { heading: 'Asked for on', kind: 'tight', cell: ({ requested }) => formatDay(requested) },
          { heading: 'About', cell: ({ notice }) => `${notice.form}, ${formatDay(notice.date)}` },
          { heading: 'Status', cell: conferenceInWords },
          {
            heading: 'Actions',
            kind: 'actions',
            cell: ({ id }) => (
              <FormButton memberId={memberId} form="schedule-conference" recordId={id} {...ROW_BUTTON}>
                Change
              </FormButton>
            ),
          },
        ]}
      />
    </Panel>
  );
}

export function AppealsTab(props: MemberProps): ReactElement {
  const { memberId, records } = props;
  const appeals = appealsOf(records).reverse();
  const hasNotice = appealableNotices(records).length > 0;
  const starts = hasNotice && (
    <Group gap="xs">
      <FormButton memberId={memberId} form="appeal" />
      <FormButton memberId={memberId} form="conference" />
    </Group>
  );
  return (
    <Stack gap="sm">
      {appeals.length === 0 && (
        <Panel title="Appeals">
          <Empty action={starts}>
            {hasNotice
              ? 'No appeal is on file. Record one when the Appeals Division tells you of it.'
              : 'The member has had no notice yet, so there is nothing to appeal.'}
          </Empty>
        </Panel>
      )}
      {appeals.map((appeal) => (
        <AppealPanel key={appeal.id} {...props} appeal={appeal} />
      ))}
      {conferencesOf(records).length > 0 && <Conferences {...props} />}
      {appeals.length > 0 && starts}
    </Stack>
  );
}

/** Whoever opens the member should know of an appeal before changing anything. */
export function PendingAppeals({ memberId, records }: MemberProps): ReactElement {
  return (
    <>
      {appealsOf(records)
        .filter(isPending)
        .map(({ id, notice, continued }) => (
          <Callout key={id} tone="plain">
            <TextLink to={memberPath(memberId, 'appeals')}>An appeal is pending</TextLink> against{' '}
            {noticeInWords(notice)}.{continued && ` Meanwhile ${keptBy(notice)} continues.`}
          </Callout>
        ))}
    </>
  );
}
