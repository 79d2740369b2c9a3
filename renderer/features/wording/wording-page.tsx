import { Checkbox, Group, Paper, SegmentedControl, Text, TextInput } from '@mantine/core';
import { CATALOGUES, cataloguesOf, languagesOf } from '@shared/features/wording';
import { formatDay } from '@shared/kernel/calendar';
import { LANGUAGES, type Language } from '@shared/letters/language';
import { IconSearch } from '@tabler/icons-react';
import { type ReactElement, useState } from 'react';
import { useNavigate, useParams } from 'react-router';
import { ChoiceButton, DataTable } from '../../components/data-table';
import { matchesWords } from '../../components/form';
import { LinkButton } from '../../components/links';
import { Empty, Page } from '../../components/page';
import { Redirect } from '../../components/redirect';
import { useMay, useOffice, useReference, useToday } from '../../components/session';
import { SideBySide } from '../../components/side-by-side';
import { TabLinks } from '../../components/tab-links';
import { Tag } from '../../components/tone';
import { type LetterText, letterTextsOf, listPath, pathOf } from './letter-texts';
import { TextDetail } from './text-detail';
import { PublishWordingForm, RestoreWordingForm } from './wording-forms';

const isChanged = ({ current, shipped, changesOn }: LetterText): boolean =>
  current !== shipped || changesOn !== undefined;

function TextActions({ text }: { text: LetterText }): ReactElement | null {
  if (!useMay('statewide.manage')) return null;
  return (
    <>
      {isChanged(text) && (
        <LinkButton to={`${pathOf(text)}/restore`} variant="default" size="xs">
          Go back to the shipped text
        </LinkButton>
      )}
      <LinkButton to={`${pathOf(text)}/change`} size="xs">
        Change
      </LinkButton>
    </>
  );
}

type ListProps = { texts: LetterText[]; chosen?: LetterText; onChoose(text: LetterText): void };

/** Goes to the same text in another language. */
function LanguageSwitch({ text }: { text: LetterText }): ReactElement | null {
  const navigate = useNavigate();
  const languages = languagesOf(text.catalogue);
  if (languages.length === 1) return null;
  return (
    <SegmentedControl<Language>
      size="xs"
      aria-label="Language"
      data={languages.map((value) => ({ value, label: LANGUAGES[value] }))}
      value={text.language}
      onChange={(language) => navigate(pathOf({ ...text, language }))}
    />
  );
}

function TextList({ texts, chosen, onChoose }: ListProps): ReactElement {
  const [query, setQuery] = useState('');
  const [onlyChanged, setOnlyChanged] = useState(false);
  const rows = texts.filter(
    (text) =>
      matchesWords([text.key, text.current, text.shipped, text.english].join(' '), query) &&
      (!onlyChanged || isChanged(text) || text.lagging.length > 0),
  );
  return (
    <Paper p="md" miw={0}>
      <Group mb="xs">
        {chosen && <LanguageSwitch text={chosen} />}
        <TextInput
          aria-label="Search the texts"
          placeholder="Any words of a text"
          leftSection={<IconSearch size={16} />}
          flex="1 1 180px"
          value={query}
          onChange={({ currentTarget }) => setQuery(currentTarget.value)}
        />
        <Checkbox
          label="Only changed texts"
          checked={onlyChanged}
          onChange={() => setOnlyChanged(!onlyChanged)}
        />
      </Group>
      {rows.length === 0 ? (
        <Empty>No text of this letter matches. Try fewer words, or another letter.</Empty>
      ) : (
        <DataTable
          label="Texts"
          rows={rows}
          keyOf={({ key }) => key}
          isChosen={(text) => text === chosen}
          columns={[
            {
              heading: 'Text',
              cell: (text) => (
                <>
                  <ChoiceButton isChosen={text === chosen} onChoose={() => onChoose(text)}>
                    {text.key}
                  </ChoiceButton>{' '}
                  {text.current !== text.shipped && <Tag>Changed</Tag>}{' '}
                  {text.changesOn && <Tag tone="caution">Changes {formatDay(text.changesOn)}</Tag>}
                  {text.lagging.map((each) => (
                    <Tag key={each} tone="caution">
                      Check the {LANGUAGES[each]}
                    </Tag>
                  ))}
                  <Text size="sm" lang={text.language} style={{ overflowWrap: 'anywhere' }}>
                    {text.current}
                  </Text>
                </>
              ),
            },
          ]}
        />
      )}
    </Paper>
  );
}

function Texts({ catalogue, language }: Pick<LetterText, 'catalogue' | 'language'>): ReactElement {
  const { key, action } = useParams();
  const texts = letterTextsOf(useReference(), catalogue, language, useToday());
  const [chosenKey, choose] = useState(key);
  const named = texts.find((text) => text.key === key);
  if (named && action === 'change') return <PublishWordingForm key={key} text={named} />;
  if (named && action === 'restore') return <RestoreWordingForm key={key} text={named} />;
  const chosen = texts.find((text) => text.key === chosenKey) ?? texts[0];
  return (
    <SideBySide detail={chosen && <TextDetail text={chosen} actions={<TextActions text={chosen} />} />}>
      <TextList texts={texts} chosen={chosen} onChoose={(text) => choose(text.key)} />
    </SideBySide>
  );
}

export function WordingPage(): ReactElement {
  const params = useParams();
  const names = cataloguesOf(useOffice());
  const catalogue = names.find((name) => name === params.catalogue);
  if (!catalogue) return <Redirect to={`/wording/${names[0]}`} />;
  const language = languagesOf(catalogue).find((each) => each === params.language);
  if (!language) return <Redirect to={listPath({ catalogue, language: 'en' })} />;
  return (
    <Page title="Wording" lead="The texts that every office's letters are made of.">
      <TabLinks
        label="Letters"
        tabs={names.map((name) => ({ to: `/wording/${name}`, label: CATALOGUES[name].label }))}
      />
      <Texts key={catalogue} catalogue={catalogue} language={language} />
    </Page>
  );
}
