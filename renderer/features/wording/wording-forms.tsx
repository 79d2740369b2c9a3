import { Button } from '@mantine/core';
import {
  addParagraph,
  CATALOGUES,
  draftWording,
  findVersion,
  LIBRARY,
  PARAGRAPH_RULES,
  publishWording,
  restoreWording,
  rulesFor,
} from '@shared/features/wording';
import { Day, formatDay } from '@shared/kernel/calendar';
import { inOneText } from '@shared/kernel/refusal';
import { LANGUAGES } from '@shared/letters/language';
import type { ReactElement } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { CommandForm, DateField, Row, TextField, textOf, useFormState } from '../../components/form';
import { useReference, useSession, useToday } from '../../components/session';
import { TemplateField } from '../../components/template-editor';
import { announce, announceFailure, announceProblem } from '../../components/use-run';
import { type LetterText, listPath, paragraphPath, pathOf, wordsToShow } from './letter-texts';
import { Part } from './text-detail';
import { TextPreview } from './text-preview';

type Props = { text: LetterText };

const REACH = 'An office uses it from that day, once it has synced. Letters already issued never change.';
const LAYOUT =
  'Each line is a paragraph. {is|are} gives the first word for one person, and the second for more.';

function nameOf({ catalogue, language, key }: LetterText): string {
  const name = catalogue === LIBRARY ? `paragraph ${key}` : CATALOGUES[catalogue].label;
  return language === 'en' ? name : `${name}, in ${LANGUAGES[language]}`;
}

const Effective = (): ReactElement => (
  <Row>
    <DateField name="effective" label="In letters dated from" />
  </Row>
);

/** What a translation has to say, on the day that the form names. */
function English({ text }: Props): ReactElement {
  const { values, today } = useFormState();
  const day = Day.safeParse(values.effective).data ?? today;
  return (
    <Part title={`In English on ${formatDay(day)}`} language="en">
      {findVersion(useReference(), { ...text, language: 'en' }, day)?.text}
    </Part>
  );
}

function DraftButton({ text: { catalogue, language, key } }: Props): ReactElement {
  const { store } = useSession();
  const [{ values }, navigate, { pathname }] = [useFormState(), useNavigate(), useLocation()];
  async function save(): Promise<void> {
    const place = { catalogue, language, key };
    const saved = await store.run(
      draftWording,
      { ...place, text: textOf(values.text) },
      { finishes: pathname },
    );
    if (!saved.ok) return announceProblem(inOneText(saved.refusals));
    announce('Saved as a draft. No letter uses it yet.');
    navigate(pathOf(place), { replace: true });
  }
  return (
    <Button variant="default" onClick={() => save().catch(announceFailure)}>
      Save as a draft
    </Button>
  );
}

export function PublishWordingForm({ text }: Props): ReactElement {
  const { catalogue, language, key, draft, shipped, lags } = text;
  const today = useToday();
  const effective = lags.find((lag) => lag.language === language)?.from ?? today;
  const isParagraph = catalogue === LIBRARY;
  return (
    <CommandForm
      title={`Change a text: ${nameOf(text)}`}
      lead={REACH}
      headingOrder={1}
      command={publishWording}
      records={useReference()}
      initial={{ catalogue, language, key, text: draft ?? wordsToShow(text) ?? '', effective }}
      submitLabel="Publish"
      actions={<DraftButton text={text} />}
      back={pathOf(text)}
      aside={(_, values) => <TextPreview place={text} words={textOf(values.text)} />}
    >
      <TemplateField
        name="text"
        label="Text"
        hint={isParagraph ? LAYOUT : 'Keep every variable, in its braces. Their order is up to you.'}
        rules={rulesFor(catalogue, shipped)}
        language={language}
        hasLayout={isParagraph}
      />
      <Effective />
      {language !== 'en' && <English text={text} />}
    </CommandForm>
  );
}

/** Where today's text is the shipped one, what is left to undo is the change to come. */
export function RestoreWordingForm({ text }: Props): ReactElement {
  const { catalogue, language, key, current, shipped = '', next } = text;
  const today = useToday();
  const effective = current?.text === shipped ? (next?.effective ?? today) : today;
  return (
    <CommandForm
      title={`Go back to the shipped text: ${nameOf(text)}`}
      lead={REACH}
      headingOrder={1}
      command={restoreWording}
      records={useReference()}
      initial={{ catalogue, language, key, effective }}
      submitLabel="Publish"
      back={pathOf(text)}
      aside={() => <TextPreview place={text} words={shipped} />}
    >
      <Effective />
    </CommandForm>
  );
}

export function NewParagraphForm(): ReactElement {
  return (
    <CommandForm
      title="Add a paragraph"
      lead="It begins as a draft. Notices use it once it is published, and the notice tables name it."
      headingOrder={1}
      command={addParagraph}
      records={useReference()}
      initial={{ key: '', text: '' }}
      submitLabel="Save as a draft"
      back={listPath(LIBRARY, 'en')}
      next={({ input }) => paragraphPath(addParagraph.input.parse(input).key)}
      aside={(_, values) => (
        <TextPreview place={{ catalogue: LIBRARY, language: 'en', key: '' }} words={textOf(values.text)} />
      )}
    >
      <TextField name="key" label="Code" hint="What the notice tables will know it by, such as S60" />
      <TemplateField name="text" label="Text" hint={LAYOUT} rules={PARAGRAPH_RULES} language="en" hasLayout />
    </CommandForm>
  );
}
