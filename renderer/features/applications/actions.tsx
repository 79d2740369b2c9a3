import { Button, Menu } from '@mantine/core';
import {
  applicationRules,
  findDelayNoticeDay,
  isApprovedWithBenefit,
  isPending,
  needsProof,
} from '@shared/features/applications';
import { may } from '@shared/kernel/roles';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { FormButton } from '../../components/links';
import { type MemberForm, memberFormPath } from '../../components/screens';
import { useSession, useToday, useWorker } from '../../components/session';
import type { ApplicationProps } from './frame';

function useFittingForms({ records, application }: ApplicationProps): MemberForm[] {
  const worker = useWorker();
  return useSession().screens.memberForms.filter(
    ({ permission, fits }) => may(worker, permission) && (fits?.(records, application.id) ?? true),
  );
}

/** The forms by which other features carry an application on, such as a spenddown or a first cash benefit. */
export function OtherWays(props: ApplicationProps): ReactElement[] {
  return useFittingForms(props)
    .filter(({ isForApplication }) => isForApplication)
    .map(({ path }) => (
      <FormButton key={path} memberId={props.memberId} form={path} recordId={props.application.id} />
    ));
}

const ALL = [
  'update-application',
  'checklist',
  'interview',
  'medical-review',
  'review-application',
  'delay-notice',
  'deny-application',
  'withdraw-application',
  'void-application',
  'apply-for-food',
  'reopen-application',
];

/** The next steps stand out, and the rest are in a menu. */
export function ApplicationActions(props: ApplicationProps): ReactElement {
  const [{ memberId, records, application }, today] = [props, useToday()];
  const { id, program, status, source, interview } = application;
  const fitting = useFittingForms(props);
  const needsInterview =
    !interview && source === 'in-person' && applicationRules(program, today).interviewFor.length > 0;
  const isOwedNotice = (findDelayNoticeDay(application, records) ?? '~') <= today;
  const next = {
    'update-application': status === 'draft',
    'withdraw-application': status === 'draft',
    checklist: isPending(application) && needsProof(application),
    interview: needsInterview,
    'deny-application': true,
    'apply-for-food': true,
  } as Record<string, boolean>;
  const forms = ALL.filter((path) => path !== 'delay-notice' || isOwedNotice).flatMap(
    (path) => fitting.find((each) => each.path === path) ?? [],
  );
  const rest = forms.filter(({ path }) => !next[path]);
  const about = { memberId, recordId: id };
  return (
    <>
      {isPending(application) && !isApprovedWithBenefit(program) && (
        <FormButton {...about} form="approve-application" variant="filled" />
      )}
      <OtherWays {...props} />
      {forms.map(({ path }) => next[path] && <FormButton key={path} {...about} form={path} />)}
      {rest.length > 0 && (
        <Menu>
          <Menu.Target>
            <Button variant="default" size="xs" rightSection={<IconChevronDown size={14} />}>
              More
            </Button>
          </Menu.Target>
          <Menu.Dropdown>
            {rest.map(({ path, label }) => (
              <Menu.Item key={path} component={Link} to={memberFormPath(memberId, path, id)}>
                {label}
              </Menu.Item>
            ))}
          </Menu.Dropdown>
        </Menu>
      )}
    </>
  );
}
