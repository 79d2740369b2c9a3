import { type ReactElement, useState } from 'react';
import { LinkButton } from '../../components/links';
import { Empty, Panel } from '../../components/page';
import { type MemberForm, type MemberProps, memberPath } from '../../components/screens';

/** An address can outlive its record, through the back button or an unfinished form. */
export function MemberFormPage({
  form: { Form, fits },
  ...props
}: MemberProps & { form: MemberForm }): ReactElement {
  // Judged once, since saving the form can itself void the record.
  const [isFitting] = useState(() => fits?.(props.records, props.recordId) ?? true);
  if (isFitting) return <Form {...props} />;
  return (
    <Panel title="This form no longer applies">
      <Empty action={<LinkButton to={memberPath(props.memberId)}>Back to the member</LinkButton>}>
        The entry that it was about has changed, or has been voided.
      </Empty>
    </Panel>
  );
}
