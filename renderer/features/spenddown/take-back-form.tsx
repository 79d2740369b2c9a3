import { spanInWords, spenddownKind, takeBackSpenddown } from '@shared/features/spenddown';
import type { ReactElement } from 'react';
import { CheckField, CommandForm, LongTextField } from '../../components/form';
import { type MemberProps, memberPath } from '../../components/screens';
import { WhatWillHappen } from '../../components/what-will-happen';
import { WhatFollows } from './consequences';

export function TakeBackForm({ memberId, records, recordId = '' }: MemberProps): ReactElement {
  const decision = records.get(spenddownKind, recordId);
  return (
    <CommandForm
      title="Take back the decision"
      lead={`The decision for ${spanInWords(decision)} is voided, with the coverage and patient pay that it gave. To add a late bill, decide again instead.`}
      command={takeBackSpenddown}
      records={records}
      initial={{ memberId, id: recordId, isToDecideAgain: true }}
      back={memberPath(memberId, 'spenddown')}
      aside={(outcome) => (
        <WhatWillHappen outcome={outcome}>
          {(saved) => <WhatFollows decision={decision} before={records} saved={saved} />}
        </WhatWillHappen>
      )}
      submitLabel="Take it back"
    >
      <LongTextField name="comment" label="Why" hint="This is kept as a comment." />
      <CheckField name="isToDecideAgain" label="It still has to be decided" />
    </CommandForm>
  );
}
