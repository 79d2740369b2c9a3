import { Text } from '@mantine/core';
import {
  CALCULATING,
  getVersion,
  IDENTIFIER_FIELDS,
  IDENTIFIER_USES,
  identifiersOf,
  LINE_TYPES,
  type Line,
  LineType,
  MOST,
  type Section,
  saveLine,
  USUAL_GAP,
  type Version,
} from '@shared/features/budget-templates';
import { type Day, dayOf, yearOf } from '@shared/kernel/calendar';
import type { Standards } from '@shared/kernel/standards';
import type { ReactElement } from 'react';
import {
  CheckField,
  ChoiceField,
  CommandForm,
  Fold,
  LongTextField,
  MoneyField,
  NumberField,
  Row,
  TextField,
  useFormState,
  type Values,
  valueIn,
} from '../../components/form';
import { Panel } from '../../components/page';
import { useReference, useStandards, useToday } from '../../components/session';
import { FormulaFields, type Place, useOperandChoices } from './formula-fields';
import { LinesTable } from './lines-table';
import { labelledChoices } from './parts';
import { versionPath } from './paths';
import { SelectorFields } from './selector-fields';
import { TableChoice } from './tables';

const OPTIONS = {
  multipliesByMonths: "Multiply by the budget's months",
  allowsOverride: 'The worker may override it, with a reason',
  dependsOnExemption: 'Zero unless the earned income exemption is included',
};

/** BT-13: a type starts with its own parts, and no other's. */
const partsFor = (type: string | null, section: Section): Values => ({
  'line.fixedValue': null,
  'line.table': null,
  'line.question': null,
  'line.allowsNegative': false,
  'line.selector': type === 'D' ? { data: 'E', whose: section.type === 'CM' ? 'M' : 'I' } : null,
  'line.steps': type === 'C' || type === 'T' ? [{ operator: type === 'T' ? 'TA' : 'AD' }] : [],
});

function ValueFields({ type, ...place }: Place & { type: LineType | undefined }): ReactElement | null {
  const indexes = useOperandChoices(place, 'TA', 'line.steps.0.line');
  switch (type) {
    case 'C':
      return (
        <>
          <FormulaFields {...place} />
          <CheckField
            name="line.allowsNegative"
            label="It may be negative"
            hint="Otherwise the running total stops at zero after each step."
          />
        </>
      );
    case 'D':
      return <SelectorFields section={place.section} />;
    case 'F':
      return (
        <Row>
          <MoneyField name="line.fixedValue" label="Amount" />
        </Row>
      );
    case 'Q':
      return (
        <>
          <Row>
            <NumberField name="line.question" label="Question number" />
          </Row>
          <Text size="xs" c="dimmed">
            The worker is asked the description. Lines with the same number share one answer.
          </Text>
        </>
      );
    case 'A':
      return <TableChoice name="line.table" label="Table" hint="It is looked up by each dependent's age." />;
    case 'T':
      return (
        <Row>
          <TableChoice name="line.table" label="Table" />
          <ChoiceField name="line.steps.0.line" label="Looked up by" choices={indexes} />
        </Row>
      );
    case 'CO':
      return (
        <>
          <Row>
            <NumberField name="line.cola.year" label="Year" />
            <NumberField name="line.cola.percent" label="Percent" inHundredths />
          </Row>
          <CheckField name="line.cola.hasNoIncrease" label="There was no increase that year" />
        </>
      );
    default:
      return null;
  }
}

function MeaningFields(place: Place): ReactElement {
  const { section, ownKey } = place;
  const identifiers = identifiersOf(useReference()).filter(({ sectionTypes }) =>
    sectionTypes.includes(section.type),
  );
  const earlier = useOperandChoices(place, 'AD', 'line.dependsOnLine').filter(
    ({ value }) => value !== ownKey && section.lines.some(({ key }) => key === value),
  );
  return (
    <>
      <Row>
        {IDENTIFIER_FIELDS.map((use) => {
          const choices = identifiers
            .filter((each) => each.use === use)
            .map(({ code, name }) => ({ value: code, label: `${code} · ${name}` }));
          return (
            choices.length > 0 && (
              <ChoiceField
                key={use}
                name={`line.${use}`}
                label={`${IDENTIFIER_USES[use]} identifier`}
                none="None"
                choices={choices}
              />
            )
          );
        })}
      </Row>
      <Fold
        title="Options"
        hint="Months, overrides and conditions"
        fields={[...Object.keys(OPTIONS), 'dependsOnLine'].map((name) => `line.${name}`)}
      >
        {Object.entries(OPTIONS).map(([name, label]) => (
          <CheckField key={name} name={`line.${name}`} label={label} />
        ))}
        <ChoiceField
          name="line.dependsOnLine"
          label="Zero unless this line is above zero"
          none="No condition"
          choices={earlier}
        />
      </Fold>
    </>
  );
}

function LineFields(place: Place): ReactElement {
  const { section } = place;
  const { values, change } = useFormState();
  const isCalculating = CALCULATING.includes(section.type);
  const types = LineType.options.filter((type) => LINE_TYPES[type].allowedIn.includes(section.type));
  return (
    <>
      <Row>
        <NumberField name="line.number" label="Line" />
        <TextField name="line.description" label="Description" share={3} startsHere />
      </Row>
      {isCalculating && (
        <ChoiceField
          name="line.type"
          label="Value"
          choices={labelledChoices(LINE_TYPES, types)}
          onChoose={(type) => change(partsFor(type, section))}
        />
      )}
      <ValueFields {...place} type={LineType.safeParse(valueIn(values, 'line.type')).data} />
      {isCalculating && <MeaningFields {...place} />}
    </>
  );
}

/** The next number and, among increases, the next year with its published percentage. */
function nextLine({ type, lines }: Section, standards: Standards, today: Day): Values {
  const last = lines.at(-1);
  const number = Math.min(MOST.lineNumber, (Math.floor((last?.number ?? 0) / USUAL_GAP) + 1) * USUAL_GAP);
  if (type === 'SD') return { number, type, description: 'Medical bill' };
  if (type !== 'CO') return { number };
  const year = last?.cola ? last.cola.year - 1 : yearOf(today);
  const percent = standards.find('cola_percent', dayOf(year, 1, 1))?.value;
  return {
    number,
    type,
    description: `Increase of ${year}`,
    cola: { year, percent, hasNoIncrease: percent === 0 },
  };
}

export function LineForm({
  version,
  section,
  line,
}: {
  version: Version;
  section: Section;
  line?: Line;
}): ReactElement {
  const [standards, today] = [useStandards(), useToday()];
  const { key, ...entered }: Partial<Line> = line ?? {};
  return (
    <CommandForm
      title={line ? `Change line ${line.number} of ${section.code}` : `Add a line to ${section.code}`}
      command={saveLine}
      records={useReference()}
      initial={{
        versionId: version.id,
        sectionCode: section.code,
        lineKey: key ?? null,
        line: line ? entered : nextLine(section, standards, today),
      }}
      back={versionPath(version.id, 'sections', section.code)}
      aside={(outcome) => {
        const after = outcome.ok ? getVersion(outcome.after, version.id) : version;
        return (
          <Panel title="How the section reads">
            <LinesTable
              version={after}
              section={after.sections.find(({ code }) => code === section.code) ?? section}
              chosenKey={outcome.ok ? outcome.result.key : key}
              isBrief
            />
          </Panel>
        );
      }}
    >
      {version.status === 'P' && <LineFields version={version} section={section} ownKey={key} />}
      <LongTextField name="line.instructions" label="Instructions for the worker" />
    </CommandForm>
  );
}
