import { digestOf, type Summary } from '@shared/kernel/digest';
import { defineInquiry } from '@shared/kernel/inquiry';
import { workerKind } from '@shared/kernel/office';
import type { RecordReader } from '@shared/kernel/records';
import { z } from 'zod';
import { findMember, getMember, listName, memberCard, unlessMerged } from '../members';
import { findOverall, monthsChanged, resultKind, Upshot } from './result';

const RollRow = z.strictObject({
  memberName: z.string().describe("The member's name, last name first."),
  memberNumber: z.string().describe("The member's 12-digit Medicaid ID."),
  formerNumbers: z.array(z.string()).describe('The IDs that the member has held before.'),
  workerName: z.string().describe("The name of the member's worker."),
  upshots: z.array(Upshot).describe('What each mass change came to, oldest first. Amounts are in cents.'),
});

/** A member as a mass change knows them, in an office or at headquarters. */
export type Listed = z.infer<typeof RollRow> & { subject: string; officeId: string; officeName: string };

const upshotsOf = (records: RecordReader): Upshot[] =>
  monthsChanged(records).flatMap((month) => findOverall(records, month) ?? []);

export const massChangeDigest = unlessMerged<Upshot[]>({
  name: 'mass-change',
  compute: (records) => (records.all(resultKind).length > 0 ? upshotsOf(records) : undefined),
});

/** An office's own members. */
export function rollOf(
  summaries: Iterable<Summary>,
  reference: RecordReader,
  office: { id: string; name: string },
): Listed[] {
  return [...summaries].flatMap((summary) => {
    const card = digestOf(summary, memberCard);
    if (!card || card.mergedInto) return [];
    return {
      subject: summary.subject,
      officeId: office.id,
      officeName: office.name,
      memberName: card.name,
      memberNumber: card.number,
      formerNumbers: card.formerNumbers,
      workerName: reference.find(workerKind, card.workerId)?.name ?? '',
      upshots: digestOf(summary, massChangeDigest) ?? [],
    };
  });
}

/** The same for every office. */
export const massChangeInquiry = defineInquiry({
  name: 'mass-change',
  title: 'Members and their mass changes',
  isForSystems: false,
  input: z.strictObject({
    of: z
      .enum(['everyone', 'reported'])
      .describe('Every member, or those who are on the report of a mass change.'),
  }),
  row: RollRow,
  keysOf(records) {
    if (findMember(records)?.mergedInto !== null) return [];
    return records.all(resultKind).length > 0 ? ['everyone', 'reported'] : ['everyone'];
  },
  keyFor: ({ of }) => of,
  comesInParts: true,
  answer(_, records) {
    const member = getMember(records);
    return [
      {
        memberName: listName(member),
        memberNumber: member.number,
        formerNumbers: member.formerNumbers,
        workerName: records.find(workerKind, member.workerId)?.name ?? '',
        upshots: upshotsOf(records),
      },
    ];
  },
});
