import type { Draft } from '@shared/kernel/draft';
import type { Identified, RecordReader } from '@shared/kernel/records';
import { z } from 'zod';
import { Assessment, assessmentKind } from '../assessments';
import {
  Letter,
  LetterEvent,
  LetterFiles,
  letterEventKind,
  letterFilesKind,
  letterKind,
  lettersOf,
} from '../letters';
import { dueKeyOf, Enclosure, enclosureKind, isTakenBack } from '../mailings';
import { Comment, commentKind } from '../members';
import { type Merge, mergeKind } from './records';

const MOST = 1000;
const listOf = <Item extends z.ZodType>(item: Item): z.ZodDefault<z.ZodArray<Item>> =>
  z
    .array(item)
    .max(MOST, 'This record holds too much to be merged. Keep it, and merge the other.')
    .default([]);

/** What a merge copies. Each record goes by the id of its origin, so that none is ever copied twice. */
export const Papers = z.strictObject({
  comments: listOf(Comment),
  assessments: listOf(Assessment),
  letters: listOf(Letter),
  events: listOf(LetterEvent),
  files: listOf(LetterFiles),
  enclosures: listOf(Enclosure),
});
export type Papers = z.infer<typeof Papers>;

const copiesOf = (records: RecordReader): Merge['copies'] =>
  records.all(mergeKind).flatMap(({ copies }) => copies);

/** A fact can outlive the copy of a letter that it was about, if that merge was withdrawn. */
function ofLetters<Data extends { letterId: string }>(facts: readonly Data[], records: RecordReader): Data[] {
  return facts.filter(({ letterId }) => records.find(letterKind, letterId));
}

function withLinks(letter: Letter, idFor: (id: string) => string): Letter {
  return { ...letter, follows: letter.follows.map(idFor), corrects: letter.corrects.map(idFor) };
}

export function papersOf(records: RecordReader): Papers {
  const origins = new Map(copiesOf(records).map(({ id, origin }) => [id, origin]));
  const originOf = (id: string): string => origins.get(id) ?? id;
  const original = <Data extends Identified>(data: Data): Data => ({ ...data, id: originOf(data.id) });
  const ofOriginal = <Data extends Identified & { letterId: string }>(data: Data): Data =>
    original({ ...data, letterId: originOf(data.letterId) });
  return {
    comments: records.all(commentKind).map(original),
    assessments: records.all(assessmentKind).map(original),
    letters: lettersOf(records).map((letter) => original(withLinks(letter, originOf))),
    events: ofLetters(records.all(letterEventKind), records).map(ofOriginal),
    files: ofLetters(records.all(letterFilesKind), records).map(ofOriginal),
    // What was taken back stays behind. A copy is listed all the same, so that it is not made again.
    enclosures: records
      .all(enclosureKind)
      .filter((each) => origins.has(each.id) || !isTakenBack(records, dueKeyOf(each)))
      .map(original),
  };
}

export const originsOf = (records: RecordReader): string[] =>
  Object.values(papersOf(records)).flatMap((list) => list.map(({ id }) => id));

/** Copies whatever the member does not hold yet. Letters are numbered on from the member's own. */
export function copyPapers(papers: Papers, draft: Draft, newId: () => string): Merge['copies'] {
  const held = new Set(originsOf(draft));
  const ids = new Map(copiesOf(draft).map(({ id, origin }) => [origin, id]));
  const copies: Merge['copies'] = [];
  function copy<Data extends Identified>(list: Data[], put: (data: Data) => void): void {
    for (const data of list) {
      if (held.has(data.id)) continue;
      const id = newId();
      held.add(data.id);
      ids.set(data.id, id);
      copies.push({ id, origin: data.id });
      put({ ...data, id });
    }
  }
  const idHere = (origin: string): string => ids.get(origin) ?? origin;
  const relinked = <Data extends { letterId: string }>(data: Data): Data => ({
    ...data,
    letterId: idHere(data.letterId),
  });
  copy(papers.letters, (letter) =>
    draft.put(letterKind, {
      ...withLinks(letter, idHere),
      number: Math.max(0, ...lettersOf(draft).map(({ number }) => number)) + 1,
    }),
  );
  copy(ofLetters(papers.events.map(relinked), draft), (event) => draft.put(letterEventKind, event));
  copy(ofLetters(papers.files.map(relinked), draft), (files) => draft.put(letterFilesKind, files));
  copy(papers.enclosures, (enclosure) => draft.put(enclosureKind, enclosure));
  copy(papers.assessments, (assessment) => draft.put(assessmentKind, assessment));
  copy(papers.comments, (comment) => draft.put(commentKind, comment));
  return copies;
}
