import { Text } from '@mantine/core';
import {
  addPerson,
  choosePayee,
  correctPerson,
  flagDomesticViolence,
  getCase,
  householdOn,
  personKind,
  voidPerson,
} from '@shared/features/cases';
import { getMember } from '@shared/features/members';
import type { ReactElement } from 'react';
import { CheckField, ChoiceField, CommandForm, DateField, MonthField, Row } from '../../components/form';
import { casePath, type MemberProps } from '../../components/screens';
import { useToday } from '../../components/session';
import { PersonChooser } from './person-chooser';
import { PersonFields, RELATIONSHIP_CHOICES } from './person-fields';

export function AddPersonForm({ memberId, records }: MemberProps): ReactElement {
  return (
    <CommandForm
      title="Add a person"
      lead="Someone who lives in the home, whether or not they ask for benefits."
      command={addPerson}
      records={records}
      initial={{ memberId, person: {} }}
      submitLabel="Add to the household"
      back={casePath(memberId)}
    >
      <PersonFields records={records} />
    </CommandForm>
  );
}

export function CorrectPersonForm({ memberId, records, recordId: id = '' }: MemberProps): ReactElement {
  const { name, relationship, begin, end, dueMonth } = records.get(personKind, id);
  return (
    <CommandForm
      title="Correct a person"
      lead={`${name}. The name and birth date follow their own record.`}
      command={correctPerson}
      records={records}
      initial={{ memberId, id, relationship, begin, end, dueMonth }}
      back={casePath(memberId)}
    >
      {relationship !== 'self' && (
        <Row>
          <ChoiceField
            name="relationship"
            label={`Relationship to ${getMember(records).firstName}`}
            choices={RELATIONSHIP_CHOICES}
          />
          <DateField name="begin" label="In the home from" kind="past" />
          <DateField name="end" label="In the home through" kind="end" />
        </Row>
      )}
      <MonthField name="dueMonth" label="Due month, if pregnant" />
    </CommandForm>
  );
}

export function VoidPersonForm({ memberId, records, recordId: id = '' }: MemberProps): ReactElement {
  return (
    <CommandForm
      title="Person entered by mistake"
      lead="For someone who was never in this household. They stay a member, and the entry stays in the history."
      command={voidPerson}
      records={records}
      initial={{ memberId, id }}
      submitLabel="Void it"
      back={casePath(memberId)}
    >
      <Text>{personKind.describe(records.get(personKind, id), records)}</Text>
    </CommandForm>
  );
}

export function PayeeForm({ memberId, records }: MemberProps): ReactElement {
  const today = useToday();
  return (
    <CommandForm
      title="Choose the payee"
      lead="The person who receives the household's benefits."
      command={choosePayee}
      records={records}
      initial={{ memberId, payeeId: getCase(records).payeeId }}
      back={casePath(memberId)}
    >
      <PersonChooser name="payeeId" label="Payee" records={records} among={householdOn(records, today)} />
    </CommandForm>
  );
}

export function DomesticViolenceForm({ memberId, records }: MemberProps): ReactElement {
  return (
    <CommandForm
      title="Domestic violence flag"
      lead="The flag alone documents an exemption, so no reason is kept. It appears on no letter."
      command={flagDomesticViolence}
      records={records}
      initial={{ memberId, hasDomesticViolence: getCase(records).hasDomesticViolence }}
      back={casePath(memberId)}
    >
      <CheckField name="hasDomesticViolence" label="This is a domestic violence case" />
    </CommandForm>
  );
}
