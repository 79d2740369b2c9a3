import { Text } from '@mantine/core';
import { moveVersion } from '@shared/features';
import {
  ADDITIONAL_EDITS,
  changeVersion,
  linkGroups,
  PASS_RULES,
  type Status,
  setReleaseDate,
  type Version,
} from '@shared/features/budget-templates';
import { firstDayOf, monthAfter } from '@shared/kernel/calendar';
import { PACKS, PROGRAMS } from '@shared/kernel/packs';
import type { ReactElement } from 'react';
import {
  ChecksField,
  type Choice,
  ChoiceField,
  CommandForm,
  choicesOf,
  DateField,
  ListField,
  LongTextField,
  Row,
  Section,
  TextField,
} from '../../components/form';
import { useOffice, useReference, useToday } from '../../components/session';
import { versionPath } from './paths';
import { TableChoice } from './tables';

type Props = { version: Version };

/** Those of headquarters' own programs, and any other that the version names already. */
function useGroupChoices({ groups, suggestions }: Version): Choice[] {
  const { programs } = useOffice();
  const named = [...groups, ...suggestions.map(({ group }) => group)];
  return PROGRAMS.filter(({ modules }) => modules.includes('budgets')).flatMap((program) =>
    program.groups
      .filter(({ id }) => programs.includes(program.id) || named.includes(id))
      .map(({ id, label }) => ({ value: id, label: `${label} (${PACKS[program.pack].label})` })),
  );
}

export function LinksForm({ version }: Props): ReactElement {
  return (
    <CommandForm
      title="Link coverage groups"
      lead="Once the version is released, budgets for these groups use it."
      command={linkGroups}
      records={useReference()}
      initial={{ versionId: version.id, groups: version.groups }}
      back={versionPath(version.id, 'about')}
    >
      <ChecksField name="groups" label="Coverage groups" choices={useGroupChoices(version)} />
    </CommandForm>
  );
}

export function VersionForm({ version }: Props): ReactElement {
  const { id: versionId, status, label, notes, passWhen, additionalEdits, suggestions } = version;
  const groups = useGroupChoices(version);
  return (
    <CommandForm
      title="Change the version"
      command={changeVersion}
      records={useReference()}
      initial={{ versionId, label, notes, passWhen, additionalEdits, suggestions }}
      back={versionPath(versionId, 'about')}
    >
      <LongTextField name="notes" label="Preparation" hint="What the worker should have at hand." />
      {status === 'P' && (
        <>
          <Row>
            <TextField name="label" label="Version label" />
            <ChoiceField name="passWhen" label="Eligible when" share={2} choices={choicesOf(PASS_RULES)} />
          </Row>
          <Section title="Other coverage to suggest">
            <Row>
              <ChoiceField name="additionalEdits" label="Suggest" choices={choicesOf(ADDITIONAL_EDITS)} />
            </Row>
            <ListField name="suggestions" noun="suggestion" blank={{}}>
              {(name, number) => (
                <>
                  <TableChoice name={`${name}.table`} label={`Limit ${number}`} />
                  <ChoiceField name={`${name}.group`} label={`Coverage group ${number}`} choices={groups} />
                </>
              )}
            </ListField>
          </Section>
        </>
      )}
    </CommandForm>
  );
}

export const MOVE_WORDS: Partial<Record<Status, { label: string; effect: string }>> = {
  T: {
    label: 'Move to Test',
    effect:
      'The version is validated, and its saved examples are run. In Test its lines cannot change, and it decides no eligibility.',
  },
  P: { label: 'Back to Pending', effect: 'The version can be edited again, and loses any release date.' },
  X: { label: 'Cancel the version', effect: 'It is put aside, and can be brought back to Pending later.' },
  O: {
    label: 'Make obsolete',
    effect: 'It still serves the months that have begun. To replace it instead, add a version.',
  },
};

export function MoveForm({ version, status }: Props & { status: Status }): ReactElement {
  const { label = 'Change the status', effect } = MOVE_WORDS[status] ?? {};
  return (
    <CommandForm
      title={label}
      command={moveVersion}
      records={useReference()}
      initial={{ versionId: version.id, status }}
      submitLabel={label}
      back={versionPath(version.id)}
    >
      <Text size="sm">{effect}</Text>
    </CommandForm>
  );
}

export function ReleaseForm({ version: { id, releaseDate } }: Props): ReactElement {
  const today = useToday();
  return (
    <CommandForm
      title="Set the release date"
      lead="The version is released up to two months ahead, so that offices hold it before it applies."
      command={setReleaseDate}
      records={useReference()}
      initial={{ versionId: id, releaseDate: releaseDate ?? firstDayOf(monthAfter(today)) }}
      back={versionPath(id)}
    >
      <Row>
        <DateField name="releaseDate" label="Applies from" hint="Leave it empty to call the release off." />
      </Row>
    </CommandForm>
  );
}
