import { firstDayOf } from '@shared/kernel/calendar';
import { onward, overlaps, type Period } from '@shared/kernel/period';
import type { SeriesId } from '@shared/kernel/standard-names';
import { unlessMerged } from '../members';
import { activeSegments } from '../patient-pay';
import { baseOf } from './relatives';

/** The standards that a member's present and coming amounts rest on, and those that they are set from. */
export const figuresInUse = unlessMerged<(SeriesId & Period)[]>({
  name: 'figures-in-use',
  compute(records, { month }) {
    const used = activeSegments(records)
      .filter((segment) => segment.terms.override === null && overlaps(segment, onward(firstDayOf(month))))
      .flatMap(({ begin, end, terms }) =>
        terms.worksheet.standards.flatMap(({ name, key }) =>
          [...new Set([name, baseOf(name)])].map((each) => ({ name: each, key, begin, end })),
        ),
      );
    return used.length > 0 ? used : undefined;
  },
});
