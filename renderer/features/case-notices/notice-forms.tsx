import { List, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import {
  ADDITION_LIMIT,
  caseNotice,
  editNotice,
  editsOf,
  holdNotice,
  markWrittenByHand,
  maySend,
  pendingNotices,
} from '@shared/features/case-notices';
import { actionKind, type CaseAction } from '@shared/features/cases';
import { formatFor, getMember } from '@shared/features/members';
import { workerKind } from '@shared/kernel/office';
import { inOneText } from '@shared/kernel/refusal';
import type { ComponentProps, ReactElement } from 'react';
import {
  ChecksField,
  ChoiceField,
  CommandForm,
  DateField,
  LongTextField,
  TextField,
} from '../../components/form';
import { casePath, type MemberProps } from '../../components/screens';
import { useSession, useToday } from '../../components/session';
import { WhatWillHappen } from '../../components/what-will-happen';
import { LetterPreview } from '../letters';

export const TAB = 'notices';

/** A notice has no record until it is issued, so its forms are opened with the ids of its decisions. */
export const idsIn = (recordId = ''): string[] => recordId.split(',');

const decisionsOf = ({ records, recordId }: MemberProps): CaseAction[] =>
  idsIn(recordId).map((id) => records.get(actionKind, id));

const Abouts = ({ decisions }: { decisions: CaseAction[] }): ReactElement => (
  <List size="sm">
    {decisions.map(({ id, about }) => (
      <List.Item key={id}>{about}</List.Item>
    ))}
  </List>
);

type Props<Result> = MemberProps &
  Omit<ComponentProps<typeof CommandForm<Result>>, 'back' | 'initial'> & { initial?: object };

function NoticeForm<Result>({ memberId, recordId, initial, ...form }: Props<Result>): ReactElement {
  const values = { ...initial, memberId, actionIds: idsIn(recordId) };
  return <CommandForm {...form} initial={values} back={casePath(memberId, TAB)} />;
}

export function HoldForm(props: MemberProps): ReactElement {
  return (
    <NoticeForm
      {...props}
      title="Hold the notice"
      lead="A held decision stays in force, and no notice tells of it until the hold is lifted."
      command={holdNotice}
      submitLabel="Hold it"
      aside={(outcome) => (
        <WhatWillHappen outcome={outcome}>
          {({ result }) => (
            <>
              <Text size="sm">This is held, with any later decision on the same coverage:</Text>
              <Abouts decisions={result.decisions} />
              <Text size="sm">
                The case's other notices go ahead. You have a task until the hold is lifted.
              </Text>
            </>
          )}
        </WhatWillHappen>
      )}
    >
      <ChecksField
        name="actionIds"
        label="Decisions to hold"
        choices={decisionsOf(props).map(({ id, about }) => ({ value: id, label: about }))}
      />
      <TextField name="reason" label="Why it must wait" hint="This is not printed." startsHere />
    </NoticeForm>
  );
}

const PAUSE_MS = 400;

/** Drawing the pages is slow, so it waits for a pause in the typing. */
function Pages({ memberId: subject, records, dueKey: key }: MemberProps & { dueKey: string }): ReactElement {
  const [{ store }, [settled]] = [useSession(), useDebouncedValue(records, PAUSE_MS)];
  const written = store.preview(caseNotice.preview, { subject, key }, settled);
  if (!written.ok) return <Text size="sm">{inOneText(written.refusals)}</Text>;
  return <LetterPreview subject={subject} letters={written.result} />;
}

export function EditForm(props: MemberProps): ReactElement {
  const { memberId, records, recordId } = props;
  const actionIds = idsIn(recordId);
  const notice = pendingNotices(records).find(({ decisions }) =>
    decisions.some(({ id }) => actionIds.includes(id)),
  );
  const member = getMember(records);
  const language = formatFor(member).language === 'en' ? '' : ` The member reads ${member.language}.`;
  return (
    <NoticeForm
      {...props}
      title="Edit the notice"
      lead="The rest of its words and figures follow from the case. These edits stay if the case changes before it is issued."
      command={editNotice}
      initial={editsOf(decisionsOf(props), records)}
      aside={(outcome) => (
        <WhatWillHappen outcome={outcome}>
          {({ after }) => <Pages memberId={memberId} records={after} dueKey={notice?.key ?? ''} />}
        </WhatWillHappen>
      )}
    >
      <ChoiceField
        name="senderId"
        label="Sender"
        hint="The worker whom the notice names, with their phone number."
        none="The usual worker"
        choices={records
          .all(workerKind)
          .filter(maySend)
          .map(({ id, name }) => ({ value: id, label: name }))}
      />
      <LongTextField
        name="addition"
        label="Added paragraph"
        hint={`Up to ${ADDITION_LIMIT.toLocaleString('en-US')} characters, printed as typed on the household's copies.${language}`}
        startsHere
      />
    </NoticeForm>
  );
}

export function ByHandForm(props: MemberProps): ReactElement {
  return (
    <NoticeForm
      {...props}
      title="Record a notice written by hand"
      lead="These decisions then count as told. A notice that refuses, ends or lessens something must give the reason, the rule and the right to appeal."
      command={markWrittenByHand}
      initial={{ mailed: useToday() }}
      submitLabel="Record it"
    >
      <Abouts decisions={decisionsOf(props)} />
      <DateField name="mailed" label="Mailed on" kind="past" />
      <TextField name="comment" label="Where its copy is kept" startsHere />
    </NoticeForm>
  );
}
