import { addMember, getMember, undoDeath, updateMember } from '@shared/features/members';
import { type ReactElement, useState } from 'react';
import { v4 as randomId } from 'uuid';
import {
  BLANK_ADDRESS,
  CommandForm,
  editedFields,
  LongTextField,
  OptionalPart,
  Section,
} from '../../components/form';
import { type MemberProps, memberPath } from '../../components/screens';
import { useOffice, useReference, useWorker } from '../../components/session';
import { findDuplicates } from './duplicates';
import { EligibilityFields } from './eligibility-forms';
import { ParticularsFields } from './particulars-fields';
import { useMembers } from './use-members';

export function AddMemberPage(): ReactElement {
  // Random, since an id is the one thing about a member that is stored in clear.
  const [memberId] = useState(() => randomId());
  const members = useMembers();
  const defaults = {
    locality: useOffice().locality,
    workerId: useWorker().id,
    sex: 'U',
    language: 'English',
    mailTo: 'C',
  };
  return (
    <CommandForm
      title="Add a member"
      headingOrder={1}
      command={addMember}
      records={useReference()}
      initial={{ ...defaults, memberId, address: BLANK_ADDRESS, eligibility: {} }}
      check={(values) => findDuplicates(values, members.all())}
      submitLabel="Add member"
      back="/members"
      next={({ subject }) => memberPath(subject)}
    >
      <ParticularsFields>
        <Section title="Eligibility">
          <OptionalPart name="eligibility" label="Eligibility has been decided" blank={{}}>
            <EligibilityFields prefix="eligibility." />
          </OptionalPart>
        </Section>
      </ParticularsFields>
    </CommandForm>
  );
}

export function EditMemberForm({ memberId, records }: MemberProps): ReactElement {
  const { id: _, deathDate: __, mergedInto: ___, ...particulars } = getMember(records);
  const members = useMembers();
  return (
    <CommandForm
      title="Edit particulars"
      command={updateMember}
      records={records}
      initial={{ ...particulars, memberId }}
      toInput={(values, initial) => ({ ...values, fields: editedFields(values, initial) })}
      check={(values) => findDuplicates(values, members.all())}
      back={memberPath(memberId)}
    >
      <ParticularsFields />
    </CommandForm>
  );
}

export function UndoDeathForm({ memberId, records }: MemberProps): ReactElement {
  return (
    <CommandForm
      title="Death entered by mistake"
      lead="This takes the date of death away. Afterwards, reopen the level of care and set patient pay again."
      command={undoDeath}
      records={records}
      initial={{ memberId }}
      back={memberPath(memberId)}
    >
      <LongTextField name="comment" label="What happened" />
    </CommandForm>
  );
}
