import type { RecordReader } from '@shared/kernel/records';
import type { Letter } from '../letters';
import { findMember } from '../members';
import { workerOf } from '../reports';

/** AN-26: the worker whom a letter names, or else whose caseload it is in. */
export const senderOf = (workerId: string | undefined, records: RecordReader): string =>
  workerOf({ workerId: workerId ?? findMember(records)?.workerId ?? '' }, records);

export const letterName = ({ form, title, batch }: Pick<Letter, 'form' | 'title' | 'batch'>): string =>
  [...new Set([title.includes(form) ? title : form, title, batch?.name ?? title])].join(' · ');
