import { carriedCard, caseCard, HOUSEHOLDS, type Mismatch, mismatchesOf } from '@shared/features/cases';
import { findCard } from '@shared/features/members';
import { digestOf } from '@shared/kernel/digest';
import { onward, overlaps } from '@shared/kernel/period';
import { defineGathering } from '../../components/gathering';
import { type AgendaRow, casePath, memberPath } from '../../components/screens';
import type { Snapshot, Store } from '../../store';

const concerned = defineGathering({
  picker: () => (summary) => (digestOf(summary, caseCard) || digestOf(summary, carriedCard) ? [summary] : []),
});

const known = new WeakMap<Snapshot, readonly Mismatch[]>();

/** A record that is away matters only while its coverage runs. */
export function mismatchesIn(snapshot: Snapshot, store: Store): readonly Mismatch[] {
  const { summaries, today } = snapshot;
  const all =
    known.get(snapshot) ??
    concerned(snapshot, store)
      .flatMap((summary) => mismatchesOf(summary, summaries))
      .filter((each) => 'command' in each || each.spans.some((span) => overlaps(span, onward(today))));
  known.set(snapshot, all);
  return all;
}

export function mismatchText({ what, name }: Mismatch): string {
  return {
    particulars: `The household's entry for ${name} differs from their own record. Bring it into step.`,
    coverage: `The case's coverage for ${name} has not reached their own eligibility. Check it, and write it.`,
    'member-away': `${name} has coverage on this case, but their own record is not in this office, so no change reaches their eligibility. Close the coverage, or have the record transferred here.`,
    'case-away': `${name} has eligibility from a case that was transferred or merged away. Part it from that case, and then end it or keep it.`,
  }[what];
}

/** Whose screen it is dealt with on. */
export const subjectOf = ({ what, caseId, memberId }: Mismatch): string =>
  what === 'coverage' || what === 'case-away' ? memberId : caseId;

export function mismatchRows(snapshot: Snapshot, store: Store): AgendaRow[] {
  return mismatchesIn(snapshot, store).map((each, place) => {
    const subject = subjectOf(each);
    const card = findCard(subject, snapshot.summaries);
    return {
      id: `${subject} mismatch ${place}`,
      group: HOUSEHOLDS,
      name: card?.name ?? each.name,
      to: subject === each.caseId ? casePath(subject) : memberPath(subject),
      text: mismatchText(each),
      due: each.what === 'coverage' ? snapshot.today : null,
      workerIds: card && [card.workerId],
    };
  });
}
