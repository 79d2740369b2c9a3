import { Group, Text } from '@mantine/core';
import {
  definitionInWords,
  findIdentifier,
  IDENTIFIER_FIELDS,
  type Line,
  optionsInWords,
  type Section,
  type Version,
} from '@shared/features/budget-templates';
import type { ReactElement, ReactNode } from 'react';
import { type Column, DataTable } from '../../components/data-table';
import { useReference } from '../../components/session';
import { Tag } from '../../components/tone';

type Props = {
  version: Version;
  section: Section;
  /** For a narrow place. */
  isBrief?: boolean;
  chosenKey?: string;
  actionsOf?(line: Line): ReactNode;
};

const Aside = ({ text }: { text: string }): ReactNode =>
  text && (
    <Text size="xs" c="dimmed">
      {text}
    </Text>
  );

export function LinesTable({ version, section, isBrief, chosenKey, actionsOf }: Props): ReactElement {
  const reference = useReference();
  const marksOf = (line: Line): ReactElement => (
    <Group gap={4}>
      {IDENTIFIER_FIELDS.map((use) => {
        const identifier = findIdentifier(reference, use, line[use]);
        return (
          identifier && (
            <Tag key={use}>
              {use === 'reporting'
                ? `Reports: ${identifier.name}`
                : `${identifier.code} · ${identifier.name}`}
            </Tag>
          )
        );
      })}
    </Group>
  );
  const columns: (Column<Line> | false | undefined)[] = [
    { heading: 'Line', kind: 'tight', cell: ({ number }) => number },
    {
      heading: 'Description',
      cell: ({ description, instructions }) => (
        <>
          {description}
          {!isBrief && <Aside text={instructions} />}
        </>
      ),
    },
    {
      heading: 'Value',
      cell: (line) => (
        <>
          {definitionInWords({ section, line }, version)}
          <Aside text={optionsInWords({ section, line }, version).join('. ')} />
        </>
      ),
    },
    !isBrief && { heading: 'Identifiers', cell: marksOf },
    actionsOf && { heading: 'Actions', kind: 'actions', cell: actionsOf },
  ];
  return (
    <DataTable
      label={`Lines of ${section.code}`}
      rows={section.lines}
      keyOf={({ key }) => key}
      isChosen={({ key }) => key === chosenKey}
      columns={columns.flatMap((column) => column || [])}
    />
  );
}
