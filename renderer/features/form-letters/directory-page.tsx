import { Checkbox, Group, NativeSelect, Paper } from '@mantine/core';
import {
  type FormLetter,
  foldersOf,
  formLetterReference,
  formLettersOf,
} from '@shared/features/form-letters';
import { formatDay } from '@shared/kernel/calendar';
import { type ReactElement, useState } from 'react';
import { type Column, DataTable } from '../../components/data-table';
import { matchesWords } from '../../components/form';
import { LinkButton, TextLink } from '../../components/links';
import { Empty, Page } from '../../components/page';
import { SearchBox } from '../../components/search-box';
import { useReference, useSession } from '../../components/session';
import { LetterTags } from './letter-tags';
import { FORM_LETTERS_PATH, formLetterPath } from './paths';
import { useLetterCommands } from './use-letter-commands';

const COLUMNS: Column<FormLetter>[] = [
  {
    heading: 'Name',
    cell: (letter) => (
      <>
        <TextLink to={formLetterPath(letter.id)}>{letter.latest.name}</TextLink>{' '}
        <LetterTags letter={letter} />
      </>
    ),
  },
  { heading: 'Folder', cell: ({ latest }) => latest.folder },
  { heading: 'Reference', kind: 'tight', cell: ({ id }) => formLetterReference(id) },
  { heading: 'Languages', cell: ({ latest }) => (latest.texts.es ? 'English, Spanish' : 'English') },
  {
    heading: 'Version',
    kind: 'tight',
    cell: ({ latest }) => `${latest.number}, of ${formatDay(latest.day)}`,
  },
];

/** AM-22 */
export function DirectoryPage(): ReactElement {
  const reference = useReference();
  const { formLetterMailings } = useSession().screens;
  const { mayWrite, isStatewide } = useLetterCommands();
  const [query, setQuery] = useState('');
  const [folder, setFolder] = useState('');
  const [withRetired, setWithRetired] = useState(false);
  const letters = formLettersOf(reference);
  const rows = letters.filter(
    ({ id, latest, isRetired }) =>
      (withRetired || !isRetired) &&
      (!folder || latest.folder === folder) &&
      matchesWords(`${latest.name} ${latest.texts.en.title} ${formLetterReference(id)}`, query),
  );
  const mailings = formLetterMailings.map(
    (Mailing): Column<FormLetter> => ({
      heading: 'Latest mailing',
      cell: ({ id }) => <Mailing letterId={id} />,
    }),
  );
  const whenEmpty = mayWrite ? 'Write the first one.' : 'A supervisor can write one.';
  return (
    <Page
      title="Form letters"
      lead={`Letters that a mailing sends to many members or providers.${isStatewide ? ' Every office gets these.' : ''}`}
      actions={mayWrite && <LinkButton to={`${FORM_LETTERS_PATH}/new`}>Write a letter</LinkButton>}
    >
      <Paper p="md">
        <Group mb="xs">
          <NativeSelect
            aria-label="Folder"
            data={[{ value: '', label: 'All folders' }, ...foldersOf(reference)]}
            value={folder}
            onChange={({ currentTarget }) => setFolder(currentTarget.value)}
          />
          <SearchBox
            label="Search the letters"
            placeholder="Name or reference"
            value={query}
            onChange={setQuery}
          />
          <Checkbox
            label="Show retired letters"
            checked={withRetired}
            onChange={() => setWithRetired(!withRetired)}
          />
        </Group>
        {rows.length > 0 ? (
          <DataTable
            label="Form letters"
            rows={rows}
            keyOf={({ id }) => id}
            isFaded={({ isRetired }) => isRetired}
            columns={[...COLUMNS, ...mailings]}
          />
        ) : (
          <Empty>
            {letters.length > 0
              ? 'No letter matches. Try fewer words or all folders, or show the retired letters.'
              : `There are no form letters yet. ${whenEmpty}`}
          </Empty>
        )}
      </Paper>
    </Page>
  );
}
