import { LETTER_TYPES } from '@shared/features';
import { type Letter, markMailed } from '@shared/features/letters';
import { setUpOffice } from '@shared/features/office';
import type { Day } from '@shared/kernel/calendar';
import { countingIds, MemoryOffice } from '@shared/kernel/memory-office';
import type { Finding } from '@shared/kernel/refusal';
import { Standards } from '@shared/kernel/standards';
import { SAMPLE_COUNTY } from './profiles';

/** A made-up office held in memory, whose supervisor is at the keyboard. */
export function openTrialOffice(today: Day, profile = SAMPLE_COUNTY, officeId?: string): MemoryOffice {
  const { serial, name, locality, street, staff } = profile;
  const count = countingIds();
  const newId = (): string => count().replace('-0000-', `-${String(serial).padStart(4, '0')}-`);
  const office = new MemoryOffice({ officeId: officeId ?? newId(), workerId: newId(), today, newId });
  office.must(setUpOffice, {
    office: {
      id: office.officeId,
      name,
      locality,
      address: { line1: street, city: 'Sampleton', state: 'VA', zip: '24000' },
      phone: '5405550100',
    },
    worker: { id: office.workerId, name: staff[0], phone: '5405550101' },
  });
  return office;
}

/**
 * Issues and mails every letter that is due for a subject, as a worker does at the end of a day. A letter that is
 * held or refused stays due.
 */
export function tryMailing(
  office: MemoryOffice,
  subject: string,
): { letters: Letter[]; refusals: Finding[] } {
  const records = office.recordsOf(subject);
  const standards = Standards.current(records);
  const outcomes = LETTER_TYPES.flatMap((type) =>
    type
      .due(records, standards)
      .filter(({ problem }) => problem?.kind !== 'held')
      .map(({ key }) => office.run(type.issue, { subject, key })),
  );
  const letters = outcomes.flatMap((outcome) => (outcome.ok ? outcome.result : []));
  for (const { id } of letters) office.must(markMailed, { subject, letterId: id, day: office.today });
  return { letters, refusals: outcomes.flatMap((outcome) => (outcome.ok ? [] : outcome.refusals)) };
}

/** For letters that have no reason to be refused. */
export function mailDueLetters(office: MemoryOffice, subject: string): Letter[] {
  const { letters, refusals } = tryMailing(office, subject);
  if (refusals.length === 0) return letters;
  const causes = refusals.map(({ rule, message }) => `${rule}: ${message}`);
  throw new Error(`A due letter was refused. ${causes.join(' ')}`);
}
