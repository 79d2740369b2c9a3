import { List } from '@mantine/core';
import { type Application, applicationKind, applicationsOf } from '@shared/features/applications';
import { commentKind } from '@shared/features/members';
import type { Records } from '@shared/kernel/records';
import { type ReactElement, useState } from 'react';
import { type FrameProps, MemberCommandForm } from '../../components/member-command-form';
import { casePath, type MemberForm, type MemberProps } from '../../components/screens';
import { LettersFallingDue } from '../letters';

export const TAB = 'applications';

/** The comments that a command writes say all that it does, so they are its preview too. */
function Consequences({ before, after }: { before: Records; after: Records }): ReactElement {
  const comments = after.all(commentKind).filter(({ id }) => !before.findStored(id));
  return (
    <>
      {comments.length > 0 && (
        <List size="sm" spacing={4}>
          {comments.map(({ id, text }) => (
            <List.Item key={id}>{text}</List.Item>
          ))}
        </List>
      )}
      <LettersFallingDue before={before} after={after} />
    </>
  );
}

export const Frame = (props: FrameProps): ReactElement => (
  <MemberCommandForm
    {...props}
    back={casePath(props.memberId, TAB)}
    preview={({ after }) => <Consequences before={props.records} after={after} />}
  />
);

export type ApplicationProps<Shape extends Application = Application> = MemberProps & { application: Shape };

type Test = (application: Application, records: Records) => boolean;

/** A form about one application. Opened from a task, it has no `recordId`, and takes the first that `isFirst`. */
export function aboutApplication<Shape extends Application>(
  View: (props: ApplicationProps<Shape>) => ReactElement,
  isFitting: Test,
  isFirst: Test = isFitting,
): Pick<MemberForm, 'Form' | 'fits'> {
  const find = (records: Records, recordId?: string): Application | undefined =>
    applicationsOf(records).find((each) =>
      recordId ? each.id === recordId && isFitting(each, records) : isFirst(each, records),
    );
  function Form(props: MemberProps): ReactElement {
    // Chosen once, since saving the form makes it fit no longer.
    const [id] = useState(() => find(props.records, props.recordId)?.id ?? '');
    return <View {...props} application={props.records.get(applicationKind, id) as Shape} />;
  }
  return { Form, fits: (records, recordId) => find(records, recordId) !== undefined };
}
