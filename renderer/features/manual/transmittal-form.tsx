import { publishTransmittal } from '@shared/features/manual';
import { FormPurpose, formTitle, packOfForm } from '@shared/kernel/form-versions';
import { formName } from '@shared/kernel/forms';
import {
  keyInWords,
  packOfStandard,
  STANDARDS,
  StandardName,
  standardsOf,
} from '@shared/kernel/standard-names';
import type { ReactElement } from 'react';
import {
  ChoiceField,
  CommandForm,
  DateField,
  ListField,
  LongTextField,
  MonthField,
  NumberField,
  Row,
  SearchField,
  Section,
  TextField,
  useFormState,
  type Values,
  valueIn,
} from '../../components/form';
import { useOffice, useReference, useStandards, useToday } from '../../components/session';
import { figureToInput, ValueField } from '../office';
import { manualPath, type PackProps, useTransmittals } from './use-manual';

type RowProps = PackProps & { name: string };

const PageFields = ({ name }: { name: string }): ReactElement => (
  <Row>
    <TextField name={`${name}.pages`} label="Pages" />
    <TextField name={`${name}.chapter`} label="Chapter" />
    <MonthField name={`${name}.dated`} label="Dated" />
  </Row>
);

function FigureFields({ name, pack }: RowProps): ReactElement {
  const [{ values, change }, standards] = [useFormState(), useStandards()];
  const chosen = StandardName.safeParse(valueIn(values, `${name}.name`)).data;
  const choices = standardsOf(useOffice()).flatMap((value) => {
    const own = packOfStandard(value);
    return own === pack || own === null
      ? { value, label: STANDARDS[value].label + (own ? '' : ' (every state)') }
      : [];
  });
  const keys = chosen ? standards.keysOf(chosen).filter(Boolean) : [];
  return (
    <>
      <ChoiceField
        name={`${name}.name`}
        label="Rule or standard"
        choices={choices.sort((a, b) => a.label.localeCompare(b.label, 'en'))}
        // Cents of one standard must not become days of another.
        onChoose={() => change({ [`${name}.key`]: undefined, [`${name}.value`]: undefined })}
      />
      {keys.length > 0 && (
        <SearchField
          name={`${name}.key`}
          label="For"
          choices={keys.map((value) => ({ value, label: keyInWords(value) }))}
        />
      )}
      {chosen && (
        <Row>
          <ValueField name={chosen} field={`${name}.value`} />
          <DateField name={`${name}.begin`} label="From" />
          <DateField name={`${name}.end`} label="Through" kind="end" />
        </Row>
      )}
    </>
  );
}

function FormFields({ name, pack }: RowProps): ReactElement {
  const [standards, today] = [useStandards(), useToday()];
  const choices = FormPurpose.options
    .filter((purpose) => packOfForm(purpose) === pack)
    .map((value) => ({ value, label: `${formName(value, today, standards)}: ${formTitle(value)}` }));
  return (
    <>
      <ChoiceField name={`${name}.purpose`} label="Form" choices={choices} />
      <Row>
        <TextField name={`${name}.name`} label="New name" hint="Leave empty to retire the form." isOptional />
        <DateField name={`${name}.effective`} label="From" />
      </Row>
    </>
  );
}

const toInput = ({ figures, ...rest }: Values): Values => ({
  ...rest,
  figures: Array.isArray(figures) ? figures.map(figureToInput) : [],
});

export function TransmittalForm({ pack }: PackProps): ReactElement {
  const last = useTransmittals(pack).at(-1)?.number ?? 0;
  const hasForms = FormPurpose.options.some((purpose) => packOfForm(purpose) === pack);
  return (
    <CommandForm
      title="Publish a transmittal"
      lead="It can never be edited. Offices hold it from their next sync, and each part starts on its own day."
      command={publishTransmittal}
      records={useReference()}
      initial={{ pack, number: last + 1, issued: useToday() }}
      toInput={toInput}
      submitLabel="Publish"
      back={manualPath(pack, 'transmittals')}
      next={({ result }) => manualPath(pack, 'transmittals', result.number)}
    >
      <Row>
        <NumberField name="number" label="Change number" />
        <DateField name="issued" label="Issued on" kind="past" />
      </Row>
      <LongTextField name="summary" label="Summary" />
      <Section title="Pages">
        <ListField name="deletes" noun="pages to delete" title="Delete" blank={{}}>
          {(name) => <PageFields name={name} />}
        </ListField>
        <ListField name="inserts" noun="pages to insert" title="Insert" blank={{}}>
          {(name) => (
            <>
              <PageFields name={name} />
              <LongTextField name={`${name}.text`} label="Text (optional)" />
            </>
          )}
        </ListField>
      </Section>
      <Section title="What it carries">
        <ListField name="figures" noun="rule or standard" title="Version" blank={{}}>
          {(name) => <FigureFields name={name} pack={pack} />}
        </ListField>
        {hasForms && (
          <ListField name="forms" noun="form" title="Change of form" blank={{ name: null }}>
            {(name) => <FormFields name={name} pack={pack} />}
          </ListField>
        )}
      </Section>
    </CommandForm>
  );
}
