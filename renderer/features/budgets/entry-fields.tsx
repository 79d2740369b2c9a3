import { linesOf, PERIODS, sectionName, type Version } from '@shared/features/budget-templates';
import {
  findObviousSection,
  hasExemption,
  PARTS,
  questionsOf,
  type Sheet,
  STUDENTS,
  sectionsOf,
} from '@shared/features/budgets';
import type { ReactElement } from 'react';
import {
  CheckField,
  ChoiceField,
  choicesOf,
  NumberField,
  Row,
  useFormState,
  valueIn,
} from '../../components/form';

type Props = { version: Version; path: string };

export const usualMonths = ({ template }: Version): number => PERIODS[template.period].mostMonths;

export function MonthsField({ version, path }: Props): ReactElement | null {
  const name = `${path}.months`;
  if (valueIn(useFormState().values, name) === 1 && usualMonths(version) === 1) return null;
  return <NumberField name={name} label="Months" share={0.5} />;
}

/** Those that only some templates ask. */
export function OptionFields({ version, path, sheet }: Props & { sheet: Sheet }): ReactElement {
  return (
    <>
      {hasExemption(version) && (
        <CheckField name={`${path}.includesExemption`} label="Include the earned income exemption" />
      )}
      {sheet.parts.some(({ type }) => type === 'CO') && (
        <NumberField name={`${path}.ssiLostIn`} label="Year in which SSI was lost" />
      )}
    </>
  );
}

type PlacingProps = Props & { label: string; isClient: boolean };

/** BT-22: one person's part, and as much else as the template asks. */
export function PlacingFields({ version, path, label, isClient }: PlacingProps): ReactElement {
  const part = valueIn(useFormState().values, `${path}.part`);
  const isFigured = isClient || part === 'both' || part === 'income';
  const [sections, obvious] = [sectionsOf(version, 'CM'), findObviousSection(version, isClient)];
  const asksOfStudents = linesOf(version).some(
    ({ section, line }) => section.isStudentPretest || line.steps.some(({ operator }) => operator === 'SE'),
  );
  return (
    <>
      <ChoiceField
        name={`${path}.part`}
        label={label}
        none="Left out"
        choices={choicesOf(PARTS)}
        share={1.5}
      />
      {isFigured && sections.length > 1 && (
        <ChoiceField
          name={`${path}.sectionId`}
          label={`Calculation for ${label}`}
          none={obvious ? `${sectionName(obvious)} (usual)` : 'Choose…'}
          choices={sections.map((section) => ({ value: section.code, label: sectionName(section) }))}
          share={1.5}
        />
      )}
      {isFigured && asksOfStudents && (
        <ChoiceField
          name={`${path}.student`}
          label={`Schooling of ${label}`}
          none="Not a student"
          choices={choicesOf(STUDENTS)}
        />
      )}
    </>
  );
}

/** For a trial, whose answers are not kept with any case. */
export const QuestionFields = ({ version, path }: Props): ReactElement[] =>
  questionsOf(version).map(({ question, words }) => (
    <NumberField
      key={question}
      name={`${path}.answers.${question}`}
      label={words}
      hint="1 for yes, 0 for no."
      inHundredths
    />
  ));

export function MonthsLeftFields({ version, path }: Props): ReactElement | null {
  const steps = linesOf(version).flatMap(({ line }) => line.steps);
  if (!steps.some(({ operator }) => operator === 'NM' || operator === 'NT')) return null;
  return (
    <Row>
      <NumberField name={`${path}.thirty`} label="Months left of the $30" />
      <NumberField name={`${path}.third`} label="Months left of the one-third" />
    </Row>
  );
}
