import {
  ACTION_KINDS,
  type ActionCode,
  COVERAGE_NAMES,
  codeName,
  coverageOfGroup,
  FIELD_LABELS,
  type NoticeRules,
  noticeGroupsOf,
} from '@shared/features/notice-rules';
import { paragraphKeys } from '@shared/features/wording';
import { plural } from '@shared/kernel/text';
import type { ReactElement } from 'react';
import {
  CheckField,
  ChecksField,
  type Choice,
  ChoiceField,
  choicesOf,
  NumberField,
  OnlyIf,
  SearchField,
  TextField,
  textOf,
  useFormState,
  valueIn,
} from '../../components/form';
import { useReference, useToday } from '../../components/session';
import { openingOf, ParagraphWords } from './paragraph';
import { useRules } from './set-up';

/** A notice group has no description, so its coverage stands for one. */
export function groupName(rules: NoticeRules, group: string): string {
  const [first, ...others] = coverageOfGroup(rules, group);
  return first
    ? `${group} (${first}${others.length > 0 ? `, and ${plural(others.length, 'other')}` : ''})`
    : group;
}

export const groupChoices = (rules: NoticeRules): Choice[] =>
  noticeGroupsOf(rules).map((value) => ({ value, label: groupName(rules, value) }));

const codeChoices = (
  rules: NoticeRules,
  table: 'noticeTypes' | 'actionCodes',
  kind?: ActionCode['kind'],
): Choice[] =>
  rules[table]
    .filter((row) => !('kind' in row) || row.kind === kind)
    .map(({ code }) => ({ value: code, label: codeName(rules, table, code) }));

export const LABELS = {
  ...FIELD_LABELS,
  code: 'Code',
  action: 'Action',
  coverage: 'Program or coverage group',
};
export type FieldName = keyof typeof LABELS;

/** One field of a row, in whichever table it is. `actionKind` is what that table maps. */
export function RowField({
  field,
  actionKind,
}: {
  field: FieldName;
  actionKind: ActionCode['kind'];
}): ReactElement {
  const [reference, today, rules, { values }] = [useReference(), useToday(), useRules(), useFormState()];
  const props = { name: `row.${field}`, label: LABELS[field] };
  switch (field) {
    case 'code':
    case 'description':
      return <TextField {...props} />;
    case 'isActive':
    case 'makesNotices':
      return <CheckField {...props} />;
    case 'sequence':
      return <NumberField {...props} hint="From 1 to 99. The lowest prints first." />;
    case 'kind':
      return <ChoiceField {...props} choices={choicesOf(ACTION_KINDS)} />;
    case 'subs':
      return (
        <OnlyIf is={valueIn(values, 'row.kind') === 'primary'} field={props.name}>
          <ChecksField {...props} choices={codeChoices(rules, 'actionCodes', 'sub')} />
        </OnlyIf>
      );
    case 'noticeGroup':
      return <SearchField {...props} choices={groupChoices(rules)} />;
    case 'noticeType':
      return <SearchField {...props} choices={codeChoices(rules, 'noticeTypes')} />;
    case 'action':
      return <SearchField {...props} choices={codeChoices(rules, 'actionCodes', actionKind)} />;
    case 'coverage':
      return <SearchField {...props} choices={choicesOf(Object.fromEntries(COVERAGE_NAMES))} />;
    case 'paragraph': {
      const [keys, chosen] = [paragraphKeys(reference, today), textOf(valueIn(values, props.name))];
      const choices = keys.map((value) => ({ value, label: openingOf(reference, value, today) }));
      return (
        <>
          <SearchField {...props} choices={choices} />
          {keys.includes(chosen) && <ParagraphWords name={chosen} />}
        </>
      );
    }
  }
}
