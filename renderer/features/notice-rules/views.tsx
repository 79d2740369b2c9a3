import { Text } from '@mantine/core';
import {
  ACTION_KINDS,
  codeName,
  coverageName,
  findRow,
  type NoticeRules,
  type Row,
  type TableName,
} from '@shared/features/notice-rules';
import type { ReactNode } from 'react';
import { type FieldName, groupName } from './fields';
import { ParagraphWords } from './paragraph';
import { ActionsOfType, CoverageOfGroup, ParagraphsOfAction } from './set-up';

/** What a cell may look up. */
export type Lookup = { rules: NoticeRules; opening(paragraph: string): string };

/** All that differs between the five tables on the screen. */
type View<Each> = {
  label: string;
  lead: string;
  /** The first chooses the row. */
  columns: Record<string, (row: Each, lookup: Lookup) => string>;
  /** Rows stand under this heading, in its order. */
  groupOf?(row: Each, rules: NoticeRules): string;
  fields: (keyof Each & FieldName)[];
  blank: Partial<Each>;
  detail(row: Each, rules: NoticeRules): ReactNode;
};

const OWN_WORDS = 'The decision gives its own words';

const actionOf = ({ action }: { action: string }, { rules }: Lookup): string =>
  codeName(rules, 'actionCodes', action);

const Line = ({ children }: { children: ReactNode }): ReactNode => <Text size="sm">{children}</Text>;

export const VIEWS: { [Name in TableName]: View<Row<Name>> } = {
  noticeTypes: {
    label: 'Notice types',
    lead: 'The kinds of notice. Actions of one type go into one letter, and an inactive type is never sent.',
    columns: { Code: ({ code }) => code, Description: ({ description }) => description },
    fields: ['code', 'description', 'isActive'],
    blank: { isActive: true },
    detail: ({ code }) => <ActionsOfType type={code} />,
  },
  actionCodes: {
    label: 'Actions',
    lead: 'A primary action tells of a decision, and brings standard statements with it.',
    columns: {
      Code: ({ code }) => code,
      Description: ({ description }) => description,
      'Print order': ({ sequence }) => String(sequence),
    },
    groupOf: ({ kind }) => `${ACTION_KINDS[kind]}s`,
    fields: ['code', 'description', 'kind', 'sequence', 'subs'],
    blank: { kind: 'sub' },
    detail: ({ code, subs, hasOwnWords }, rules) => (
      <>
        {subs.length > 0 && (
          <Line>It brings {subs.map((sub) => codeName(rules, 'actionCodes', sub)).join(', ')}.</Line>
        )}
        {hasOwnWords && <Line>{OWN_WORDS}, so it needs no paragraph.</Line>}
        <ParagraphsOfAction code={code} />
      </>
    ),
  },
  groupMappings: {
    label: 'Group mappings',
    lead: 'On which notice, and in which words, a notice group is told of a primary action.',
    columns: {
      Action: actionOf,
      Paragraph: ({ action, paragraph }, { rules, opening }) =>
        paragraph
          ? opening(paragraph)
          : findRow(rules, 'actionCodes', action)?.hasOwnWords
            ? OWN_WORDS
            : 'None',
    },
    groupOf: ({ noticeGroup }, rules) => groupName(rules, noticeGroup),
    fields: ['noticeGroup', 'action', 'noticeType', 'paragraph', 'isActive'],
    blank: { isActive: true },
    detail: ({ noticeGroup, noticeType, paragraph }, rules) => (
      <>
        <Line>It goes on notice type {codeName(rules, 'noticeTypes', noticeType)}.</Line>
        {paragraph && <ParagraphWords name={paragraph} />}
        <CoverageOfGroup group={noticeGroup} />
      </>
    ),
  },
  typeMappings: {
    label: 'Type mappings',
    lead: 'The words of each standard statement on a type of notice. One that is not mapped is left out.',
    columns: { Statement: actionOf, Paragraph: ({ paragraph }, { opening }) => opening(paragraph) },
    groupOf: ({ noticeType }, rules) => codeName(rules, 'noticeTypes', noticeType),
    fields: ['noticeType', 'action', 'paragraph'],
    blank: {},
    detail: ({ paragraph }) => <ParagraphWords name={paragraph} />,
  },
  coverageSettings: {
    label: 'Coverage',
    lead: 'The notice group of each coverage group, and of each program for what concerns none of its groups.',
    columns: {
      Coverage: ({ coverage }) => coverageName(coverage),
      'Notice group': ({ noticeGroup }) => noticeGroup ?? 'None',
      'Makes notices': ({ makesNotices }) => (makesNotices ? 'Yes' : 'No'),
    },
    fields: ['coverage', 'noticeGroup', 'makesNotices'],
    blank: { makesNotices: true },
    detail: ({ noticeGroup }) => noticeGroup && <CoverageOfGroup group={noticeGroup} />,
  },
};
