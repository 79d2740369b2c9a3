import {
  addressColumns,
  type Columns,
  column,
  day,
  defineImport,
  findMemberWith,
  MEMBER_ID,
  oneOf,
  parsedBy,
  required,
  TEXT,
} from '@shared/imports';
import type { Day } from '@shared/kernel/calendar';
import { provisionalKeyFor } from '@shared/kernel/identifiers';
import { fold } from '@shared/kernel/text';
import { labelCell } from '@shared/tables';
import { v5 } from 'uuid';
import { FORMS, firstAnswers, ITEMS, PARTIES, PARTY_FIELDS } from '../assessments';
import { EXAMPLE_ADA, MANOR, PROVIDER_ID, personColumns } from '../imports';
import { IntakeRow } from './intake-row';
import { receiveAssessments } from './receive';

const optional = (columns: Columns): Columns =>
  Object.fromEntries(
    Object.entries(columns).map(([key, each]) => [key, { ...each, whenEmpty: { value: undefined } }]),
  );

function columns(today: Day): Columns {
  const past = day(today, { past: true });
  return {
    ...optional({ number: MEMBER_ID }),
    ...personColumns(today),
    ...optional(addressColumns('address')),
    vendor: required(column(parsedBy(labelCell), 'Vendor', 'Vendor ID')),
    sentOn: required(column(day(today), 'Transmission date', 'Transmitted', 'File date', 'Sent on')),
    sequence: required(column(parsedBy(labelCell), 'Sequence ID', 'Sequence', 'Unique ID')),
    date: required(column(day(today), 'Assessment date', 'Assessed')),
    source: required(column(TEXT, 'Source', 'Source code')),
    form: required(column(oneOf(FORMS), 'Form', 'Assessment type')),
    ...Object.fromEntries(
      PARTY_FIELDS.map((party) => [
        `parties.${party}`,
        column(PROVIDER_ID, PARTIES[party], `${PARTIES[party]} NPI`),
      ]),
    ),
    ...Object.fromEntries(
      ITEMS.map(({ key, label, isDate }) => [`answers.${key}`, column(isDate ? past : TEXT, label)]),
    ),
  };
}

const keyOf = ({ number, lastName, firstName, birthDate, ssn }: IntakeRow): string =>
  number ?? [fold(lastName), fold(firstName), birthDate, ssn].join('|');

export const assessmentsFile = defineImport<IntakeRow>({
  name: 'assessments',
  label: 'Electronic assessments',
  about: 'One row for each assessment that a vendor sent. A person who is not on file is added.',
  columns,
  row: IntakeRow,
  examples: [
    {
      ...EXAMPLE_ADA,
      vendor: 'SAMPLE',
      sentOn: '2026-01-05',
      sequence: '1',
      date: '2026-01-02',
      source: 'PSAC',
      form: 'short',
      parties: { screenerId: MANOR },
      answers: { ...firstAnswers('short'), authorization: '1', physicianDate: '2026-01-02' },
    },
  ],
  keyOf,
  command: receiveAssessments,
  keepsResponses: true,
  inputFor(rows, to) {
    // The same person always leads to the same record and provisional key, which outlasts a real ID and a merge.
    const own = v5(keyOf(rows[0]), to.officeId);
    return {
      memberId: findMemberWith([rows[0].number ?? provisionalKeyFor(own)], to, 'number') ?? own,
      rows,
    };
  },
});
