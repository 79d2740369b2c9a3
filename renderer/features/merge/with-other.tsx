import { findMember } from '@shared/features/members';
import type { Records } from '@shared/kernel/records';
import type { ComponentType, ReactElement } from 'react';
import { LinkButton } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import { type MemberProps, memberPath } from '../../components/screens';
import { useRecords } from '../../components/use-loaded';

export type PairProps = MemberProps & { otherId: string; other: Records };

/** For a form about two members, whose address names the second. */
export function withOther(Form: ComponentType<PairProps>): ComponentType<MemberProps> {
  return function PairForm({ recordId: otherId = '', ...props }): ReactElement | null {
    const other = useRecords(otherId);
    if (!other) return null;
    if (findMember(other)) return <Form {...props} otherId={otherId} other={other} />;
    return (
      <Panel title="The other record is not here">
        <Empty action={<LinkButton to={memberPath(props.memberId)}>Back to the member</LinkButton>}>
          It may have been transferred to another office.
        </Empty>
      </Panel>
    );
  };
}
