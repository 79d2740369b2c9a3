import { List, Text, Title } from '@mantine/core';
import {
  ACTION_KINDS,
  actionsOfType,
  codeName,
  coverageOfGroup,
  type NoticeRules,
  noticeRulesOf,
  paragraphsOfAction,
} from '@shared/features/notice-rules';
import type { ReactElement, ReactNode } from 'react';
import { DataTable } from '../../components/data-table';
import { TextLink } from '../../components/links';
import { useReference } from '../../components/session';
import { ParagraphWords } from './paragraph';
import { rowPath } from './paths';

export const useRules = (): NoticeRules => noticeRulesOf(useReference());

function Inquiry({
  title,
  none,
  children,
}: {
  title: string;
  none: string | false;
  children: ReactNode;
}): ReactElement {
  return (
    <>
      <Title order={3}>{title}</Title>
      {none ? <Text size="sm">{none}</Text> : children}
    </>
  );
}

export function CoverageOfGroup({ group }: { group: string }): ReactElement {
  const names = coverageOfGroup(useRules(), group);
  return (
    <Inquiry
      title={`Coverage in group ${group}`}
      none={names.length === 0 && 'No coverage is set to this group.'}
    >
      <List size="sm">
        {names.map((name) => (
          <List.Item key={name}>{name}</List.Item>
        ))}
      </List>
    </Inquiry>
  );
}

const KINDS = { primary: { heading: `${ACTION_KINDS.primary}s` }, sub: { heading: `${ACTION_KINDS.sub}s` } };

export function ActionsOfType({ type }: { type: string }): ReactElement {
  const rows = actionsOfType(useRules(), type);
  const title = 'Actions on this notice';
  return (
    <Inquiry title={title} none={rows.length === 0 && 'No mapping uses this type.'}>
      <DataTable
        label={title}
        rows={rows}
        keyOf={({ action }) => action.code}
        groupOf={({ action }) => KINDS[action.kind]}
        columns={[
          {
            heading: 'Code',
            kind: 'tight',
            cell: ({ action: { code } }) => <TextLink to={rowPath('actionCodes', code)}>{code}</TextLink>,
          },
          { heading: 'Action', cell: ({ action }) => action.description },
          { heading: 'Notice groups', cell: ({ groups }) => groups.join(', ') },
        ]}
      />
    </Inquiry>
  );
}

export function ParagraphsOfAction({ code }: { code: string }): ReactElement {
  const rules = useRules();
  const rows = paragraphsOfAction(rules, code);
  return (
    <Inquiry title="Paragraphs" none={rows.length === 0 && 'No mapping gives this action a paragraph.'}>
      {rows.map(({ paragraph, types }) => (
        <div key={paragraph}>
          <ParagraphWords name={paragraph} />
          <Text size="xs" c="dimmed">
            On {types.map((type) => codeName(rules, 'noticeTypes', type)).join(', ')}
          </Text>
        </div>
      ))}
    </Inquiry>
  );
}
