import { getMember, updateMember } from '@shared/features/members';
import type { Finding } from '@shared/kernel/refusal';
import type { ReactElement } from 'react';
import { CommandForm, Row, TextField, type Values } from '../../components/form';
import { type MemberProps, memberPath } from '../../components/screens';
import { findDuplicates, useMembers } from '../members';

export function MemberIdForm({ memberId, records }: MemberProps): ReactElement {
  const { id: _, deathDate: __, mergedInto: ___, ...particulars } = getMember(records);
  const members = useMembers();
  // Elsewhere an ID that is taken is refused. Here it is how the person's other record is found.
  const check = ({ number }: Values): { warnings: Finding[] } => ({
    warnings: findDuplicates({ memberId, number }, members.all()).refusals.map((taken) => ({
      ...taken,
      message: `${taken.message} If that is the same person, save, and a supervisor can merge the two records.`,
    })),
  });
  return (
    <CommandForm
      title="Enter the member ID"
      lead="Headquarters first searches the state for an ID that the person has held. Otherwise it gives one that begins with 975."
      command={updateMember}
      records={records}
      initial={{ memberId, number: '' }}
      toInput={({ number }) => ({ ...particulars, memberId, number, fields: ['number'] })}
      check={check}
      back={memberPath(memberId)}
    >
      <Row>
        <TextField name="number" label="Member ID" hint="Search will still find the provisional key." />
      </Row>
    </CommandForm>
  );
}
