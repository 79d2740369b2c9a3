import { Checkbox, Group, NativeSelect, Paper } from '@mantine/core';
import {
  CATALOGUES,
  Catalogue,
  cataloguesOf,
  LIBRARY,
  languagesOf,
  type Place,
} from '@shared/features/wording';
import type { Language } from '@shared/letters/language';
import { type ReactElement, useMemo, useState } from 'react';
import { useParams } from 'react-router';
import { matchesWords } from '../../components/form';
import { LinkButton } from '../../components/links';
import { Empty, Page } from '../../components/page';
import { Redirect } from '../../components/redirect';
import { SearchBox } from '../../components/search-box';
import { useIsHeadquarters, useMay, useOffice, useReference, useToday } from '../../components/session';
import { SideBySide } from '../../components/side-by-side';
import { LanguageSwitch } from '../../components/template-editor';
import { FORM_LETTERS_PATH } from '../form-letters';
import {
  isChanged,
  type LetterText,
  letterTextsOf,
  listPath,
  NEW_PARAGRAPH_PATH,
  pathOf,
} from './letter-texts';
import { TextDetail } from './text-detail';
import { TextList } from './text-list';
import { PublishWordingForm, RestoreWordingForm } from './wording-forms';

function useTexts(language: Language): LetterText[] {
  const [reference, office, today, isHeadquarters] = [
    useReference(),
    useOffice(),
    useToday(),
    useIsHeadquarters(),
  ];
  return useMemo(
    () =>
      cataloguesOf(office)
        .filter((catalogue) => languagesOf(catalogue).includes(language))
        .flatMap((catalogue) => letterTextsOf(reference, { catalogue, language }, today, isHeadquarters)),
    [reference, office, language, today, isHeadquarters],
  );
}

const searchable = ({ key, purpose, current, next, draft, shipped, english }: LetterText): string =>
  [key, purpose, current?.text, next?.text, draft, shipped, english].join(' ');

function PageActions(): ReactElement {
  const [mayAdd, hasLibrary] = [useMay('statewide.manage'), cataloguesOf(useOffice()).includes(LIBRARY)];
  return (
    <>
      <LinkButton to={FORM_LETTERS_PATH} variant="default">
        Form letters
      </LinkButton>
      {mayAdd && hasLibrary && <LinkButton to={NEW_PARAGRAPH_PATH}>Add a paragraph</LinkButton>}
    </>
  );
}

/** What is chosen here is not put in the address, since a new address takes the focus and the scroll to the top. */
function Texts({ start }: { start: Place }): ReactElement {
  const [office, isHeadquarters] = [useOffice(), useIsHeadquarters()];
  const [{ catalogue, language, key }, choose] = useState(start);
  const texts = useTexts(language);
  const [query, setQuery] = useState('');
  const [onlyChanged, setOnlyChanged] = useState(false);
  // Whoever looks for a sentence seldom knows which letter it is kept under.
  const isSearch = query.trim() !== '' || onlyChanged;
  const rows = texts.filter((text) =>
    isSearch
      ? matchesWords(searchable(text), query) &&
        (!onlyChanged || isChanged(text) || text.draft || text.lags.length > 0)
      : text.catalogue === catalogue,
  );
  const chosen = rows.find((text) => text.catalogue === catalogue && text.key === key) ?? rows[0];
  function open(name: Catalogue): void {
    setQuery('');
    setOnlyChanged(false);
    choose({ catalogue: name, language: languagesOf(name).includes(language) ? language : 'en', key: '' });
  }
  return (
    <Page
      title="Wording"
      lead={`The texts that every office's letters are made of.${isHeadquarters ? '' : ' Only headquarters changes them.'}`}
      actions={isHeadquarters && <PageActions />}
    >
      <Group gap="sm">
        <NativeSelect
          aria-label="Letter"
          data={cataloguesOf(office)
            .map((value) => ({ value, label: CATALOGUES[value].label }))
            .sort((a, b) => a.label.localeCompare(b.label))}
          value={catalogue}
          onChange={({ currentTarget }) => open(Catalogue.parse(currentTarget.value))}
        />
        <LanguageSwitch
          languages={languagesOf(chosen?.catalogue ?? catalogue)}
          value={language}
          onChange={(other) => choose({ ...(chosen ?? { catalogue, key }), language: other })}
        />
        <SearchBox
          label="Search the texts"
          placeholder="Any words, in all letters"
          value={query}
          onChange={setQuery}
        />
        <Checkbox
          label="Only changed texts"
          checked={onlyChanged}
          onChange={() => setOnlyChanged(!onlyChanged)}
        />
      </Group>
      <SideBySide detail={chosen && <TextDetail key={pathOf(chosen)} text={chosen} />}>
        <Paper p="md" miw={0}>
          {chosen ? (
            <TextList isSearch={isSearch} texts={rows} chosen={chosen} onChoose={choose} />
          ) : (
            <Empty>No text of any letter matches. Try fewer words, or the other language.</Empty>
          )}
        </Paper>
      </SideBySide>
    </Page>
  );
}

function TextForm({ place, action }: { place: Place; action: string }): ReactElement {
  const text = useTexts(place.language).find((each) => pathOf(each) === pathOf(place));
  if (!text) return <Redirect to={pathOf(place)} />;
  return action === 'restore' ? <RestoreWordingForm text={text} /> : <PublishWordingForm text={text} />;
}

export function WordingPage(): ReactElement {
  const { key = '', action, ...params } = useParams();
  const names = cataloguesOf(useOffice());
  const catalogue = names.find((name) => name === params.catalogue);
  if (!catalogue) return <Redirect to={`/wording/${names.includes(LIBRARY) ? LIBRARY : names[0]}/en`} />;
  const language = languagesOf(catalogue).find((each) => each === params.language);
  if (!language) return <Redirect to={listPath(catalogue, 'en')} />;
  const place = { catalogue, language, key };
  if (action) return <TextForm key={pathOf(place)} place={place} action={action} />;
  return <Texts key={pathOf(place)} start={place} />;
}
