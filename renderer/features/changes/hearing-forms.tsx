import { Text } from '@mantine/core';
import {
  closureKind,
  closuresOf,
  decideHearing,
  HEARING_OUTCOMES,
  hearingKind,
  openHearings,
  requestHearing,
} from '@shared/features/changes';
import { type ReactElement, useState } from 'react';
import {
  CheckField,
  ChoiceField,
  choicesOf,
  DateField,
  Row,
  TextField,
  useFormState,
} from '../../components/form';
import type { MemberProps } from '../../components/screens';
import { useToday } from '../../components/session';
import { Frame } from './frame';
import { ClosurePreview } from './previews';

export const RequestHearingForm = (props: MemberProps): ReactElement => (
  <Frame
    {...props}
    title="A hearing was asked for"
    lead={`${closureKind.describe(props.records.get(closureKind, props.recordId ?? ''), props.records)}.`}
    command={requestHearing}
    initial={{ closureId: props.recordId, requested: useToday() }}
    preview={({ result }) => (
      <Text size="sm" fw={700}>
        {result.isContinued
          ? 'Benefits go on as before, with no gap, until the hearing is decided.'
          : 'The action goes ahead. If the household wins, it is taken back with no gap.'}
      </Text>
    )}
  >
    <Row>
      <DateField name="requested" kind="past" label="Asked for on" />
    </Row>
    <CheckField name="declinesBenefits" label="The household asks that benefits not go on meanwhile" />
  </Frame>
);

function ActAgainFields(): ReactElement | null {
  const { outcome, actsAgain } = useFormState().values;
  if (!outcome || outcome === 'reversed') return null;
  return (
    <>
      <CheckField
        name="actsAgain"
        label="Close or move the coverage again, with a new advance notice"
        hint="Clear this if the household has become eligible again."
      />
      {actsAgain === true && <TextField name="details" label="What we found, for the notice" />}
    </>
  );
}

/** Opened from a task, it has no `recordId`, and takes the oldest. */
export function DecideHearingForm(props: MemberProps): ReactElement {
  const { records, recordId } = props;
  const [hearing] = useState(() => records.find(hearingKind, recordId ?? '') ?? openHearings(records)[0]);
  return (
    <Frame
      {...props}
      title="The hearing's outcome"
      lead={hearing && `${closureKind.describe(records.get(closureKind, hearing.closureId), records)}.`}
      command={decideHearing}
      initial={{ hearingId: hearing?.id, day: useToday(), actsAgain: true }}
      preview={({ after }) =>
        closuresOf(after).map(
          (each) =>
            !records.findStored(each.id) && <ClosurePreview key={each.id} closure={each} after={after} />,
        )
      }
    >
      <Row>
        <ChoiceField name="outcome" label="Outcome" choices={choicesOf(HEARING_OUTCOMES)} share={2} />
        <DateField name="day" kind="past" label="Decided on" />
      </Row>
      {hearing?.isContinued && <ActAgainFields />}
    </Frame>
  );
}
