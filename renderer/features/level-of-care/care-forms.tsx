import { Text } from '@mantine/core';
import {
  admit,
  approveCare,
  type Care,
  careKind,
  careOf,
  correctCare,
  pendReason,
  termsOf,
  voidCare,
} from '@shared/features/level-of-care';
import type { Decision, Outcome } from '@shared/kernel/command';
import type { Records } from '@shared/kernel/records';
import { type ReactElement, useState } from 'react';
import { CommandForm } from '../../components/form';
import { type MemberProps, memberPath } from '../../components/screens';
import { Callout, RuleId } from '../../components/tone';
import { WhatWillHappen } from '../../components/what-will-happen';
import { LettersFallingDue } from '../letters';
import { CareFields } from './care-fields';

function Consequences({
  result,
  after,
  changes,
  before,
}: Decision<Care> & { before: Records }): ReactElement {
  const ended = changes.flatMap(({ id }) => (id === result.id ? [] : (after.find(careKind, id) ?? [])));
  return (
    <>
      {result.status === 'pending' ? (
        <Callout tone="caution">
          It will be pending, because {pendReason(result)}. <RuleId rule="LOC-7" />
        </Callout>
      ) : (
        <Callout tone={result.status === 'void' ? 'plain' : 'good'}>It will be {result.status}.</Callout>
      )}
      {ended.map((care) => (
        <Callout key={care.id} tone="plain">
          This ends on the day before: {careKind.describe(care, after)}. <RuleId rule="LOC-5" />
        </Callout>
      ))}
      <LettersFallingDue before={before} after={after} />
    </>
  );
}

type Common = { records: Records; back: string; aside(outcome: Outcome<Care>): ReactElement };

const common = ({ memberId, records }: MemberProps): Common => ({
  records,
  back: memberPath(memberId, 'level-of-care'),
  aside: (outcome) => (
    <WhatWillHappen outcome={outcome}>
      {(decision) => <Consequences {...decision} before={records} />}
    </WhatWillHappen>
  ),
});

export function AdmitForm(props: MemberProps): ReactElement {
  return (
    <CommandForm
      {...common(props)}
      title="Admitted"
      command={admit}
      initial={{ memberId: props.memberId, code: '1', benefitProgram: '01', site: '01', changeSource: '01' }}
      submitLabel="Save admission"
    >
      <CareFields />
    </CommandForm>
  );
}

export function CorrectCareForm(props: MemberProps): ReactElement {
  const care = props.records.get(careKind, props.recordId ?? '');
  return (
    <CommandForm
      {...common(props)}
      title="Correct the level of care"
      lead='Patient pay is not changed here. For a discharge or a move, use "Record what happened", which changes both.'
      command={correctCare}
      initial={{ ...termsOf(care), id: care.id, memberId: props.memberId }}
    >
      <CareFields was={care} />
    </CommandForm>
  );
}

/** A task names no record, and means the first that is pending. */
export const findPending = (records: Records, recordId: string | undefined): Care | undefined =>
  careOf(records).find(({ id, status }) => status === 'pending' && (!recordId || id === recordId));

export function ApproveCareForm(props: MemberProps): ReactElement | null {
  const { memberId, records, recordId } = props;
  const [care] = useState(() => findPending(records, recordId));
  if (!care) return null;
  return (
    <CommandForm
      {...common(props)}
      title="Approve the level of care"
      command={approveCare}
      initial={{ memberId, id: care.id }}
      submitLabel="Approve"
    >
      <Text>{careKind.describe(care, records)}</Text>
    </CommandForm>
  );
}

export function VoidCareForm(props: MemberProps): ReactElement {
  const { memberId, records, recordId = '' } = props;
  return (
    <CommandForm
      {...common(props)}
      title="Level of care entered by mistake"
      lead="A void is final, and stays in the history. If patient pay no longer fits, a task will say so."
      command={voidCare}
      initial={{ memberId, id: recordId }}
      submitLabel="Void it"
    >
      <Text>{careKind.describe(records.get(careKind, recordId), records)}</Text>
    </CommandForm>
  );
}
