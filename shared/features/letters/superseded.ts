import type { RecordReader } from '@shared/kernel/records';
import isEqual from 'fast-deep-equal';
import { hasEvent, type Letter, lettersOf, standingLetters, wholeIssues } from './letter';
import { twinsAmong } from './twins';

/** A letter outlives its cause when the change behind it is lost in a conflict. Its type can tell. */
export type Grounds = {
  name: string;
  /** Whether what the letter told of is, or once was, on file. A later change leaves this true. */
  holds(letter: Letter, records: RecordReader): boolean;
  /** What a worker is told of one that does not hold, where a sync conflict is not the likely cause. */
  whyGroundless?: string;
};

export type Cause = 'groundless' | 'builtOn' | 'contradicted' | 'setAside';

export type Superseded = {
  letter: Letter;
  cause: Cause;
  correctedBy: Letter | undefined;
  /** Whether its reader has yet to be told. */
  isOpen: boolean;
};

const gistOf = ({ covers }: Letter): object[] => covers.map(({ id: _, ...told }) => told);

/** By issue, since the letters of one issue stand or fall together. */
function causesOf(records: RecordReader, { name, holds }: Grounds, standing: Letter[]): Map<string, Cause> {
  const letters = lettersOf(records).filter(({ type }) => type === name);
  const corrected = new Set(standing.flatMap(({ corrects }) => corrects));
  const causes = new Map<string, Cause>();
  const passOn = (): void => {
    for (const { issueId, buildsOn } of letters) {
      if (buildsOn && causes.has(buildsOn) && !causes.has(issueId)) causes.set(issueId, 'builtOn');
    }
  };
  for (const letter of letters) {
    if (!holds(letter, records)) causes.set(letter.issueId, 'groundless');
    // Its reader was told to disregard it, so it stays superseded even if its cause is redone.
    else if (corrected.has(letter.id) || hasEvent(records, letter, 'retracted'))
      causes.set(letter.issueId, 'setAside');
  }
  passOn();
  const rivals = standing.filter(({ hasDeadlines, issueId }) => hasDeadlines && !causes.has(issueId));
  for (const [one, other] of twinsAmong(records, rivals)) {
    if (isEqual(gistOf(one), gistOf(other))) continue;
    causes.set(one.issueId, 'contradicted').set(other.issueId, 'contradicted');
  }
  passOn();
  return causes;
}

/** The letters of one type that were not withdrawn, and cannot be relied on. Oldest first. */
export function supersededLetters(records: RecordReader, grounds: Grounds): Superseded[] {
  const standing = standingLetters(records, grounds.name);
  const causes = causesOf(records, grounds, standing);
  if (causes.size === 0) return [];
  const whole = wholeIssues(records, grounds.name);
  return standing.flatMap((letter) => {
    const cause = causes.get(letter.issueId);
    if (!cause) return [];
    const correctedBy = whole.find(({ corrects }) => corrects.includes(letter.id));
    return [{ letter, cause, correctedBy, isOpen: !correctedBy && !hasEvent(records, letter, 'retracted') }];
  });
}

/** `told` are the letters that their reader can be held to. The next letter must set aside `toCorrect`. */
export function reviewLetters(
  records: RecordReader,
  grounds: Grounds,
): { told: Letter[]; toCorrect: Letter[] } {
  const superseded = supersededLetters(records, grounds);
  return {
    told: wholeIssues(records, grounds.name).filter(
      ({ id }) => !superseded.some(({ letter }) => letter.id === id),
    ),
    toCorrect: superseded.filter(({ isOpen }) => isOpen).map(({ letter }) => letter),
  };
}
