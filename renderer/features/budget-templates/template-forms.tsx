import {
  addTemplate,
  addVersion,
  changeTemplate,
  EXAMPLES,
  findVersion,
  headsOf,
  headsOfTemplate,
  PERIODS,
  templatesOf,
  usualLabel,
  type Version,
  versionName,
} from '@shared/features/budget-templates';
import type { RecordReader } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import {
  CheckField,
  type Choice,
  ChoiceField,
  CommandForm,
  LongTextField,
  Row,
  TextField,
} from '../../components/form';
import { useReference, useToday } from '../../components/session';
import { labelledChoices } from './parts';
import { templatesPath, versionPath } from './paths';

export const versionChoices = (records: RecordReader): Choice[] =>
  [...headsOf(records), ...EXAMPLES].map((version) => ({
    value: version.id,
    label: version.isExample ? `${version.template.code}, example` : versionName(version),
  }));

const TemplateFields = (): ReactElement => (
  <>
    <Row>
      <TextField name="name" label="Name" share={2} />
      <ChoiceField name="period" label="Period" choices={labelledChoices(PERIODS)} />
    </Row>
    <LongTextField
      name="instructions"
      label="Purpose"
      hint="For the worker, at the head of the instructions."
    />
    <CheckField name="roundsEarnings" label="Round gross earnings to the nearest dollar" />
  </>
);

const StartFields = (): ReactElement => (
  <Row>
    <TextField name="label" label="Version label" hint="A name, usually the month and year" />
    <ChoiceField
      name="sourceId"
      label="Start from"
      hint="Its sections, links and settings are copied"
      share={2}
      none="Nothing"
      choices={versionChoices(useReference())}
    />
  </Row>
);

export function AddTemplateForm({ sourceId = '' }: { sourceId?: string }): ReactElement {
  const reference = useReference();
  const source = findVersion(reference, sourceId);
  const { id: _, code = '', ...template } = source?.template ?? { id: '', period: 'M' };
  const isTaken = templatesOf(reference).some((each) => each.code === code);
  return (
    <CommandForm
      title="Add a template"
      command={addTemplate}
      records={reference}
      initial={{
        ...template,
        code: isTaken ? '' : code,
        label: usualLabel(useToday()),
        sourceId: source?.id ?? null,
      }}
      back={templatesPath('list')}
      next={({ result }) => versionPath(result)}
    >
      <Row>
        <TextField name="code" label="ID" hint="Up to six letters or digits. It never changes." />
      </Row>
      <TemplateFields />
      <StartFields />
    </CommandForm>
  );
}

export function ChangeTemplateForm({ version }: { version: Version }): ReactElement {
  const reference = useReference();
  const { code: _, ...template } =
    templatesOf(reference).find(({ id }) => id === version.template.id) ?? version.template;
  return (
    <CommandForm
      title="Change the template"
      lead="The period and the rounding reach only a version that is Pending."
      command={changeTemplate}
      records={reference}
      initial={template}
      back={versionPath(version.id, 'about')}
    >
      <TemplateFields />
    </CommandForm>
  );
}

export function AddVersionForm({ templateId, back }: { templateId: string; back: string }): ReactElement {
  const reference = useReference();
  const earlier = headsOfTemplate(reference, templateId);
  const source = earlier.find(({ status }) => status === 'C') ?? earlier.at(-1);
  return (
    <CommandForm
      title="Add a version"
      lead="It starts as Pending. No budget uses it until it is released."
      command={addVersion}
      records={reference}
      initial={{ templateId, label: usualLabel(useToday()), sourceId: source?.id ?? null }}
      back={back}
      next={({ result }) => versionPath(result)}
    >
      <StartFields />
    </CommandForm>
  );
}
