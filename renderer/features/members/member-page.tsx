import { Stack } from '@mantine/core';
import { findMember, findWhyReadOnly, viewMember } from '@shared/features/members';
import type { Summary } from '@shared/kernel/digest';
import { type ReactElement, useEffect, useMemo } from 'react';
import { useParams } from 'react-router';
import { LinkButton } from '../../components/links';
import { Empty, Page } from '../../components/page';
import { Redirect } from '../../components/redirect';
import { type MemberProps, memberPath, type Screens } from '../../components/screens';
import { SessionContext, useSession, useSnapshot } from '../../components/session';
import { TabLinks } from '../../components/tab-links';
import { useRecords } from '../../components/use-loaded';
import { useRun } from '../../components/use-run';
import { Banner } from './banner';
import { MemberFormPage } from './member-form-page';
import { MemberTasks } from './member-tasks';
import { Timeline } from './timeline';

export function MemberPage(): ReactElement | null {
  const { memberId = '', '*': rest = '' } = useParams();
  const session = useSession();
  const summary = useSnapshot().summaries.get(memberId);
  const [records, run] = [useRecords(memberId), useRun()];
  // Letters can be on file for a member whose adding was set aside.
  const isOnFile = summary !== undefined && (records === undefined || findMember(records) !== undefined);
  const isOpen = isOnFile && records !== undefined;
  useEffect(() => {
    if (isOpen) void run(viewMember, { memberId });
  }, [run, memberId, isOpen]);
  // Every button and menu finds its form in the session, so none is offered that could not be saved.
  const isReadOnly = records !== undefined && findWhyReadOnly(records) !== undefined;
  const narrowed = useMemo(() => {
    const memberForms = session.screens.memberForms.filter((form) => !isReadOnly || form.isForReadOnly);
    return { ...session, screens: { ...session.screens, memberForms } };
  }, [session, isReadOnly]);

  if (!isOnFile) {
    return (
      <Page title="Member not found">
        <Empty action={<LinkButton to="/members">Go to Members</LinkButton>}>
          This member is not on this workstation. A member who was transferred is now with the new office,
          along with the whole history. One whose adding was set aside is among the conflicts, under Sync.
        </Empty>
      </Page>
    );
  }
  if (!records) return null;
  return (
    <SessionContext value={narrowed}>
      <MemberView memberId={memberId} records={records} summary={summary} rest={rest} />
    </SessionContext>
  );
}

/** A member's banner, over either a tab or a form. `rest` is the address after the member's id. */
function MemberView({
  summary,
  rest,
  ...props
}: MemberProps & { summary: Summary; rest: string }): ReactElement {
  const { screens } = useSession();
  const { memberId, records } = props;
  const [first, formPath, recordId] = rest.split('/');
  const form = first === 'do' ? screens.memberForms.find(({ path }) => path === formPath) : undefined;
  if (form) {
    return (
      <Stack gap="sm">
        <Banner {...props} summary={summary} isBrief />
        <MemberFormPage form={form} key={`${memberId}/${rest}`} {...props} recordId={recordId} />
      </Stack>
    );
  }
  const tab = screens.memberTabs.find(({ path }) => path === first);
  if (!tab) return <Redirect to={memberPath(memberId)} />;
  const shown = (parts: Screens['memberPrompts']): ReactElement[] =>
    [...parts.entries()].map(([place, Part]) => <Part key={place} {...props} />);
  return (
    <Stack gap="sm" key={memberId}>
      <Banner {...props} summary={summary}>
        <Timeline records={records} />
      </Banner>
      <TabLinks
        label="Parts of the member's record"
        tabs={screens.memberTabs
          .filter((each) => each === tab || (each.isShown?.(records) ?? true))
          .map(({ path, label }) => ({ to: memberPath(memberId, path), label }))}
      />
      <Stack component="section" aria-label="To do for this member" gap={6} data-next-steps>
        {shown(screens.memberAlerts)}
        <MemberTasks {...props} summary={summary} />
        {shown(screens.memberPrompts)}
      </Stack>
      <tab.View {...props} />
    </Stack>
  );
}
