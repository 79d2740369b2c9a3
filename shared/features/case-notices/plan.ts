import { getProgram, type PackId } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import { type CaseAction, coverOf } from '../cases';
import type { Cover } from '../letters';

/** AN-20: what goes into one letter. It does not depend on the day. */
export type PlannedNotice = {
  /** Tells it from the case's other notices. */
  key: string;
  pack: PackId;
  noticeType: string;
  /** For the worker, in English. */
  title: string;
  about: string;
  decisions: CaseAction[];
  covers: Cover[];
};

export type Plan = {
  notices: PlannedNotice[];
  /** AN-13: decisions for which no notice is set up, so that the worker must write one. */
  unmapped: { decision: CaseAction; why: string }[];
};

/** AN-5: `decisions` are told together. One that is in no part of the plan needs no letter. */
export function planNotices(decisions: CaseAction[], _records: RecordReader): Plan {
  const packOf = ({ program }: CaseAction): PackId => getProgram(program).pack;
  const notices = [...new Set(decisions.map(packOf))].map((pack): PlannedNotice => {
    const own = decisions.filter((each) => packOf(each) === pack);
    return {
      key: pack,
      pack,
      noticeType: 'CASE',
      title: 'Notice about your benefits',
      about: own.map(({ about }) => about).join(' '),
      decisions: own,
      covers: own.map(coverOf),
    };
  });
  return { notices, unmapped: [] };
}
