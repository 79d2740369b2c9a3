import { fullName, getMember } from '@shared/features/members';
import { markDistinct, undoMerge } from '@shared/features/merge';
import type { ReactElement } from 'react';
import { CommandForm, LongTextField } from '../../components/form';
import { type MemberProps, memberPath } from '../../components/screens';
import { Comparison } from './comparison';
import type { PairProps } from './with-other';

export function DistinctForm({ memberId, records, otherId, other }: PairProps): ReactElement {
  const { number, formerNumbers, ssn, lastName, birthDate } = getMember(other);
  return (
    <CommandForm
      title="These are different people"
      lead={`This takes the flag off this member and ${fullName(getMember(other))}. If an SSN or a birth date is wrong, correct that instead.`}
      command={markDistinct}
      records={records}
      initial={{ memberId }}
      toInput={() => ({ memberId, otherId, other: { number, formerNumbers, ssn, lastName, birthDate } })}
      back={memberPath(memberId)}
    >
      <Comparison one={records} other={other} headings={['This member', 'The other']} />
    </CommandForm>
  );
}

export function UndoMergeForm({ memberId, records }: MemberProps): ReactElement {
  return (
    <CommandForm
      title="Undo the merge"
      lead="This record returns to the lists as it was. The kept member keeps the letters, comments and particulars that it took. Afterwards, correct its particulars and take this member's ID off it."
      command={undoMerge}
      records={records}
      initial={{ memberId }}
      back={memberPath(memberId)}
    >
      <LongTextField name="comment" label="What happened" />
    </CommandForm>
  );
}
