import { addMember, getMember, undoDeath, updateMember } from '@shared/features/members';
import { type ReactElement, useState } from 'react';
import { v4 as randomId } from 'uuid';
import {
  CommandForm,
  editedFields,
  LongTextField,
  OptionalPart,
  Section,
  useBlankAddress,
} from '../../components/form';
import { type MemberProps, memberPath } from '../../components/screens';
import { useOffice, useReference, useUses, useWorker } from '../../components/session';
import { findDuplicates } from './duplicates';
import { EligibilityFields } from './eligibility-forms';
import { ParticularsFields } from './particulars-fields';
import { useMembers } from './use-members';

export function AddMemberPage(): ReactElement {
  // Random, since an id is the one thing about a member that is stored in clear.
  const [memberId] = useState(() => randomId());
  const [members, hasCare] = [useMembers(), useUses('long-term-care')];
  const defaults = {
    locality: useOffice().locality,
    workerId: useWorker().id,
    address: useBlankAddress(),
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
      initial={{ ...defaults, memberId, eligibility: hasCare ? {} : null }}
      check={(values) => findDuplicates(values, members.all())}
      submitLabel="Add member"
      back="/members"
      next={({ subject }) => memberPath(subject)}
    >
      <ParticularsFields isNew>
        {hasCare && (
          <Section title="Eligibility">
            <OptionalPart name="eligibility" label="Eligibility has been decided" blank={{}}>
              <EligibilityFields prefix="eligibility." />
            </OptionalPart>
          </Section>
        )}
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
      lead={`This takes the date of death away. Afterwards, ${useUses('long-term-care') ? 'reopen the level of care and set patient pay again' : 'take back any closure that it led to'}.`}
      command={undoDeath}
      records={records}
      initial={{ memberId }}
      back={memberPath(memberId)}
    >
      <LongTextField name="comment" label="What happened" />
    </CommandForm>
  );
}
