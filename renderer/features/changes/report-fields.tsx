import { householdOn } from '@shared/features/cases';
import {
  BEARINGS,
  CHANGE_SOURCES,
  CHANGE_TYPES,
  type ChangeType,
  canJoin,
  expectingIn,
  joinable,
  NAMES_PERSON,
  PAYEE_GROUNDS,
  ReportedType,
} from '@shared/features/changes';
import { getMember } from '@shared/features/members';
import type { Day } from '@shared/kernel/calendar';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import {
  AddressFields,
  CheckField,
  ChecksField,
  ChoiceField,
  choicesOf,
  DateField,
  LongTextField,
  MoneyField,
  MonthField,
  OnlyIf,
  OptionalPart,
  Row,
  useFormState,
} from '../../components/form';
import { useToday } from '../../components/session';
import { PersonChooser, PersonFields } from '../cases';

export const TYPE_CHOICES = ReportedType.options.map((value) => ({ value, label: CHANGE_TYPES[value] }));

/** For the others, the rule itself says which way the benefits go. */
const ASKS_BEARING: readonly unknown[] = [
  'income',
  'new-job',
  'cola',
  'assets',
  'child-absent',
  'other',
] satisfies ChangeType[];

const DAY_LABELS: Partial<Record<ChangeType, string>> = {
  'new-job': 'The job began on',
  'lump-sum': 'Received on',
  address: 'Moved on',
  birth: 'Born on',
  left: 'Last day in the home',
  'child-absent': 'Became clear on',
  'parent-returned': 'Returned on',
  pregnancy: 'Confirmed on',
};
const PERSON_LABELS: Partial<Record<ChangeType, string>> = { birth: 'Mother', payee: 'Payee' };

export const cashPrograms = (records: Records, today: Day): { value: string; label: string }[] =>
  joinable(records, today).flatMap(({ id, label, kind }) =>
    kind === 'medicaid' ? [] : { value: id, label },
  );

export function JoiningFields({ records }: { records: Records }): ReactElement {
  const today = useToday();
  const programs = cashPrograms(records, today);
  const groups = joinable(records, today).flatMap(({ kind, groups }) => (kind === 'medicaid' ? groups : []));
  return (
    <>
      {programs.length > 0 && (
        <>
          <ChecksField name="programs" label="Add to" choices={programs} />
          <DateField
            name="conditionsMet"
            label="Every condition was met on"
            hint="The contract and orientation are among them."
          />
        </>
      )}
      {groups.length > 0 && (
        <ChoiceField
          name="group"
          label="Medicaid group that they fit"
          none="None, or not yet known"
          choices={groups
            .filter((group) => canJoin(group, today))
            .map(({ id, label }) => ({ value: id, label }))}
        />
      )}
    </>
  );
}

function FieldsOfType({
  type,
  records,
}: {
  type: ChangeType | undefined;
  records: Records;
}): ReactElement | null {
  switch (type) {
    case 'address':
      return <AddressFields name="address" />;
    case 'pregnancy':
      return <MonthField name="dueMonth" label="Due month" />;
    case 'birth':
      return (
        <OptionalPart name="person" label="Add the baby to the benefits now" blank={{}}>
          <PersonFields records={records} isNewborn />
        </OptionalPart>
      );
    case 'joined':
      return (
        <>
          <PersonFields records={records} />
          <JoiningFields records={records} />
        </>
      );
    case 'age-limit':
      return <CheckField name="isInpatient" label="The child is an inpatient" />;
    case 'payee':
      return <ChoiceField name="payeeGrounds" label="Who this is" choices={choicesOf(PAYEE_GROUNDS)} />;
    case 'lump-sum':
      return (
        <Row>
          <MoneyField name="lumpSum.amount" label="Amount" />
          <MoneyField name="lumpSum.level" label="Monthly payment level for one person" />
        </Row>
      );
    default:
      return null;
  }
}

export function ReportFields({ records }: { records: Records }): ReactElement {
  const [{ values, change }, today] = [useFormState(), useToday()];
  const type = ReportedType.safeParse(values.type).data;
  const { address, caseAddress } = getMember(records);
  const startAfresh = (chosen: string | null): void =>
    change({
      personId: chosen === 'birth' ? (expectingIn(records)[0]?.id ?? null) : null,
      person: chosen === 'joined' ? {} : null,
      address: chosen === 'address' ? { state: (caseAddress ?? address).state } : null,
      lumpSum: chosen === 'lump-sum' ? {} : null,
      dueMonth: null,
      conditionsMet: null,
      bearing: 'none',
    });
  return (
    <>
      <Row>
        <ChoiceField name="type" label="What changed" choices={TYPE_CHOICES} onChoose={startAfresh} />
        {type !== 'address' && type !== 'joined' && (
          <PersonChooser
            name="personId"
            label={(type && PERSON_LABELS[type]) ?? 'Whom it concerns'}
            records={records}
            among={householdOn(records, today)}
            none={
              type && NAMES_PERSON.includes(type)
                ? undefined
                : type === 'birth'
                  ? 'Not named'
                  : 'The household'
            }
          />
        )}
      </Row>
      <Row>
        {type !== 'joined' && (
          <DateField name="occurred" label={(type && DAY_LABELS[type]) ?? 'Happened on'} />
        )}
        <DateField name="learned" label="The office learned on" />
        <ChoiceField name="source" label="Learned from" choices={choicesOf(CHANGE_SOURCES)} />
      </Row>
      <OnlyIf is={values.source !== 'client'} field="reported">
        <DateField name="reported" label="The client reported it on, if they have" />
      </OnlyIf>
      <FieldsOfType type={type} records={records} />
      {(ASKS_BEARING.includes(type) || type === 'lump-sum') && (
        <ChoiceField name="bearing" label="Effect on the benefits" choices={choicesOf(BEARINGS)} />
      )}
      <LongTextField name="details" label={type === 'other' ? 'Details' : 'Details (optional)'} />
    </>
  );
}
