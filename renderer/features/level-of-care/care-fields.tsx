import {
  BENEFIT_PROGRAMS,
  CARE_CATEGORIES,
  type Care,
  CHANGE_SOURCES,
  type ChangeSource,
  canBeKeyed,
  END_REASONS,
  EXPANSION,
  LEVELS,
  type Level,
  LevelCode,
  levelLabel,
} from '@shared/features/level-of-care';
import type { ReactElement } from 'react';
import {
  ChoiceField,
  choicesOf,
  DateField,
  Fold,
  OnlyIf,
  Row,
  TextField,
  useFormState,
} from '../../components/form';
import { ProviderField } from '../providers';

const findLevel = (code: unknown): Level | undefined => {
  const parsed = LevelCode.safeParse(code);
  return parsed.success ? LEVELS[parsed.data] : undefined;
};

/** Facilities first, then other long-term care, then the rest. */
const rank = ({ setting, through }: Level): number => (through ? 3 : setting === 'NF' ? 0 : setting ? 1 : 2);

type Props = { onlyLongTerm?: boolean; onChoose?(level: Level | undefined): void };

/** The level of care and, where it takes one, the care category. */
export function LevelFields({ onlyLongTerm, onChoose }: Props): ReactElement {
  const { values } = useFormState();
  const codes = LevelCode.options
    .filter(
      (code) => (!LEVELS[code].importOnly || code === values.code) && (!onlyLongTerm || LEVELS[code].setting),
    )
    .sort((a, b) => rank(LEVELS[a]) - rank(LEVELS[b]));
  return (
    <Row>
      <ChoiceField
        name="code"
        label="Level of care"
        share={2}
        choices={codes.map((value) => ({ value, label: levelLabel(value) }))}
        onChoose={(code) => onChoose?.(findLevel(code))}
      />
      <OnlyIf is={Boolean(findLevel(values.code)?.takesCategory)} field="careCategory">
        <ChoiceField
          name="careCategory"
          label="Specialized care"
          none="None"
          choices={Object.entries(CARE_CATEGORIES).map(([value, { label }]) => ({
            value,
            label: `${label} (${value})`,
          }))}
        />
      </OnlyIf>
    </Row>
  );
}

/** LOC-4: what only the system sets is offered where the entry already has it. */
export function CareFields({ was }: { was?: Care }): ReactElement {
  const { values } = useFormState();
  const sources = choicesOf(CHANGE_SOURCES).filter(
    ({ value }) => canBeKeyed(value as ChangeSource) || value === was?.changeSource,
  );
  const programs = choicesOf(BENEFIT_PROGRAMS).filter(
    ({ value }) => value !== EXPANSION || value === was?.benefitProgram,
  );
  return (
    <>
      <ProviderField name="providerId" label="Provider" placeholder="Type a name or ID" />
      <LevelFields />
      <Row>
        <DateField name="begin" label="Admitted on" />
        <DateField name="end" label="Last day" kind="end" />
        <OnlyIf is={Boolean(values.end)} field="endReason">
          <ChoiceField name="endReason" label="Why it ended" choices={choicesOf(END_REASONS)} />
        </OnlyIf>
      </Row>
      <Fold
        title="More"
        hint="Site, benefit program, and who asked"
        fields={['site', 'benefitProgram', 'changeSource'].filter((name) => values[name] !== '01')}
      >
        <Row>
          <TextField name="site" label="Provider's site" />
          <ChoiceField name="benefitProgram" label="Benefit program" share={2} choices={programs} />
          <ChoiceField name="changeSource" label="Asked for by" share={2} choices={sources} />
        </Row>
      </Fold>
    </>
  );
}
