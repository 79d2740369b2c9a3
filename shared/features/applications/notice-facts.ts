import type { Day } from '@shared/kernel/calendar';
import type { RecordReader } from '@shared/kernel/records';
import { applicationKind } from './application';

/** AN-10, AN-14, AN-25: what an application and its approval say that decides the paragraphs and the copies. */
export type NoticeFacts = {
  applied: Day;
  /** `cash-refused` follows a refusal of cash aid, and `ssi-file` comes from Social Security. */
  origin: 'application' | 'cash-refused' | 'ssi-file' | 'early-steps';
  workerId: string | null;
  hasUnpaidBills: boolean;
  /** AN-46: null unless it is for presumptive eligibility. */
  hasPregnancyApplication: boolean | null;
  qualifiedProviderId: string | null;
  /** Both are ids for `findPartner`. */
  earlyStepsCenterId: string | null;
  isExParte: boolean;
  /** The persons whose card is being issued again. */
  reissuedFor: string[];
  /** The persons who are kept out of the primary care program for a reason that the records do not show. */
  outsidePrimaryCare: string[];
  /** The office that takes the case over from the one that worked the application. */
  forwardedTo: { name: string; address: string; phone: string } | null;
};

/** `sourceId` is that of a decision or a coverage. */
export function findNoticeFacts(sourceId: string | null, records: RecordReader): NoticeFacts | undefined {
  const application = sourceId ? records.find(applicationKind, sourceId) : undefined;
  if (!application?.applied) return undefined;
  return {
    applied: application.applied,
    origin: application.source === 'sdx' ? 'ssi-file' : 'application',
    workerId: null,
    hasUnpaidBills: false,
    hasPregnancyApplication: null,
    qualifiedProviderId: null,
    earlyStepsCenterId: null,
    isExParte: false,
    reissuedFor: [],
    outsidePrimaryCare: [],
    forwardedTo: null,
  };
}
