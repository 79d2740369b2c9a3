import { FACILITY_GROUPS, PROVIDER_TYPES } from '@shared/features/providers';
import type { ReactElement } from 'react';
import {
  AddressFields,
  CheckField,
  ChoiceField,
  choicesOf,
  DateField,
  Fold,
  ListField,
  Row,
  Section,
  TextField,
} from '../../components/form';
import { MailingFields } from './mailing-fields';

export function ParticularsFields({ isNew }: { isNew?: boolean }): ReactElement {
  return (
    <>
      <TextField name="name" label="Provider name" />
      <Row>
        {isNew && <TextField name="number" label="NPI or other provider ID" />}
        <ChoiceField name="type" label="Type" choices={choicesOf(PROVIDER_TYPES)} />
        <TextField name="phone" label="Phone (optional)" isOptional />
      </Row>
      <Section title="Address for billing letters">
        <AddressFields name="address" />
      </Section>
      <Fold
        title="Contract and other IDs"
        fields={['contractBegin', 'contractEnd', 'isStateFacility', 'otherNumbers']}
      >
        <Row>
          <DateField name="contractBegin" label="Contract from" />
          <DateField name="contractEnd" label="Contract through" kind="end" />
        </Row>
        <CheckField name="isStateFacility" label="A state facility" />
        <ListField name="otherNumbers" noun="other ID" blank="">
          {(name, number) => <TextField name={name} label={`Other ID ${number}`} />}
        </ListField>
      </Fold>
      <Fold title="Facility group" hint="for the population report" fields={['facilityGroup']}>
        <ChoiceField
          name="facilityGroup"
          label="Counted under"
          none="All other nursing facilities"
          choices={choicesOf(FACILITY_GROUPS)}
        />
      </Fold>
      <MailingFields />
      {!isNew && (
        <CheckField
          name="active"
          label="Active"
          hint="An inactive provider cannot be given new patient pay."
        />
      )}
    </>
  );
}
