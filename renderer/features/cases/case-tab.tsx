import { Button, Stack } from '@mantine/core';
import { findCase, openCase } from '@shared/features/cases';
import { findWhyReadOnly } from '@shared/features/members';
import type { ReactElement } from 'react';
import { useParams } from 'react-router';
import { Empty, Panel } from '../../components/page';
import { Redirect } from '../../components/redirect';
import { casePath, type MemberProps } from '../../components/screens';
import { useMay, useSession } from '../../components/session';
import { TabLinks } from '../../components/tab-links';
import { useRun } from '../../components/use-run';
import { DomesticViolenceWarning } from '../members';

function NoCase({ memberId, records }: MemberProps): ReactElement {
  const [run, mayOpen] = [useRun(), useMay('cases.write') && !findWhyReadOnly(records)];
  return (
    <Panel title="Case">
      <Empty action={mayOpen && <Button onClick={() => run(openCase, { memberId })}>Open a case</Button>}>
        No case has this member's name. A case holds a household's applications, coverage and changes.
      </Empty>
    </Panel>
  );
}

export function CaseTab(props: MemberProps): ReactElement {
  const { memberId, records } = props;
  const [{ caseTabs }, wanted] = [useSession().screens, useParams()['*']?.split('/')[1]];
  if (!findCase(records)) return <NoCase {...props} />;
  const tab = caseTabs.find(({ path }) => path === wanted);
  if (!tab) return <Redirect to={casePath(memberId)} />;
  const shown = caseTabs.filter((each) => each === tab || (each.isShown?.(records) ?? true));
  return (
    <Stack gap="sm">
      <TabLinks
        label="Parts of the case"
        tabs={shown.map(({ path, label }) => ({ to: casePath(memberId, path), label }))}
      />
      {findCase(records)?.hasDomesticViolence && <DomesticViolenceWarning />}
      <tab.View {...props} />
    </Stack>
  );
}
