import { Button } from '@mantine/core';
import { RELATIONSHIPS } from '@shared/features/cases';
import { getMember } from '@shared/features/members';
import { formatDay } from '@shared/kernel/calendar';
import type { RecordReader } from '@shared/kernel/records';
import { IconUserPlus } from '@tabler/icons-react';
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import {
  ChoiceField,
  choicesOf,
  DateField,
  MonthField,
  Row,
  SearchField,
  useField,
  useFormState,
  valueIn,
} from '../../components/form';
import { useMay } from '../../components/session';
import { useMembers } from '../members';
import { NewMemberDialog } from './new-member';

export const RELATIONSHIP_CHOICES = choicesOf(RELATIONSHIPS).filter(({ value }) => value !== 'self');

type Props = {
  records: RecordReader;
  /** A newborn is a child, in the home from birth, so neither is asked. */
  isNewborn?: boolean;
};

/** Fills a `NewPerson` under `person`: a member who is on file, or one who is added there and then. */
export function PersonFields({ records, isNewborn }: Props): ReactElement {
  const [{ values, change }, all, head] = [useFormState(), useMembers().all(), getMember(records)];
  const [isAdding, setAdding] = useState(false);
  const choices = useMemo(
    () =>
      all
        .filter(({ id }) => id !== head.id)
        .map(({ id, card }) => ({ value: id, label: `${card.name}, born ${formatDay(card.birthDate)}` })),
    [all, head.id],
  );
  // These follow from the member, so only that field need say that one is missing.
  useField('person.name');
  useField('person.birthDate');
  const card = all.find(({ id }) => id === valueIn(values, 'person.memberId'))?.card;
  const wanted = card && {
    'person.name': card.fullName,
    'person.birthDate': card.birthDate,
    ...(isNewborn && { 'person.relationship': 'child', 'person.begin': card.birthDate }),
  };
  useEffect(() => {
    if (wanted && Object.entries(wanted).some(([name, value]) => valueIn(values, name) !== value))
      change(wanted);
  });
  return (
    <>
      <SearchField
        name="person.memberId"
        label={isNewborn ? 'Child' : 'Person'}
        placeholder="Type a name to search the members"
        choices={choices}
      />
      {useMay('members.write') && (
        <div>
          <Button
            variant="subtle"
            size="compact-sm"
            leftSection={<IconUserPlus size={14} />}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => setAdding(true)}
          >
            Add someone who is not on file
          </Button>
        </div>
      )}
      {!isNewborn && (
        <Row>
          <ChoiceField
            name="person.relationship"
            label={`Relationship to ${head.firstName}`}
            choices={RELATIONSHIP_CHOICES}
          />
          <DateField name="person.begin" label="In the home from" kind="past" />
          <MonthField name="person.dueMonth" label="Due month, if pregnant" />
        </Row>
      )}
      {isAdding && (
        <NewMemberDialog
          head={head}
          onClose={() => setAdding(false)}
          onAdded={({ id }) => {
            change({ 'person.memberId': id });
            setAdding(false);
          }}
        />
      )}
    </>
  );
}
