import {
  addSection,
  COLA_METHODS,
  changeSection,
  copyable,
  copySections,
  findVersion,
  getVersion,
  mayBeMultiple,
  renumberLines,
  SECTION_TYPES,
  type Section,
  sectionName,
  USUAL_GAP,
  type Version,
} from '@shared/features/budget-templates';
import type { ReactElement } from 'react';
import {
  CheckField,
  ChecksField,
  ChoiceField,
  CommandForm,
  choicesOf,
  LongTextField,
  NumberField,
  OnlyIf,
  Row,
  TextField,
  textOf,
  useFormState,
  valueIn,
} from '../../components/form';
import { Panel } from '../../components/page';
import { useReference } from '../../components/session';
import { LinesTable } from './lines-table';
import { versionPath } from './paths';
import { versionChoices } from './template-forms';

type Props = { version: Version; section: Section };

function SectionOptions(): ReactElement {
  const type = valueIn(useFormState().values, 'section.type');
  return (
    <>
      {mayBeMultiple(type) && <CheckField name="section.isMultiple" label="Each member gets a copy" />}
      <OnlyIf is={type === 'CM'} field="section.isDeeming">
        <CheckField
          name="section.isDeeming"
          label="Its income is deemed to others, so it is worked out first"
        />
      </OnlyIf>
      <OnlyIf is={type === 'PR'} field="section.isStudentPretest">
        <CheckField
          name="section.isStudentPretest"
          label="Only when someone in the income unit is a student"
        />
      </OnlyIf>
      <OnlyIf is={type === 'CO'} field="section.colaMethod">
        <ChoiceField name="section.colaMethod" label="Method" choices={choicesOf(COLA_METHODS)} />
      </OnlyIf>
    </>
  );
}

function NewSectionFields(): ReactElement {
  const { change } = useFormState();
  return (
    <Row>
      <TextField name="section.code" label="ID" />
      <ChoiceField
        name="section.type"
        label="Type"
        share={2}
        choices={choicesOf(SECTION_TYPES).filter(({ value }) => value !== 'PC')}
        onChoose={(type) =>
          change({ 'section.isMultiple': mayBeMultiple(type), 'section.colaMethod': 'BACK_OUT' })
        }
      />
    </Row>
  );
}

export function SectionForm({ version, section }: { version: Version; section?: Section }): ReactElement {
  const { lines: _lines, isComplete: _isComplete, ...entered }: Partial<Section> = section ?? {};
  return (
    <CommandForm<unknown>
      title={section ? `Change section ${section.code}` : 'Add a section'}
      lead={section ? undefined : 'Its ID and type never change.'}
      command={section ? changeSection : addSection}
      records={useReference()}
      initial={{ versionId: version.id, section: entered }}
      back={versionPath(version.id, 'sections', section?.code ?? '')}
      next={({ input }) => versionPath(version.id, 'sections', addSection.input.parse(input).section.code)}
    >
      {!section && <NewSectionFields />}
      <TextField name="section.name" label="Name" />
      <LongTextField name="section.instructions" label="Instructions for the worker" />
      {version.status === 'P' && <SectionOptions />}
    </CommandForm>
  );
}

export function RenumberForm({ version, section }: Props): ReactElement {
  return (
    <CommandForm
      title={`Renumber the lines of ${section.code}`}
      lead="Formulas follow their lines."
      command={renumberLines}
      records={useReference()}
      initial={{ versionId: version.id, sectionCode: section.code, start: USUAL_GAP, gap: USUAL_GAP }}
      submitLabel="Renumber"
      back={versionPath(version.id, 'sections', section.code)}
      aside={(outcome) => {
        const after = outcome.ok ? getVersion(outcome.after, version.id) : version;
        return (
          <Panel title="As they will be">
            <LinesTable
              version={after}
              section={after.sections.find(({ code }) => code === section.code) ?? section}
              isBrief
            />
          </Panel>
        );
      }}
    >
      <Row>
        <NumberField name="start" label="First number" />
        <NumberField name="gap" label="Gap" />
      </Row>
    </CommandForm>
  );
}

function CopyFields(): ReactElement {
  const [reference, { values, change }] = [useReference(), useFormState()];
  const sectionsOf = (id: string | null): Section[] => {
    const source = findVersion(reference, id ?? '');
    return source ? copyable(source) : [];
  };
  const sections = sectionsOf(textOf(values.sourceId));
  return (
    <>
      <ChoiceField
        name="sourceId"
        label="Copy from"
        choices={versionChoices(reference)}
        onChoose={(id) => change({ sectionCodes: sectionsOf(id).map(({ code }) => code) })}
      />
      {sections.length > 0 && (
        <ChecksField
          name="sectionCodes"
          label="Sections"
          choices={sections.map((each) => ({
            value: each.code,
            label: `${sectionName(each)} (${each.code})`,
          }))}
        />
      )}
      <OnlyIf is={Array.isArray(values.sectionCodes) && values.sectionCodes.length === 1} field="newCode">
        <TextField
          name="newCode"
          label="New ID"
          hint="Leave it empty to keep the section's own."
          isOptional
        />
      </OnlyIf>
    </>
  );
}

export function CopyForm({ version }: { version: Version }): ReactElement {
  return (
    <CommandForm
      title="Copy sections"
      lead="Copying every section of a version also copies its links."
      command={copySections}
      records={useReference()}
      initial={{ versionId: version.id }}
      submitLabel="Copy"
      back={versionPath(version.id)}
    >
      <CopyFields />
    </CommandForm>
  );
}
