import { Text } from '@mantine/core';
import { CATALOGUES, type Catalogue, LIBRARY } from '@shared/features/wording';
import type { ReactElement } from 'react';
import { ChoiceButton, DataTable, type RowGroup } from '../../components/data-table';
import { type LetterText, pathOf, wordsToShow } from './letter-texts';
import { TextTags } from './text-tags';

type Props = {
  isSearch: boolean;
  texts: LetterText[];
  chosen?: LetterText;
  onChoose(text: LetterText): void;
};

const GROUPS = Object.fromEntries(
  Object.entries(CATALOGUES).map(([name, { label }]) => [name, { heading: label }]),
) as Record<Catalogue, RowGroup>;

/** A paragraph is known by its action, and a fixed text by its own words. */
function TextRow({
  text,
  isChosen,
  onChoose,
}: {
  text: LetterText;
  isChosen: boolean;
  onChoose(): void;
}): ReactElement {
  const words = (wordsToShow(text) ?? text.english ?? '').replace(/^[#-] /gm, '').replace(/\n+/g, ' · ');
  const said = <span lang={wordsToShow(text) ? text.language : 'en'}>{words || text.key}</span>;
  const isParagraph = text.catalogue === LIBRARY;
  return (
    <div style={{ overflowWrap: 'anywhere' }}>
      <ChoiceButton isChosen={isChosen} onChoose={onChoose}>
        <Text span inherit lineClamp={2}>
          {isParagraph ? `${text.purpose} (${text.key})` : said}
        </Text>
      </ChoiceButton>
      <TextTags text={text} />
      <Text size="sm" c="dimmed" lineClamp={2}>
        {isParagraph ? said : `${text.purpose} (${text.key})`}
      </Text>
    </div>
  );
}

export function TextList({ isSearch, texts, chosen, onChoose }: Props): ReactElement {
  return (
    <DataTable<LetterText>
      label="Texts"
      rows={texts}
      keyOf={pathOf}
      isChosen={(text) => text === chosen}
      groupOf={({ catalogue }) => (isSearch ? GROUPS[catalogue] : undefined)}
      columns={[
        {
          heading: 'Text',
          cell: (text) => <TextRow text={text} isChosen={text === chosen} onChoose={() => onChoose(text)} />,
        },
      ]}
    />
  );
}
