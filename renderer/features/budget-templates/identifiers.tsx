import {
  addIdentifier,
  CALCULATING,
  IDENTIFIER_USES,
  identifiersOf,
  purgeIdentifier,
  SECTION_TYPES,
} from '@shared/features/budget-templates';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import {
  CheckField,
  ChecksField,
  ChoiceField,
  CommandForm,
  choicesOf,
  LongTextField,
  Row,
  TextField,
} from '../../components/form';
import { LinkButton } from '../../components/links';
import { Panel } from '../../components/page';
import { useReference } from '../../components/session';
import { Tag } from '../../components/tone';
import { PurgeButton, useMayEdit } from './parts';
import { templatesPath } from './paths';

const HEADINGS = { calculation: { heading: 'For calculation' }, reporting: { heading: 'For reporting' } };

export function Identifiers(): ReactElement {
  const [reference, mayEdit] = [useReference(), useMayEdit()];
  const add = mayEdit && (
    <LinkButton size="xs" to={templatesPath('identifiers', 'add')}>
      Add an identifier
    </LinkButton>
  );
  return (
    <Panel title="What a line means to the rest of Countyline" actions={add}>
      <DataTable
        label="Identifiers"
        rows={identifiersOf(reference).sort((a, b) => a.use.localeCompare(b.use))}
        keyOf={({ use, code }) => use + code}
        groupOf={({ use }) => HEADINGS[use]}
        columns={[
          { heading: 'Code', kind: 'tight', cell: ({ code }) => code },
          {
            heading: 'Name',
            kind: 'tight',
            cell: ({ name, isRequired }) => (
              <>
                {name} {isRequired && <Tag>Required</Tag>}
              </>
            ),
          },
          {
            heading: 'Sections',
            cell: ({ sectionTypes }) => sectionTypes.map((type) => SECTION_TYPES[type]).join(', '),
          },
          { heading: 'Meaning', cell: ({ description }) => description },
          {
            heading: 'Actions',
            kind: 'actions',
            cell: ({ id, use, code }) =>
              mayEdit &&
              id && (
                <PurgeButton what={`the ${use} identifier ${code}`} command={purgeIdentifier} input={{ id }}>
                  One that a line has cannot be purged.
                </PurgeButton>
              ),
          },
        ]}
      />
    </Panel>
  );
}

export const IdentifierForm = (): ReactElement => (
  <CommandForm
    title="Add an identifier"
    lead="It marks a line. Only the identifiers that come with Countyline change how a budget is worked out."
    command={addIdentifier}
    records={useReference()}
    initial={{ use: 'reporting' }}
    back={templatesPath('identifiers')}
  >
    <Row>
      <ChoiceField name="use" label="Used for" choices={choicesOf(IDENTIFIER_USES)} />
      <TextField name="code" label="Code letter" />
      <TextField name="name" label="Short name" share={2} />
    </Row>
    <LongTextField name="description" label="Meaning" />
    <ChecksField
      name="sectionTypes"
      label="Types of section"
      choices={CALCULATING.map((value) => ({ value, label: SECTION_TYPES[value] }))}
    />
    <CheckField name="isRequired" label="Each such section must have it" />
  </CommandForm>
);
