import { type Context, defineCommand } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { withEdited } from '@shared/kernel/edited';
import { formatMemberNumber, isProvisional } from '@shared/kernel/identifiers';
import { Id, named, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import { COMMENT_LIMIT, Remarks } from '@shared/kernel/text';
import { z } from 'zod';
import {
  defineMemberCommand,
  getMember,
  likenessesOf,
  type Member,
  memberKind,
  Particulars,
  putComment,
  putMember,
} from '../members';
import { caseworkKeys, caseworkLines } from './casework';
import { copyPapers, originsOf, Papers, papersOf } from './papers';
import { distinctionKind, mergeKind } from './records';

const Lines = z.array(z.string().max(400)).max(5000).default([]);

/** The particulars that a worker may take from the other record. Former IDs are always taken. */
export const Pickable = Particulars.keyof().exclude(['formerNumbers']);
export type Pickable = z.infer<typeof Pickable>;

function refuseSelf(memberId: string, otherId: string): void {
  refuseIf(memberId === otherId, { rule: INPUT_RULE, message: 'Choose two different records.' });
}

/** ID-5: every ID that either has held stays findable. LOC-2: a real ID always outweighs a provisional key. */
function combined(kept: Member, other: Particulars, fields: Pickable[]): Member {
  const picked = withEdited<Member>(kept, other, fields);
  const real = [picked, kept, other].find(({ number }) => !isProvisional(number));
  const member = { ...picked, number: (real ?? picked).number };
  const numbers = new Set([...kept.formerNumbers, kept.number, ...other.formerNumbers, other.number]);
  numbers.delete(member.number);
  return { ...member, formerNumbers: [...numbers] };
}

/** A long list goes on in further comments. */
function noteLeftBehind(lines: string[], number: string, draft: Draft, context: Context): void {
  const heading = `Not carried over from the merged record ${formatMemberNumber(number)}:`;
  let text = heading;
  for (const line of lines) {
    if (`${text}\n${line}`.length > COMMENT_LIMIT) {
      putComment(text, draft, context);
      text = heading;
    }
    text += `\n${line}`;
  }
  if (lines.length > 0) putComment(text, draft, context);
}

/** The first half of a merge, on the kept member. Run again, it adds only what is new. */
export const absorbDuplicate = defineMemberCommand({
  name: 'members.absorbDuplicate',
  title: 'Duplicate merged in',
  permission: 'members.merge',
  input: z.strictObject({
    memberId: Id,
    otherId: Id,
    particulars: Particulars,
    fields: z.array(Pickable).default([]),
    papers: Papers,
    casework: Lines,
    compared: Lines,
  }),
  decide({ memberId, otherId, particulars, fields, papers, casework, compared }, draft, context) {
    refuseSelf(memberId, otherId);
    const earlier = draft.all(mergeKind).filter((merge) => merge.otherId === otherId);
    const known = [...caseworkLines(draft), ...earlier.flatMap(({ leftBehind }) => leftBehind)];
    const leftBehind = casework.filter((line) => !known.includes(line));
    putMember(combined(getMember(draft), particulars, fields), draft, context.today);
    const copies = copyPapers(papers, draft, context.newId);
    for (const line of leftBehind) draft.warn({ rule: INPUT_RULE, message: `Not carried over: ${line}.` });
    noteLeftBehind(leftBehind, particulars.number, draft, context);
    const isRepeat = earlier.some((merge) => compared.every((key) => merge.compared.includes(key)));
    if (isRepeat && copies.length + leftBehind.length === 0) return;
    draft.put(mergeKind, {
      id: context.newId(),
      otherId,
      otherNumber: particulars.number,
      day: context.today,
      workerId: context.worker.id,
      copies,
      compared,
      leftBehind,
    });
  },
});

/** Its merges count too: that is how the second of two opposite merges is stopped. */
const contentsOf = (records: RecordReader): string[] => [
  ...originsOf(records),
  ...caseworkKeys(records),
  ...records.all(mergeKind).map(({ id }) => id),
];

/** The second half, on the other record. It stands only if that record holds nothing that the worker did not see. */
export const retireDuplicate = defineMemberCommand({
  name: 'members.retireDuplicate',
  title: 'Merged into another record',
  permission: 'members.merge',
  input: z.strictObject({ memberId: Id, keptId: Id, seen: Lines }),
  decide({ memberId, keptId, seen }, draft) {
    refuseSelf(memberId, keptId);
    refuseIf(!contentsOf(draft).every((each) => seen.includes(each)), {
      rule: INPUT_RULE,
      message: 'This record has changed since the two were compared. Compare them again to finish the merge.',
    });
    draft.put(memberKind, { ...getMember(draft), mergedInto: keptId });
  },
});

function particularsOf(records: RecordReader): Particulars {
  const { id: _id, deathDate: _deathDate, mergedInto: _mergedInto, ...particulars } = getMember(records);
  return particulars;
}

type MergePlan = {
  absorb: z.infer<typeof absorbDuplicate.input>;
  /** Absent where that half is done already. */
  retire?: z.infer<typeof retireDuplicate.input>;
};

/** The inputs of both halves, from one reading of the other record. */
export function planMerge(keptId: string, other: RecordReader, fields: Pickable[]): MergePlan {
  const { id: otherId, mergedInto } = getMember(other);
  return {
    absorb: {
      memberId: keptId,
      otherId,
      particulars: particularsOf(other),
      fields,
      papers: papersOf(other),
      casework: caseworkLines(other),
      compared: caseworkKeys(other),
    },
    retire: mergedInto ? undefined : { memberId: otherId, keptId, seen: contentsOf(other) },
  };
}

/** The one change that a merged record takes. The kept member keeps what it gained. */
export const undoMerge = defineCommand({
  name: 'members.undoMerge',
  title: 'Merge undone',
  permission: 'members.merge',
  input: z.strictObject({ memberId: Id, comment: Remarks }),
  subject: ({ memberId }) => memberId,
  decide({ memberId, comment }, draft, context) {
    const member = named(draft, memberKind, memberId);
    refuseIf(!member.mergedInto, { rule: INPUT_RULE, message: 'This record is not merged into another.' });
    refuseIf(!comment, { rule: INPUT_RULE, field: 'comment', message: 'Say how the mistake came about.' });
    draft.put(memberKind, { ...member, mergedInto: null });
    putComment(comment, draft, context);
  },
});

export const markDistinct = defineMemberCommand({
  name: 'members.markDistinct',
  title: 'Found to be a different person',
  permission: 'members.write',
  input: z.strictObject({
    memberId: Id,
    otherId: Id,
    other: Particulars.pick({
      number: true,
      formerNumbers: true,
      ssn: true,
      lastName: true,
      birthDate: true,
    }),
  }),
  decide({ memberId, otherId, other }, draft, { newId }) {
    refuseSelf(memberId, otherId);
    const likenesses = likenessesOf(getMember(draft), other);
    refuseIf(likenesses.includes('ID-5'), {
      rule: 'ID-5',
      message: 'Two people cannot have the same member ID. Correct one of the IDs, or merge the records.',
    });
    const despite = likenesses.filter((rule) => rule !== 'ID-5');
    refuseIf(despite.length === 0, { rule: INPUT_RULE, message: 'These two members are no longer alike.' });
    draft.put(distinctionKind, { id: newId(), otherId, otherNumber: other.number, despite });
  },
});
