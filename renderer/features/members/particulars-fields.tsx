import { formatFor, MAIL_TO, SEXES, SpokenLanguage } from '@shared/features/members';
import { stateOf } from '@shared/kernel/localities';
import { workerKind } from '@shared/kernel/office';
import { packsOf } from '@shared/kernel/packs';
import type { ReactElement, ReactNode } from 'react';
import {
  AddressFields,
  CheckField,
  ChoiceField,
  choicesOf,
  DateField,
  Fold,
  ListField,
  LocalityField,
  MoneyField,
  OptionalPart,
  Row,
  Section,
  TextField,
  textOf,
  useBlankAddress,
  useFormState,
} from '../../components/form';
import { useOffice, useReference } from '../../components/session';
import { MemberNumberField, NoNumberYet } from './member-number-field';
import { caseWorkerLabel } from './particulars-text';

const LANGUAGE_CHOICES = SpokenLanguage.options.map((name) => ({ value: name, label: name }));

function LanguageFields(): ReactElement {
  const language = textOf(useFormState().values.language);
  const { translateInto } = formatFor({ language, needsLargePrint: false });
  return (
    <Fold
      title="Language and large print"
      fields={['needsLargePrint', ...(language === 'English' ? [] : ['language'])]}
    >
      <ChoiceField
        name="language"
        label="Language"
        choices={LANGUAGE_CHOICES}
        hint={
          translateInto
            ? 'Notices will be in English, and each needs a translation or an interpreter.'
            : 'Notices are written in English or Spanish. Those already issued do not change.'
        }
      />
      <CheckField name="needsLargePrint" label="Send notices in large print" />
    </Fold>
  );
}

/** `children` come between the address and the rare sections. */
export function ParticularsFields({
  isNew = false,
  children,
}: {
  isNew?: boolean;
  children?: ReactNode;
}): ReactElement {
  const { today, values } = useFormState();
  const [reference, office, blankAddress] = [useReference(), useOffice(), useBlankAddress()];
  const states = [...new Set([stateOf(office.locality), ...packsOf(office)])];
  const activeIds = reference.all(workerKind).flatMap(({ id, active }) => (active ? [id] : []));
  const workers = [...new Set([...activeIds, textOf(values.workerId)])]
    .filter(Boolean)
    .map((id) => ({ value: id, label: caseWorkerLabel(reference, id) }));
  return (
    <>
      <Row>
        <TextField name="firstName" label="First name" share={1.3} />
        <TextField name="middleName" label="Middle name" />
        <TextField name="lastName" label="Last name" share={1.3} />
        <TextField name="suffix" label="Suffix" share={0.5} />
      </Row>
      <Row>
        <MemberNumberField />
        <DateField name="birthDate" label="Birth date" kind="past" />
        <ChoiceField name="sex" label="Sex" choices={choicesOf(SEXES)} />
        <TextField name="ssn" label="SSN (optional)" isOptional />
      </Row>
      <NoNumberYet isNew={isNew} />
      <Row>
        <LocalityField name="locality" label="County or city" states={states} />
        <ChoiceField name="workerId" label="Worker" choices={workers} />
      </Row>
      <Section title="Address">
        <AddressFields name="address" />
      </Section>
      {children}
      <Fold
        title="Representative and mail"
        fields={['representative', 'caseAddress', ...(values.mailTo === 'C' ? [] : ['mailTo'])]}
      >
        <OptionalPart
          name="representative"
          label="Has an authorized representative"
          blank={{ address: blankAddress, effective: today }}
        >
          <Section title="Representative">
            <Row>
              <TextField name="representative.name" label="Representative's name" share={2} />
              <TextField name="representative.phone" label="Phone (optional)" isOptional />
              <DateField name="representative.effective" label="Authorized from" />
            </Row>
            <AddressFields name="representative.address" />
          </Section>
        </OptionalPart>
        <OptionalPart name="caseAddress" label="The case has another address" blank={blankAddress}>
          <Section title="Case address">
            <AddressFields name="caseAddress" />
          </Section>
        </OptionalPart>
        <ChoiceField name="mailTo" label="Mail goes to" choices={choicesOf(MAIL_TO)} />
      </Fold>
      <Fold title="Spouse" fields={['spouse']}>
        <OptionalPart
          name="spouse"
          label="Has a spouse who does not live in a facility"
          blank={{ address: blankAddress }}
        >
          <Section title="Community spouse">
            <TextField
              name="spouse.name"
              label="Spouse's name"
              hint="The spouse gets a copy of every notice."
            />
            <AddressFields name="spouse.address" />
          </Section>
        </OptionalPart>
      </Fold>
      <LanguageFields />
      <Fold
        title="More"
        hint="Phone, other numbers, Social Security"
        fields={[
          'phone',
          'caseNumber',
          'residenceLocality',
          'medicareNumber',
          'oldMedicareNumber',
          'formerNumbers',
          'benefitOnFile',
          'dualEntitlement',
        ]}
      >
        <Row>
          <TextField name="phone" label="Member's phone" isOptional />
          <TextField name="caseNumber" label="Case ID" isOptional />
        </Row>
        <LocalityField
          name="residenceLocality"
          label="Lives in"
          hint="Only where that is not the county or city that handles the case."
          states={states}
        />
        <Row>
          <TextField name="medicareNumber" label="Medicare number" isOptional />
          <TextField name="oldMedicareNumber" label="Old Medicare number (HIC)" isOptional />
        </Row>
        <ListField name="formerNumbers" noun="former member ID" blank="">
          {(name, number) => <TextField name={name} label={`Former member ID ${number}`} />}
        </ListField>
        <OptionalPart
          name="benefitOnFile"
          label="Social Security has reported a benefit (BENDEX)"
          blank={{ date: today }}
        >
          <Row>
            <MoneyField name="benefitOnFile.amount" label="Monthly benefit" />
            <TextField name="benefitOnFile.status" label="Status" />
            <DateField name="benefitOnFile.date" label="Reported on" />
          </Row>
        </OptionalPart>
        <CheckField name="dualEntitlement" label="Draws Social Security on two records (dual entitlement)" />
      </Fold>
    </>
  );
}
