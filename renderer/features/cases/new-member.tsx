import { Button, Modal, Text } from '@mantine/core';
import { addMember, getMember, type Member, SEXES } from '@shared/features/members';
import type { Outcome } from '@shared/kernel/command';
import { provisionalKeyFor } from '@shared/kernel/identifiers';
import { workerKind } from '@shared/kernel/office';
import { inOneText } from '@shared/kernel/refusal';
import { type ReactElement, useState } from 'react';
import { v4 as randomId } from 'uuid';
import {
  ChoiceField,
  choicesOf,
  DateField,
  PlainForm,
  Row,
  TextField,
  type Values,
} from '../../components/form';
import { useReference, useSession } from '../../components/session';
import { announceProblem } from '../../components/use-run';
import { findDuplicates, useMembers } from '../members';

const TITLE = 'Someone who is not on file';

type Props = { head: Member; onAdded(member: Member): void; onClose(): void };

/** Opens over a form of the case. It adds a member who lives where the head does. */
export function NewMemberDialog({ head, onAdded, onClose }: Props): ReactElement {
  const [memberId] = useState(() => randomId());
  const [{ store }, reference, members] = [useSession(), useReference(), useMembers()];
  const { locality, address, caseAddress, language, caseNumber } = head;
  const inputOf = (values: Values): Values => ({
    ...values,
    memberId,
    number: values.number ?? provisionalKeyFor(memberId),
    workerId: reference.find(workerKind, head.workerId)?.active ? head.workerId : store.workerId,
    address: caseAddress ?? address,
    locality,
    language,
    caseNumber,
  });
  function findings(values: Values): ReturnType<typeof findDuplicates> {
    const outcome: Outcome = store.preview(addMember, inputOf(values), reference);
    const { refusals, warnings } = findDuplicates(
      { ...inputOf(values), memberId: null },
      members.all().filter(({ id }) => id !== memberId),
    );
    return outcome.ok
      ? { refusals, warnings: [...outcome.warnings, ...warnings] }
      : { refusals: [...outcome.refusals, ...refusals], warnings };
  }
  return (
    <Modal
      opened
      onClose={onClose}
      title={TITLE}
      size="lg"
      withCloseButton={false}
      closeOnClickOutside={false}
      // React would pass the key on to the form behind.
      onKeyDown={(event) => event.key === 'Enter' && event.stopPropagation()}
    >
      <PlainForm
        label={TITLE}
        submitLabel="Add as a member"
        initial={{ lastName: head.lastName, sex: 'U' }}
        check={(values) => findings(values).refusals}
        warn={(values) => findings(values).warnings}
        onSubmit={async (values) => {
          const saved = await store.run(addMember, inputOf(values));
          if (saved.ok) onAdded(getMember(saved.after));
          else announceProblem(inOneText(saved.refusals));
        }}
        otherActions={
          <Button variant="default" onClick={onClose}>
            Go back
          </Button>
        }
      >
        <Text size="sm" c="dimmed">
          They become a member, with the case's address and worker. Without an ID, a provisional key stands
          in.
        </Text>
        <Row>
          <TextField name="firstName" label="First name" startsHere />
          <TextField name="middleName" label="Middle name" />
          <TextField name="lastName" label="Last name" />
        </Row>
        <Row>
          <DateField name="birthDate" label="Birth date" kind="past" />
          <ChoiceField name="sex" label="Sex" choices={choicesOf(SEXES)} />
        </Row>
        <Row>
          <TextField name="number" label="Member ID (optional)" isOptional />
          <TextField name="ssn" label="SSN (optional)" isOptional />
        </Row>
      </PlainForm>
    </Modal>
  );
}
