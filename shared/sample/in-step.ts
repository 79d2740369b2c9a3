import { carriedCard, caseCard, mismatchesOf, personsOf } from '@shared/features/cases';
import { memberCard } from '@shared/features/members';
import { monthOf } from '@shared/kernel/calendar';
import type { Summary } from '@shared/kernel/digest';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import { Standards } from '@shared/kernel/standards';

function summaryOf(subject: string, office: MemoryOffice): Summary {
  const [records, outlook] = [
    office.recordsOf(subject),
    { month: monthOf(office.today), standards: Standards.shipped },
  ];
  const digests = [memberCard, caseCard, carriedCard].map(({ name, compute }) => [
    name,
    compute(records, outlook),
  ]);
  return { subject, stamp: '', digests: Object.fromEntries(digests) };
}

/** What a workstation does by itself after a save: it carries a case's coverage to the household's own records. */
export function keepInStep(office: MemoryOffice, caseId: string): void {
  const ids = personsOf(office.recordsOf(caseId)).map(({ memberId }) => memberId);
  if (ids.length === 0) return;
  const summaries = new Map(ids.map((id) => [id, summaryOf(id, office)]));
  const due = mismatchesOf(summaryOf(caseId, office), summaries).filter((each) => 'command' in each);
  for (const { command, input } of due) office.must(command, input);
  // A person's coverage waits until their particulars agree.
  if (due.some(({ what }) => what === 'particulars')) keepInStep(office, caseId);
}
