import {
  continueEarlierAmount,
  findLeftToDo,
  followUpAppeal,
  keptBy,
  voidAppeal,
} from '@shared/features/appeals';
import { type ReactElement, useState } from 'react';
import { DateField, LongTextField, Row } from '../../components/form';
import { useToday } from '../../components/session';
import { PayForm } from '../patient-pay';
import { AppealForm, type AppealProps, leadFor } from './appeal-form';

export function ContinueForm({ appeal, ...props }: AppealProps): ReactElement {
  return (
    <PayForm
      {...props}
      title={`Continue ${keptBy(appeal.notice)}`}
      lead={`${leadFor(appeal)} Do this only when the Appeals Division has told you to.`}
      command={continueEarlierAmount}
      initial={{ appealId: appeal.id, ordered: useToday() }}
    >
      <Row>
        <DateField name="ordered" label="The Appeals Division said so on" />
      </Row>
    </PayForm>
  );
}

export function VoidForm({ appeal, ...props }: AppealProps): ReactElement {
  const Frame = appeal.continued ? PayForm : AppealForm;
  return (
    <Frame
      {...props}
      title="Appeal entered by mistake"
      lead={leadFor(appeal)}
      command={voidAppeal}
      initial={{ appealId: appeal.id }}
    >
      <LongTextField name="comment" label="What went wrong" hint="This goes into the comments." />
    </Frame>
  );
}

export function FollowUpForm({ appeal, ...props }: AppealProps): ReactElement {
  const [lead = ''] = useState(() => findLeftToDo(appeal, props.records)?.text);
  return (
    <AppealForm
      {...props}
      title="Record what was done"
      lead={lead}
      command={followUpAppeal}
      initial={{ appealId: appeal.id }}
    >
      <LongTextField name="comment" label="What was done, and when" />
    </AppealForm>
  );
}
