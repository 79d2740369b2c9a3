import { CATALOGUES, publishWording, restoreWording } from '@shared/features/wording';
import { LANGUAGES } from '@shared/letters/language';
import type { ReactElement } from 'react';
import { CommandForm, DateField, LongTextField, Row } from '../../components/form';
import { useReference, useToday } from '../../components/session';
import { type LetterText, pathOf } from './letter-texts';
import { TextDetail } from './text-detail';

const REACH = 'An office uses it from that day, once it has synced. Letters already issued never change.';

const nameOf = ({ catalogue, language }: LetterText): string =>
  `${CATALOGUES[catalogue].label}${language === 'en' ? '' : `, in ${LANGUAGES[language]}`}`;

const Effective = (): ReactElement => (
  <Row>
    <DateField name="effective" label="In letters dated from" />
  </Row>
);

export function PublishWordingForm({ text }: { text: LetterText }): ReactElement {
  const { catalogue, language, key, current } = text;
  return (
    <CommandForm
      title={`Change a text: ${nameOf(text)}`}
      lead={REACH}
      command={publishWording}
      records={useReference()}
      initial={{ catalogue, language, key, text: current, effective: useToday() }}
      submitLabel="Publish"
      back={pathOf(text)}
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
  const { catalogue, language, key, current, shipped, changesOn } = text;
  const today = useToday();
  return (
    <CommandForm
      title={`Go back to the shipped text: ${nameOf(text)}`}
      lead={REACH}
      command={restoreWording}
      records={useReference()}
      initial={{ catalogue, language, key, effective: current === shipped ? (changesOn ?? today) : today }}
      submitLabel="Publish"
      back={pathOf(text)}
      aside={() => <TextDetail text={text} />}
    >
      <Effective />
    </CommandForm>
  );
}
