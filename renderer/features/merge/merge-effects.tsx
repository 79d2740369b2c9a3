import { List } from '@mantine/core';
import { LETTER_TYPES } from '@shared/features';
import { assessmentKind } from '@shared/features/assessments';
import { flagsOf, letterKind } from '@shared/features/letters';
import { commentKind, fullName, getMember } from '@shared/features/members';
import { mergeKind, type Pickable } from '@shared/features/merge';
import { formatMemberNumber } from '@shared/kernel/identifiers';
import type { Records } from '@shared/kernel/records';
import { listInWords, plural } from '@shared/kernel/text';
import type { ReactElement } from 'react';
import { Callout } from '../../components/tone';
import { LettersFallingDue } from '../letters';
import { PARTICULAR_LABELS } from '../members';

type Props = { before: Records; after: Records; fields: Pickable[] };

export function MergeEffects({ before, after, fields }: Props): ReactElement {
  const member = getMember(after);
  const merge = after.all(mergeKind).find(({ id }) => !before.find(mergeKind, id));
  const copied = (kind: string): number =>
    merge?.copies.filter(({ id }) => after.findStored(id)?.kind === kind).length ?? 0;
  const flags = flagsOf(after, LETTER_TYPES);
  const flagged = merge?.copies.filter(({ id }) => flags.get(id)?.isOpen).length ?? 0;
  const formerNumbers = member.formerNumbers.map(formatMemberNumber);
  return (
    <>
      <List size="sm" spacing={4} listStyleType="disc">
        <List.Item>
          <b>{fullName(member)}</b> stays, with the ID {formatMemberNumber(member.number)}.
          {formerNumbers.length > 0 && ` Search also finds ${listInWords(formerNumbers)}.`}
        </List.Item>
        {fields.length > 0 && (
          <List.Item>
            Taken from the other record: {listInWords(fields.map((field) => PARTICULAR_LABELS[field]))}.
          </List.Item>
        )}
        <List.Item>
          Copied here: {plural(copied(assessmentKind.name), 'assessment')},{' '}
          {plural(copied(letterKind.name), 'letter')} and {plural(copied(commentKind.name), 'comment')}.
          {flagged > 0 && ` ${plural(flagged, 'letter')} will be flagged, as superseded or as issued twice.`}
        </List.Item>
        <List.Item>
          The other record becomes read-only, and leaves the lists, reports, tasks and letter queue. This page
          will link to it.
        </List.Item>
      </List>
      {merge && merge.leftBehind.length > 0 && (
        <Callout tone="caution">
          Eligibility, care and money are not copied. A comment will list the{' '}
          {plural(merge.leftBehind.length, 'entry', 'entries')} that this record lacks. Afterwards, enter
          whatever still applies.
        </Callout>
      )}
      <LettersFallingDue before={before} after={after} />
    </>
  );
}
