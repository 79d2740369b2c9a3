import { ageOn, type Day, firstDayOf, lastDayOf } from '@shared/kernel/calendar';
import { defineDigest } from '@shared/kernel/digest';
import { getProgram } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import { type Coverage, coveragesOf, findCase, personKind } from '../cases';
import { closable, groupRules } from '../changes';

const isOfHead = ({ personId }: Coverage, records: RecordReader): boolean =>
  records.get(personKind, personId).relationship === 'self';

/** The member's own SSI Medicaid, past and present. Social Security's list names one person, who has a case of their own. */
export const ssiCoverages = (records: RecordReader, day: Day): Coverage[] =>
  coveragesOf(records).filter((each) => groupRules(each.group, day).isForSsi && isOfHead(each, records));

/** Anyone's on the case that is neither over nor being closed. */
export const openSsi = (records: RecordReader, day: Day): Coverage[] =>
  closable(records, day).filter(({ group }) => groupRules(group, day).isForSsi);

export const hasOpenSsi = (records: RecordReader, day: Day): boolean =>
  openSsi(records, day).some((each) => isOfHead(each, records));

type Adult = { memberId: string; name: string };

/** CW-15: the adults of a case who have SSI Medicaid, and those who have cash. One person can be in two cases. */
type SsiCard = { onSsi: Adult[]; onCash: Adult[] };

export const ssiCard = defineDigest<SsiCard>({
  name: 'ssi',
  compute(records, { month, standards }) {
    if (!findCase(records)) return undefined;
    const day = firstDayOf(month);
    const age = standards.find('ssi_adult_age', day)?.value ?? 0;
    const adultsOf = (coverages: Coverage[]): Adult[] =>
      coverages
        .map(({ personId }) => records.get(personKind, personId))
        .filter(({ birthDate }) => ageOn(birthDate, lastDayOf(month)) >= age)
        .map(({ memberId, name }) => ({ memberId, name }));
    const onSsi = adultsOf(openSsi(records, day));
    const onCash = adultsOf(
      closable(records, day).filter(({ program }) => getProgram(program).kind === 'cash'),
    );
    return onSsi.length + onCash.length > 0 ? { onSsi, onCash } : undefined;
  },
});

export const OFF_CASH = {
  group: 'SSI to evaluate',
  text: (name: string): string =>
    `${name} has SSI. Close their cash assistance, with the reason "SSI began".`,
};
