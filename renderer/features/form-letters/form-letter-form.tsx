import { Autocomplete } from '@mantine/core';
import {
  FORM_LETTER_RULES,
  type FormLetterVersion,
  findOverrun,
  foldersOf,
  formLetterKind,
} from '@shared/features/form-letters';
import type { Command } from '@shared/kernel/command';
import { tidyLine } from '@shared/kernel/text';
import type { Language } from '@shared/letters/language';
import { previewable } from '@shared/letters/template';
import { type ReactElement, useCallback, useState } from 'react';
import { useParams } from 'react-router';
import { v7 as newId } from 'uuid';
import {
  CommandForm,
  OptionalPart,
  Row,
  TextField,
  textOf,
  useField,
  type Values,
  valueIn,
} from '../../components/form';
import { FieldFrame, inputProps } from '../../components/form/field-frame';
import { Redirect } from '../../components/redirect';
import { useOffice, useReference, useSession } from '../../components/session';
import { TemplateField, useSettled } from '../../components/template-editor';
import { Callout } from '../../components/tone';
import { useLoaded } from '../../components/use-loaded';
import { FormLetterPreview } from './form-letter-preview';
import { FORM_LETTERS_PATH, formLetterPath } from './paths';
import { useLetterCommands } from './use-letter-commands';

type Texts = FormLetterVersion['texts'];
type Measure = (texts: Texts) => Promise<string | undefined>;

const NO_WORDS = { title: '', template: '' };

/** What is typed so far, in a shape that can be put on a page. */
function textsOf(values: Values): Texts {
  const wordsIn = (language: Language): Texts['en'] => ({
    title: tidyLine(textOf(valueIn(values, `texts.${language}.title`))),
    template: previewable(textOf(valueIn(values, `texts.${language}.template`)), FORM_LETTER_RULES),
  });
  return { en: wordsIn('en'), es: valueIn(values, 'texts.es') ? wordsIn('es') : null };
}

function FolderField(): ReactElement {
  const props = { name: 'folder', label: 'Folder', hint: 'Choose one, or type a new name' };
  const field = useField(props.name);
  return (
    <FieldFrame field={field}>
      <Autocomplete
        {...inputProps(props, field)}
        data={foldersOf(useReference())}
        value={textOf(field.value)}
        onChange={field.set}
      />
    </FieldFrame>
  );
}

function Overrun({ texts: typed, measure }: { texts: Texts; measure: Measure }): ReactElement | null {
  const texts = useSettled(typed);
  // The preview beside this says why a page cannot be made.
  const overrun = useLoaded(
    'overrun',
    useCallback(() => measure(texts).catch(() => undefined), [measure, texts]),
  );
  return overrun ? <Callout tone="caution">{overrun}</Callout> : null;
}

type Props = {
  title: string;
  command: Command<unknown, FormLetterVersion, unknown>;
  initial: Values;
  /** What the worker does not type. */
  given: Values;
  back: string;
};

function FormLetterForm({ given, ...form }: Props): ReactElement {
  const { pdfMaker } = useSession();
  const [office, { isStatewide }] = [useOffice(), useLetterCommands()];
  const [language, setLanguage] = useState<Language>('en');
  const measure: Measure = useCallback(
    (texts) => findOverrun(texts, isStatewide ? null : office, pdfMaker.render),
    [isStatewide, office, pdfMaker],
  );
  const fieldsOf = (each: Language, suffix: string): ReactElement => (
    <>
      <TextField name={`texts.${each}.title`} label={`Title${suffix}`} />
      <TemplateField
        name={`texts.${each}.template`}
        label={`Text${suffix}`}
        rules={FORM_LETTER_RULES}
        language={each}
        hasLayout
        onFocus={() => setLanguage(each)}
      />
    </>
  );
  return (
    <CommandForm
      {...form}
      lead={`Each line is a paragraph, and the letter has two pages at most. ${isStatewide ? 'Every office gets it at its next sync.' : ''}`}
      headingOrder={1}
      records={useReference()}
      toInput={(values) => ({ ...values, ...given })}
      verify={(values) => measure(textsOf(values))}
      submitLabel={isStatewide ? 'Publish' : 'Save'}
      next={({ result }) => formLetterPath(result.letterId)}
      aside={(_, values) => (
        <FormLetterPreview texts={textsOf(values)} choice={[language, setLanguage]}>
          <Overrun texts={textsOf(values)} measure={measure} />
        </FormLetterPreview>
      )}
    >
      <Row>
        <TextField name="name" label="Name" hint="For the directory. It is not printed" />
        <FolderField />
      </Row>
      {fieldsOf('en', '')}
      <OptionalPart name="texts.es" label="Also in Spanish, for members who read it" blank={NO_WORDS}>
        {fieldsOf('es', ' in Spanish')}
      </OptionalPart>
    </CommandForm>
  );
}

const contentOf = ({ name, folder, texts }: FormLetterVersion): Values => ({ name, folder, texts });

/** AM-21, function 1. With a `sourceId`, it starts as a copy of that version. */
export function NewLetterPage(): ReactElement {
  const { sourceId = '' } = useParams();
  const source = useReference().find(formLetterKind, sourceId);
  const [letterId] = useState(() => newId());
  return (
    <FormLetterForm
      title={source ? `Copy: ${source.name}` : 'Write a letter'}
      command={useLetterCommands().create}
      initial={source ? { ...contentOf(source), name: '' } : { texts: { en: NO_WORDS, es: null } }}
      given={{ letterId }}
      back={source ? formLetterPath(source.letterId) : FORM_LETTERS_PATH}
    />
  );
}

/** AM-21, function 2. */
export function RevisionPage(): ReactElement {
  const { letterId = '', startId = '', follows = '' } = useParams();
  const start = useReference().find(formLetterKind, startId);
  const { revise } = useLetterCommands();
  if (!start) return <Redirect to={formLetterPath(letterId)} />;
  return (
    <FormLetterForm
      title={`Revise: ${start.name}`}
      command={revise}
      initial={contentOf(start)}
      given={{ letterId, follows: follows.split(',') }}
      back={formLetterPath(letterId)}
    />
  );
}
