import { List, Paper, SimpleGrid, Stack, Table, Text, Title } from '@mantine/core';
import { addressLines } from '@shared/kernel/address';
import type { Block, FormPart, LetterDocument } from '@shared/letters/document';
import { PAGE_WORDS } from '@shared/letters/language';
import { cloneElement, type ReactElement } from 'react';

/** The parts of a finished letter have no ids and never move, so React may key them by position. */
function inOrder<Item>(
  items: readonly Item[],
  draw: (item: Item, index: number) => ReactElement,
): ReactElement[] {
  return [...items.entries()].map(([place, item]) => cloneElement(draw(item, place), { key: place }));
}

function LetterTable({ columns, rows }: Extract<Block, { type: 'table' }>): ReactElement {
  const alignment = (column: number): 'right' | 'left' =>
    columns[column]?.align === 'figure' ? 'right' : 'left';
  return (
    <Table tabularNums>
      <Table.Thead>
        <Table.Tr>
          {inOrder(columns, ({ heading }, column) =>
            heading ? (
              <Table.Th scope="col" ta={alignment(column)}>
                {heading}
              </Table.Th>
            ) : (
              <Table.Td />
            ),
          )}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {inOrder(rows, ({ style, cells }) => (
          <Table.Tr fw={style === 'subtotal' || style === 'total' ? 700 : 400}>
            {inOrder(cells, (cell, column) =>
              column === 0 && cell ? (
                <Table.Th
                  scope="row"
                  fw="inherit"
                  ta={alignment(column)}
                  pl={style === 'detail' ? 'xl' : undefined}
                >
                  {cell}
                </Table.Th>
              ) : (
                <Table.Td ta={alignment(column)}>{cell}</Table.Td>
              ),
            )}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}

function LetterRoster(roster: Extract<Block, { type: 'roster' }>): ReactElement {
  const { caption, heading, columns, blanks, rows } = roster;
  const asColumn = (text: string) => ({ heading: text, align: 'text' as const });
  return (
    <div>
      <Title order={4}>{caption}</Title>
      <Table.ScrollContainer minWidth={720} type="native" tabIndex={0} role="region" aria-label={caption}>
        <LetterTable
          type="table"
          columns={[asColumn(heading), ...columns, ...blanks.map(asColumn)]}
          rows={rows.map(({ name, detail, cells }) => ({
            style: 'plain',
            cells: [[name, ...detail].join('\n'), ...cells, ...blanks.map(() => '')],
          }))}
        />
      </Table.ScrollContainer>
    </div>
  );
}

function drawBlock(block: Block | FormPart): ReactElement {
  switch (block.type) {
    case 'heading':
      return (
        <Title order={4} mt="xs">
          {block.text}
        </Title>
      );
    case 'paragraph':
      return (
        <Text>
          {block.lead && <strong>{block.lead} </strong>}
          {block.text}
        </Text>
      );
    case 'answer':
      return (
        <Paper withBorder p="md" bd={block.tone === 'caution' ? '2px solid currentColor' : undefined}>
          <Text size="lg">
            <strong>{block.headline}</strong>
          </Text>
          <Text>{block.text}</Text>
        </Paper>
      );
    case 'list':
      return (
        <List type={block.ordered ? 'ordered' : 'unordered'}>
          {inOrder(block.items, (item) => (
            <List.Item>{item}</List.Item>
          ))}
        </List>
      );
    case 'table':
      return <LetterTable {...block} />;
    case 'roster':
      return <LetterRoster {...block} />;
    case 'form':
      return (
        <Paper component="section" aria-label={block.heading} withBorder p="md" mt="md">
          <Stack gap="sm">
            <Title order={3}>{block.heading}</Title>
            {inOrder(block.parts, drawBlock)}
          </Stack>
        </Paper>
      );
    case 'boxes':
      return <Text>{block.items.map((item) => `☐ ${item}`).join('\n')}</Text>;
    case 'lines':
      return <Text>{block.label} ________</Text>;
    case 'signature':
      return <Text>{block.labels.map((label) => `${label}: ________`).join('\n')}</Text>;
    case 'note':
      return <Text size="sm">{block.text}</Text>;
  }
}

/** The letter as HTML, for screen readers: the PDF has no tags for them to follow. */
export function LetterText({ document }: { document: LetterDocument }): ReactElement {
  const { language, title, legend, sender, addressee, particulars, blocks, reference } = document;
  const recipient = [addressee.attention, addressee.name, ...addressLines(addressee.address)];
  const facts = [
    { label: PAGE_WORDS[language].from, value: [sender.name, ...sender.lines].join('\n') },
    { label: PAGE_WORDS[language].to, value: recipient.filter(Boolean).join('\n') },
    ...particulars,
  ];
  return (
    <Stack
      component="article"
      lang={language}
      gap="sm"
      style={{ whiteSpace: 'pre-line', overflowWrap: 'break-word' }}
    >
      {legend && <Text fw={700}>{legend}</Text>}
      <Title order={3}>{title}</Title>
      <SimpleGrid component="dl" cols={2} verticalSpacing="xs" m={0}>
        {inOrder(facts, ({ label, value }) => (
          <div>
            <Text component="dt" size="sm" fw={700}>
              {label}
            </Text>
            <Text component="dd">{value}</Text>
          </div>
        ))}
      </SimpleGrid>
      {inOrder(blocks, drawBlock)}
      <Text size="sm">{reference}</Text>
    </Stack>
  );
}
