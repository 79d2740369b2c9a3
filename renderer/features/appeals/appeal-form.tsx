import { type Appeal, appealableNotices, appealsOf, noticeInWords } from '@shared/features/appeals';
import type { Effects } from '@shared/features/patient-pay';
import { formatDay } from '@shared/kernel/calendar';
import type { Records } from '@shared/kernel/records';
import { type ComponentType, type ReactElement, useState } from 'react';
import { FindingCallout } from '../../components/findings';
import { ChoiceField } from '../../components/form';
import { type FrameProps, MemberCommandForm } from '../../components/member-command-form';
import { type MemberForm, type MemberProps, memberPath } from '../../components/screens';

/** For a step that changes no amount. One that can takes `PayForm`. */
export const AppealForm = (props: FrameProps<Effects>): ReactElement => (
  <MemberCommandForm
    {...props}
    back={memberPath(props.memberId, 'appeals')}
    preview={({ result }) =>
      result.notes.map((note) => <FindingCallout key={note.message} finding={note} tone="plain" />)
    }
  />
);

export function NoticeField({ records }: { records: Records }): ReactElement {
  const choices = appealableNotices(records).map(({ id, date, form, about }) => ({
    value: id,
    label: `${formatDay(date)}, ${form}. ${about}`,
  }));
  return <ChoiceField name="letterId" label="Notice" choices={choices} />;
}

export type AppealProps = MemberProps & { appeal: Appeal };

export const leadFor = ({ notice }: Appeal): string => `The appeal of ${noticeInWords(notice)}.`;

/** A form about one appeal. A task's button names none, and gets the oldest to which the form applies. */
export function aboutAppeal(
  View: ComponentType<AppealProps>,
  applies: (appeal: Appeal, records: Records) => boolean,
): Pick<MemberForm, 'Form' | 'fits'> {
  const find = (records: Records, recordId: string | undefined): Appeal | undefined =>
    appealsOf(records).find((each) => each.id === (recordId ?? each.id) && applies(each, records));
  return {
    fits: (records, recordId) => find(records, recordId) !== undefined,
    Form(props) {
      // Found once, since saving ends what made the form apply.
      const [appeal] = useState(() => find(props.records, props.recordId));
      return appeal && <View {...props} appeal={appeal} />;
    },
  };
}
