import { List, Text } from '@mantine/core';
import {
  ASSESSMENT_STATUSES,
  type Assessment,
  addAssessment,
  assessmentKind,
  correctAssessment,
  FORMS,
  Form,
  headerOf,
  PARTIES,
  pendedAssessments,
  sectionsOf,
} from '@shared/features/assessments';
import type { Outcome } from '@shared/kernel/command';
import { isPlainObject } from '@shared/kernel/paths';
import { plural } from '@shared/kernel/text';
import { type ReactElement, useState } from 'react';
import {
  CheckField,
  ChoiceField,
  CommandForm,
  choicesOf,
  DateField,
  editedFields,
  Row,
  SearchField,
  Section,
  useFormState,
  type Values,
} from '../../components/form';
import { Panel } from '../../components/page';
import { type MemberProps, memberPath } from '../../components/screens';
import { useReference } from '../../components/session';
import { Callout } from '../../components/tone';
import { ProviderField, providerChoices } from '../providers';
import { AnswerField, ItemFields } from './item-fields';

/** A blank form has dozens of faults, and the first few say where the worker is. */
const MOST_LISTED = 12;

function Verdict({ outcome }: { outcome: Outcome<Assessment> }): ReactElement {
  if (!outcome.ok) {
    return (
      <Panel title="When you save">
        <Text size="sm">
          With a date and a source, the assessment can be saved. Anything else that is missing pends it.
        </Text>
      </Panel>
    );
  }
  const { faults, status, screenerId } = outcome.result;
  return (
    <Panel title="When you save">
      <Callout tone={faults.length > 0 ? 'caution' : 'good'}>
        The assessment is {ASSESSMENT_STATUSES[status].toLowerCase()}.{' '}
        {faults.length === 0
          ? 'It adds no level of care by itself.'
          : screenerId && 'Its screener gets a letter with these errors.'}
      </Callout>
      {faults.length > 0 && (
        <List type="ordered" size="sm" spacing={2} listStyleType="decimal">
          {faults.slice(0, MOST_LISTED).map(({ item, message }) => (
            <List.Item key={item}>{message}</List.Item>
          ))}
        </List>
      )}
      {faults.length > MOST_LISTED && (
        <Text size="sm">And {plural(faults.length - MOST_LISTED, 'other')}.</Text>
      )}
    </Panel>
  );
}

function AssessmentFields({ faulty = [], isNew }: { faulty?: string[]; isNew?: boolean }): ReactElement {
  const form = Form.catch('short').parse(useFormState().values.form);
  const choices = providerChoices(useReference());
  return (
    <>
      <Row>
        <DateField name="date" label="Assessment date" kind="past" />
        <AnswerField name="source" label="Source" list="source" share={1.8} />
        <ChoiceField name="form" label="Form" choices={choicesOf(FORMS)} />
      </Row>
      <Row>
        <ProviderField name="screenerId" label={PARTIES.screenerId} />
        <SearchField
          name="secondScreenerId"
          label={`${PARTIES.secondScreenerId} (optional)`}
          choices={choices}
        />
      </Row>
      <Row>
        <SearchField
          name="levelTwoScreenerId"
          label={`${PARTIES.levelTwoScreenerId} (if any)`}
          choices={choices}
        />
        <SearchField name="providerId" label={`${PARTIES.providerId} (optional)`} choices={choices} />
      </Row>
      {sectionsOf(form).map((section) => (
        <ItemFields key={section.title} section={section} faulty={faulty} />
      ))}
      <Section title="Decision">
        <Row>
          <ChoiceField
            name="decision"
            label="If nothing is missing or invalid"
            choices={choicesOf({ approved: 'Approve', denied: 'Deny' })}
          />
        </Row>
        {isNew && <CheckField name="isActive" label="The assessment is active" />}
      </Section>
    </>
  );
}

export function AddAssessmentForm({ memberId, records }: MemberProps): ReactElement {
  return (
    <CommandForm
      title="Add an assessment"
      lead="Enter what the screener wrote. In a list, typing an answer's code picks it."
      command={addAssessment}
      records={records}
      initial={{ memberId, form: 'short', decision: 'approved', isActive: true, answers: {} }}
      back={memberPath(memberId, 'assessments')}
      aside={(outcome) => <Verdict outcome={outcome} />}
    >
      <AssessmentFields isNew />
    </CommandForm>
  );
}

const answersIn = ({ answers }: Values): Values => (isPlainObject(answers) ? answers : {});

/** Only what the worker changed, so that saving cannot undo someone else's correction. */
function correctionIn(values: Values, initial: Values): Values {
  const answers = answersIn(values);
  return {
    ...values,
    fields: editedFields(values, initial).filter((field) => field !== 'answers' && field !== 'decision'),
    answers: Object.fromEntries(
      editedFields(answers, answersIn(initial)).map((key) => [key, answers[key] ?? null]),
    ),
  };
}

export function CorrectAssessmentForm({ memberId, records, recordId }: MemberProps): ReactElement {
  const [assessment] = useState(() =>
    records.get(assessmentKind, recordId ?? pendedAssessments(records)[0]?.id ?? ''),
  );
  const { id, controlNumber, status, faults, answers } = assessment;
  return (
    <CommandForm
      title={`Correct assessment ${controlNumber}`}
      lead={faults.length > 0 && 'The items marked ** are the ones that pended it.'}
      command={correctAssessment}
      records={records}
      initial={{
        ...headerOf(assessment),
        memberId,
        id,
        answers,
        decision: status === 'denied' ? 'denied' : 'approved',
      }}
      toInput={correctionIn}
      back={memberPath(memberId, 'assessments')}
      aside={(outcome) => <Verdict outcome={outcome} />}
    >
      <AssessmentFields faulty={faults.map(({ item }) => item)} />
    </CommandForm>
  );
}
