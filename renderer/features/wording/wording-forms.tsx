import { CATALOGUES, publishWording, restoreWording } from '@shared/features/wording';
import type { ReactElement } from 'react';
import { CommandForm, DateField, LongTextField, Row } from '../../components/form';
import { useReference, useToday } from '../../components/session';
import type { LetterText } from './letter-texts';
import { TextDetail } from './text-detail';

const REACH = 'An office uses it from that day, once it has synced. Letters already issued never change.';

const Effective = (): ReactElement => (
  <Row>
    <DateField name="effective" label="In letters dated from" />
  </Row>
);

export function PublishWordingForm({ text }: { text: LetterText }): ReactElement {
  const { catalogue, key, current } = text;
  return (
    <CommandForm
      title={`Change a text: ${CATALOGUES[catalogue].label}`}
      lead={REACH}
      command={publishWording}
      records={useReference()}
      initial={{ catalogue, key, text: current, effective: useToday() }}
      submitLabel="Publish"
      back={`/wording/${catalogue}`}
      aside={() => <TextDetail text={text} />}
    >
      <LongTextField
        name="text"
        label="Text"
        hint="Keep every blank, in its braces. Their order is up to you."
      />
      <Effective />
    </CommandForm>
  );
}

/** Where today's text is the shipped one, what is left to undo is the change to come. */
export function RestoreWordingForm({ text }: { text: LetterText }): ReactElement {
  const { catalogue, key, current, shipped, changesOn } = text;
  const today = useToday();
  return (
    <CommandForm
      title={`Go back to the shipped text: ${CATALOGUES[catalogue].label}`}
      lead={REACH}
      command={restoreWording}
      records={useReference()}
      initial={{ catalogue, key, effective: current === shipped ? (changesOn ?? today) : today }}
      submitLabel="Publish"
      back={`/wording/${catalogue}`}
      aside={() => <TextDetail text={text} />}
    >
      <Effective />
    </CommandForm>
  );
}
