import {
  ATTENDANCE,
  applicationRules,
  caretakersOn,
  type DatedApplication,
  DELAY_REASONS,
  keysOf,
  MEDICAL_FINDINGS,
  MEDICAL_STEPS,
  type MedicalStep,
  queueDelayNotice,
  recordInterview,
  recordMedicalReview,
  reviewApplication,
} from '@shared/features/applications';
import { getCase, type Person, personsOf } from '@shared/features/cases';
import type { ReactElement } from 'react';
import {
  CheckField,
  ChecksField,
  ChoiceField,
  choicesOf,
  DateField,
  Fold,
  LongTextField,
  OnlyIf,
  Row,
  TextField,
  useFormState,
  valueIn,
} from '../../components/form';
import { useToday } from '../../components/session';
import { PersonChooser } from '../cases';
import { type ApplicationProps, Frame } from './frame';

type Props = ApplicationProps<DatedApplication>;

function AttendanceFields({ caretakers }: { caretakers: readonly Person[] }): ReactElement {
  const { values } = useFormState();
  const isRepresented = caretakers.some(
    (_, place) => valueIn(values, `attendance.${place}.how`) === 'represented',
  );
  return (
    <>
      {caretakers.map(({ id, name, relationship }, place) => (
        <ChoiceField
          key={id}
          name={`attendance.${place}.how`}
          label={name}
          choices={choicesOf(ATTENDANCE).filter(
            ({ value }) => value !== 'not-parent' || relationship === 'spouse',
          )}
        />
      ))}
      <OnlyIf is={isRepresented} field="representative">
        <TextField name="representative" label="Representative who was interviewed, and signed" />
        <CheckField name="hasAuthority" label="The relative has signed an authority for them" />
      </OnlyIf>
    </>
  );
}

export function InterviewForm({ application, ...props }: Props): ReactElement {
  const [{ records }, { id, program, applied, interview }, today] = [props, application, useToday()];
  const caretakers = caretakersOn(records, interview?.day ?? today);
  const { topics } = applicationRules(program, applied);
  const attendance = caretakers.map(({ id: personId }) => ({
    personId,
    how: interview?.attendance.find((each) => each.personId === personId)?.how ?? 'seen',
  }));
  return (
    <Frame
      {...props}
      title="Interview"
      lead="Everyone who is interviewed signs. The interview never moves the application date."
      command={recordInterview}
      initial={{
        day: today,
        ...interview,
        applicationId: id,
        attendance,
        hasAuthority: Boolean(interview?.representative),
        payeeId: caretakers.length > 1 ? getCase(records).payeeId : null,
      }}
    >
      <DateField name="day" label="Interviewed on" kind="past" />
      <AttendanceFields caretakers={caretakers} />
      {caretakers.length > 1 && <PersonChooser name="payeeId" label="Payee" records={records} />}
      {topics.length > 0 && (
        <ChecksField
          name="topics"
          label="Explained"
          choices={topics.map((each) => ({ value: each.id, label: each.label }))}
        />
      )}
      <Fold title="The relative has a legal committee" fields={['committee']}>
        <TextField name="committee" label="Committee who was interviewed, and signed" />
      </Fold>
    </Frame>
  );
}

export const ReviewForm = ({ application, ...props }: Props): ReactElement => (
  <Frame
    {...props}
    title="Why it is still pending"
    lead="No reason moves the due date, and lateness is never a ground for denial."
    command={reviewApplication}
    initial={{ applicationId: application.id, day: useToday() }}
  >
    <Row>
      <ChoiceField name="reason" label="Reason" choices={choicesOf(DELAY_REASONS)} />
      <DateField name="day" label="Reviewed on" kind="past" />
    </Row>
    <LongTextField name="comment" label="What is awaited, and what you did" />
  </Frame>
);

export const DelayNoticeForm = ({ application, ...props }: Props): ReactElement => (
  <Frame
    {...props}
    title="Send the delay notice"
    lead="It lists what is still missing, and goes out whether or not the delay is excused."
    submitLabel="Queue the notice"
    command={queueDelayNotice}
    initial={{ applicationId: application.id }}
  />
);

const stepFields = (steps: MedicalStep[]): ReactElement[] =>
  steps.map((step) => <DateField key={step} name={step} label={MEDICAL_STEPS[step]} kind="past" />);

export function MedicalReviewForm({ application, ...props }: Props): ReactElement {
  const { id, personIds, medicalReview } = application;
  const [among, steps] = [
    personsOf(props.records).filter((each) => personIds.includes(each.id)),
    keysOf(MEDICAL_STEPS),
  ];
  return (
    <Frame
      {...props}
      title="Medical review"
      lead="Enter each date as it comes. A finding of disability counts as its proof."
      command={recordMedicalReview}
      initial={{
        ...medicalReview,
        applicationId: id,
        personId: among.length === 1 ? personIds[0] : undefined,
      }}
    >
      {among.length > 1 && (
        <PersonChooser name="personId" label="Whose disability" records={props.records} among={among} />
      )}
      <Row>{stepFields(steps.slice(0, 3))}</Row>
      <Row>{stepFields(steps.slice(3, 6))}</Row>
      <Row>
        {stepFields(steps.slice(6))}
        <ChoiceField name="finding" label="Finding" none="None yet" choices={choicesOf(MEDICAL_FINDINGS)} />
      </Row>
    </Frame>
  );
}
