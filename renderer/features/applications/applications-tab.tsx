import { Group } from '@mantine/core';
import { catalog } from '@shared/features';
import {
  applicationKind,
  applicationsOf,
  isUndecided,
  verificationKind,
  verificationsOf,
} from '@shared/features/applications';
import type { ReactElement } from 'react';
import { FormButton } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import type { MemberProps } from '../../components/screens';
import { ApplicationPanel } from './application-panel';
import { ProofsTable } from './proofs-table';
import { RedeterminationPanel } from './redetermination';

/** The checklists of changes and redeterminations, while anything on them is missing. */
function OtherChecklists({ memberId, records }: MemberProps): ReactElement[] {
  const ownerIds = records
    .all(verificationKind)
    .filter(
      ({ ownerId, status }) =>
        !records.find(applicationKind, ownerId) && ['requested', 'not-provided'].includes(status),
    )
    .map(({ ownerId }) => ownerId);
  return [...new Set(ownerIds)].map((ownerId) => {
    const owner = records.findStored(ownerId);
    const title = `Proofs for: ${(owner && catalog.kinds.get(owner.kind)?.describe(owner.data, records)) ?? 'the case'}`;
    return (
      <Panel
        key={ownerId}
        title={title}
        actions={<FormButton memberId={memberId} form="checklist" recordId={ownerId} />}
      >
        <ProofsTable label={title} rows={verificationsOf(ownerId, records)} records={records} />
      </Panel>
    );
  });
}

export function ApplicationsTab(props: MemberProps): ReactElement {
  const all = applicationsOf(props.records).reverse();
  const panels = (isOpen: boolean): ReactElement[] =>
    all
      .filter((each) => isUndecided(each) === isOpen)
      .map((each) => <ApplicationPanel key={each.id} {...props} application={each} />);
  const take = (
    <FormButton memberId={props.memberId} form="apply">
      Take an application
    </FormButton>
  );
  return (
    <>
      {panels(true)}
      <OtherChecklists {...props} />
      <RedeterminationPanel {...props} />
      {panels(false)}
      {all.length > 0 ? (
        <Group>{take}</Group>
      ) : (
        <Panel title="Applications">
          <Empty action={take}>No application is on file.</Empty>
        </Panel>
      )}
    </>
  );
}
