// The forms about one line of the ledger.
import { Text } from '@mantine/core';
import {
  cancelDeposit,
  entryKind,
  FITS,
  findOriginal,
  findWhyNotVoidable,
  type Issuance,
  issuanceKind,
  issuancesOf,
  ORIGINALS,
  reissue,
  replaceDeposit,
  reportLostCheck,
  returnDeposit,
  stopCheck,
  voidLine,
} from '@shared/features/cash';
import { addDays, dayInWords } from '@shared/kernel/calendar';
import { formName } from '@shared/kernel/forms';
import type { Records } from '@shared/kernel/records';
import { type ReactElement, type ReactNode, useState } from 'react';
import {
  CheckField,
  ChoiceField,
  choicesOf,
  DateField,
  OnlyIf,
  Row,
  TextField,
  useFormState,
  type Values,
} from '../../components/form';
import type { MemberProps } from '../../components/screens';
import { useStandards, useToday } from '../../components/session';
import { type CashForm, type CashFrameProps, Frame } from './frame';

/** Each form's name, and the step that a payment must be at for it. */
const STEPS = {
  'deposit-failed': { label: 'The deposit failed', fit: 'deposit' },
  'deposit-not-credited': { label: 'The bank never credited it', fit: 'deposit' },
  'check-lost': { label: 'The check is lost', fit: 'check' },
  'stop-check': { label: 'Take the affidavit', fit: 'lost' },
  reissue: { label: 'Reissue it', fit: 'unpaid' },
  'cancel-deposit': { label: 'The client cannot be reached', fit: 'returned' },
  'check-found': { label: 'The check turned up', fit: 'missing' },
} as const;
type Step = keyof typeof STEPS;

/** A task's button names no payment, and means the first that is at this step. */
const findFitting = (step: Step, records: Records, recordId: string | undefined): Issuance | undefined =>
  issuancesOf(records).find((each) => each.id === (recordId ?? each.id) && FITS[STEPS[step].fit](each));

type StepProps<Result> = Omit<CashFrameProps<Result>, 'title' | 'initial' | 'children'> & {
  step: Step;
  initialOf?(issuance: Issuance): Values;
  children?(issuance: Issuance): ReactNode;
};

function StepForm<Result>({ step, initialOf, children, ...props }: StepProps<Result>): ReactElement | null {
  // Saving moves the payment on to its next step.
  const [issuance] = useState(() => findFitting(step, props.records, props.recordId));
  if (!issuance) return null;
  return (
    <Frame {...props} title={STEPS[step].label} initial={{ ...initialOf?.(issuance), id: issuance.id }}>
      <Text fw={700}>{issuanceKind.describe(issuance, props.records)}</Text>
      {children?.(issuance)}
    </Frame>
  );
}

const WARRANT = <TextField name="warrant" label="New warrant number (optional)" />;

function AffidavitFields(): ReactElement {
  const isMark = useFormState().values.isMark === true;
  return (
    <>
      <DateField
        name="signed"
        label={`${formName('lost-check-affidavit', useToday(), useStandards())} signed on`}
      />
      <CheckField name="isMark" label="Signed with an X" />
      <Row>
        <OnlyIf is={isMark} field="firstWitness">
          <TextField name="firstWitness" label="First witness" />
        </OnlyIf>
        <OnlyIf is={isMark} field="secondWitness">
          <TextField name="secondWitness" label="Second witness" />
        </OnlyIf>
      </Row>
    </>
  );
}

const ReferralField = (): ReactNode => (
  <OnlyIf is={useFormState().values.original === 'admitted'} field="referred">
    <DateField name="referred" label="Referred to fraud management on" />
  </OnlyIf>
);

const WaitNote = ({ issuance }: { issuance: Issuance }): ReactNode =>
  issuance.lostCheck && (
    <Text size="sm">
      The affidavit can be taken from {dayInWords(addDays(issuance.lostCheck.wait.due, 1))}.
    </Text>
  );

function VoidForm(props: MemberProps): ReactElement {
  const { records, recordId: id = '' } = props;
  const issuance = records.find(issuanceKind, id);
  return (
    <Frame
      {...props}
      title="Entered by mistake"
      lead="It stays in the history. Lines that the same notice tells of go with it."
      submitLabel="Void it"
      command={voidLine}
      initial={{ id }}
    >
      <Text fw={700}>
        {issuance
          ? issuanceKind.describe(issuance, records)
          : entryKind.describe(records.get(entryKind, id), records)}
      </Text>
      <TextField name="reason" label="What the mistake was" />
    </Frame>
  );
}

const FailedForm = (props: MemberProps): ReactElement => (
  <StepForm
    {...props}
    step="deposit-failed"
    command={returnDeposit}
    lead="This ends the enrollment. Reach the client, and then reissue the payment."
  />
);

const UncreditedForm = (props: MemberProps): ReactElement => (
  <StepForm
    {...props}
    step="deposit-not-credited"
    command={replaceDeposit}
    lead="It shows as made, and is not in the account. A check replaces it."
  >
    {() => WARRANT}
  </StepForm>
);

const LostForm = (props: MemberProps): ReactElement => (
  <StepForm
    {...props}
    step="check-lost"
    command={reportLostCheck}
    initialOf={({ warrant }) => ({ warrant })}
    working={(issuance: Issuance) => <WaitNote issuance={issuance} />}
  >
    {() => (
      <Row>
        <TextField name="warrant" label="Warrant number" />
        <DateField name="usual" label="It would usually have come on" />
      </Row>
    )}
  </StepForm>
);

const AffidavitForm = (props: MemberProps): ReactElement => (
  <StepForm
    {...props}
    step="stop-check"
    command={stopCheck}
    submitLabel="Stop payment"
    lead="The client signs the original and four copies in front of you, and must return the check if it turns up."
  >
    {() => <AffidavitFields />}
  </StepForm>
);

const ReissueForm = (props: MemberProps): ReactElement => (
  <StepForm {...props} step="reissue" command={reissue}>
    {({ status }) =>
      status === 'stopped' ? WARRANT : <TextField name="contact" label="What came of reaching the client" />
    }
  </StepForm>
);

const CancelForm = (props: MemberProps): ReactElement => (
  <StepForm
    {...props}
    step="cancel-deposit"
    command={cancelDeposit}
    lead="The payment is cancelled, and its month is not counted. Then close WV WORKS."
  >
    {() => <TextField name="attempts" label="How you tried" />}
  </StepForm>
);

const FoundForm = (props: MemberProps): ReactElement => (
  <StepForm {...props} step="check-found" command={findOriginal}>
    {() => (
      <>
        <ChoiceField name="original" label="What became of it" choices={choicesOf(ORIGINALS)} />
        <ReferralField />
      </>
    )}
  </StepForm>
);

const at = (path: Step): Omit<CashForm, 'Form'> => ({
  path,
  label: STEPS[path].label,
  fits: (records, recordId) => findFitting(path, records, recordId) !== undefined,
});

export const LINE_FORMS: CashForm[] = [
  { ...at('deposit-failed'), Form: FailedForm },
  { ...at('deposit-not-credited'), Form: UncreditedForm },
  { ...at('check-lost'), Form: LostForm },
  { ...at('stop-check'), Form: AffidavitForm, resolves: ['CW-60'] },
  { ...at('reissue'), Form: ReissueForm, resolves: ['CW-57', 'CW-60'] },
  { ...at('cancel-deposit'), Form: CancelForm },
  { ...at('check-found'), Form: FoundForm },
  {
    path: 'void-line',
    label: 'Entered by mistake',
    Form: VoidForm,
    fits(records, recordId = '') {
      const line = records.find(issuanceKind, recordId) ?? records.find(entryKind, recordId);
      return line !== undefined && !findWhyNotVoidable(line);
    },
  },
];
