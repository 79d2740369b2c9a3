import { NAME_LIMIT } from '@shared/kernel/address';
import { Day, formatDay } from '@shared/kernel/calendar';
import { MemberKey, ProviderNumber, Ssn } from '@shared/kernel/identifiers';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { Fault } from '../assessments';

export const RESPONSES = { approved: 'Approved', denied: 'Denied', skipped: 'Skipped' } as const;

/** LOC-21: what a vendor knows a submission by. */
export const SubmissionKey = z.strictObject({
  vendor: requiredText('the vendor', 20).toUpperCase(),
  sentOn: Day,
  sequence: requiredText('the sequence ID', 20).toUpperCase(),
});
export type SubmissionKey = z.infer<typeof SubmissionKey>;

const keyInWords = ({ vendor, sentOn, sequence }: SubmissionKey): string =>
  `${vendor} ${sequence} of ${formatDay(sentOn)}`;

/**
 * One electronic assessment, as far as its response echoes it, with that response. It never changes. A denied one adds
 * no member, so its subject may hold nothing else.
 */
export const Submission = SubmissionKey.extend({
  id: Id,
  receivedOn: Day,
  name: z.string().max(2 * NAME_LIMIT),
  number: MemberKey.nullable(),
  ssn: Ssn.nullable(),
  date: Day,
  authorization: z.string().max(40),
  /** The two Level I screeners, and the Level II screener. */
  screeners: z.array(ProviderNumber.nullable()).length(3),
  response: z.enum(['approved', 'denied', 'skipped']),
  /** Of the assessment that it became or, if skipped, of the one that was on file. */
  controlNumber: z.string().max(20).nullable(),
  errors: z.array(Fault).max(160),
});
export type Submission = z.infer<typeof Submission>;

export const submissionKind = defineKind({
  name: 'assessment-submission',
  format: 1,
  shelf: 'subject',
  schema: Submission,
  describe: (submission) => `Electronic assessment ${keyInWords(submission)}, ${submission.response}`,
});

/** A spreadsheet drops the zeros in front of a number, or adds some behind its point. */
export const plainNumber = (text: string): string => text.replace(/^0*(\d+)(\.0+)?$/, '$1');

export const submissionsUnder = (key: SubmissionKey, records: RecordReader): Submission[] =>
  records
    .all(submissionKind)
    .filter(
      ({ vendor, sentOn, sequence }) =>
        plainNumber(vendor) === plainNumber(key.vendor) &&
        sentOn === key.sentOn &&
        plainNumber(sequence) === plainNumber(key.sequence),
    );
