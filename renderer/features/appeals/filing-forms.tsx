import {
  APPELLANTS,
  appealableNotices,
  awaitsScheduling,
  type Conference,
  conferencesOf,
  correctAppeal,
  fileAppeal,
  saveConference,
} from '@shared/features/appeals';
import { letterKind } from '@shared/features/letters';
import { appealDeadline } from '@shared/features/notices';
import { type Day, isDay } from '@shared/kernel/calendar';
import type { Records } from '@shared/kernel/records';
import { type ReactElement, useState } from 'react';
import {
  CheckField,
  ChoiceField,
  choicesOf,
  DateField,
  OnlyIf,
  Row,
  TextField,
  textOf,
  useFormState,
} from '../../components/form';
import type { MemberProps } from '../../components/screens';
import { useStandards, useToday } from '../../components/session';
import { AppealForm, type AppealProps, leadFor, NoticeField } from './appeal-form';

function FilingFields({ deadline }: { deadline: Day | undefined }): ReactElement {
  const filed = textOf(useFormState().values.filed);
  return (
    <>
      <Row>
        <ChoiceField name="appellant" label="Who appeals" choices={choicesOf(APPELLANTS)} />
        <DateField name="filed" label="Filed or postmarked on" />
      </Row>
      <OnlyIf is={isDay(filed) && filed > (deadline ?? filed)} field="goodCause">
        <TextField
          name="goodCause"
          label="Good cause for filing late"
          hint="Leave this empty until the Appeals Division has accepted one."
        />
      </OnlyIf>
    </>
  );
}

function NewFilingFields({ records }: { records: Records }): ReactElement {
  const [{ values }, standards] = [useFormState(), useStandards()];
  const letter = records.find(letterKind, textOf(values.letterId));
  return (
    <>
      <NoticeField records={records} />
      <FilingFields deadline={letter && appealDeadline(letter.date, standards)} />
    </>
  );
}

export function FileForm(props: MemberProps): ReactElement {
  const initial = {
    letterId: appealableNotices(props.records)[0]?.id,
    appellant: 'member',
    filed: useToday(),
  };
  return (
    <AppealForm {...props} title="Appealed" command={fileAppeal} initial={initial}>
      <NewFilingFields records={props.records} />
    </AppealForm>
  );
}

export function CorrectForm({ appeal, ...props }: AppealProps): ReactElement {
  const { id: appealId, appellant, filed, goodCause, notice } = appeal;
  return (
    <AppealForm
      {...props}
      title="Correct the appeal"
      lead={leadFor(appeal)}
      command={correctAppeal}
      initial={{ appealId, appellant, filed, goodCause }}
    >
      <FilingFields deadline={notice.deadline} />
    </AppealForm>
  );
}

const ConferenceFields = ({ records }: { records: Records }): ReactElement => (
  <>
    <NoticeField records={records} />
    <Row>
      <DateField name="requested" label="Asked for on" />
      <DateField name="scheduled" label="Set for" hint="Leave this empty until a day is agreed." />
    </Row>
  </>
);

export function RequestConferenceForm(props: MemberProps): ReactElement {
  return (
    <AppealForm
      {...props}
      title="Asked for a conference"
      lead="A meeting with the office about a notice. It needs no appeal, and does not replace one."
      command={saveConference}
      initial={{ letterId: appealableNotices(props.records)[0]?.id, requested: useToday() }}
    >
      <ConferenceFields records={props.records} />
    </AppealForm>
  );
}

/** A task's button names no conference, and gets the first that has no day. */
export const findConference = (records: Records, recordId: string | undefined): Conference | undefined =>
  conferencesOf(records).find((each) => (recordId ? each.id === recordId : awaitsScheduling(each)));

export function ScheduleConferenceForm(props: MemberProps): ReactElement | null {
  const [conference] = useState(() => findConference(props.records, props.recordId));
  if (!conference) return null;
  const { id: conferenceId, notice, requested, scheduled, isCancelled } = conference;
  return (
    <AppealForm
      {...props}
      title="Schedule the conference"
      command={saveConference}
      initial={{ conferenceId, letterId: notice.letterId, requested, scheduled, isCancelled }}
    >
      <ConferenceFields records={props.records} />
      <CheckField name="isCancelled" label="It is cancelled, or was entered by mistake" />
    </AppealForm>
  );
}
