import { type Day, firstDayOf, latest, type Month } from '@shared/kernel/calendar';
import { byPageNumber, pagesIn } from './page-numbers';
import type { PageRow, Transmittal } from './transmittal';

/** `from` is absent for a page that is known only from the transmittal that deleted it. */
export type ManualPage = { chapter: string; page: string; dated: Month; text: string; from?: Transmittal };

/** What stands in a page's place from a day: a version of it, or nothing. */
type Turn = { place: string; begin: Day; issued: Day; page: ManualPage | null };

export const placesOf = ({ chapter, pages }: PageRow): { chapter: string; page: string; place: string }[] =>
  pagesIn(pages).map((page) => ({ chapter, page, place: `${chapter} ${page}` }));

function turnsOf(transmittal: Transmittal): Turn[] {
  const { issued, deletes, inserts } = transmittal;
  const gone = new Map(
    deletes.flatMap((row) =>
      placesOf(row).map((each) => [each.place, { ...each, dated: row.dated }] as const),
    ),
  );
  const inserted = inserts.flatMap(({ text, ...row }) =>
    placesOf(row).map(({ place, chapter, page }): Turn => {
      const { dated } = row;
      const replaced = gone.get(place)?.dated ?? dated;
      // An older page that is put back cannot count from its own date, which the deleted one has overtaken.
      const begin = dated < replaced ? latest(issued, firstDayOf(replaced)) : firstDayOf(dated);
      return { place, begin, issued, page: { chapter, page, dated, text, from: transmittal } };
    }),
  );
  const removed = [...gone.values()]
    .filter(({ place }) => !inserted.some((each) => each.place === place))
    .map(({ place, chapter, dated }): Turn => {
      const months = [dated, ...inserts.filter((row) => row.chapter === chapter).map((row) => row.dated)];
      return { place, begin: latest(issued, ...months.map(firstDayOf)), issued, page: null };
    });
  const earlier = [...gone.values()].map(
    ({ place, chapter, page, dated }): Turn => ({
      place,
      begin: firstDayOf(dated),
      issued: '',
      page: { chapter, page, dated, text: '' },
    }),
  );
  return [...earlier, ...inserted, ...removed];
}

/**
 * CW-64: the pages in effect on `day`, of `transmittals` in their order. A page counts from its date, even if it was
 * issued later. One that is put back under its old date is a correction, and shows from its issue.
 */
export function pagesAsOf(transmittals: readonly Transmittal[], day: Day): ManualPage[] {
  const standing = new Map<string, Turn>();
  for (const turn of transmittals.flatMap(turnsOf).filter(({ begin }) => begin <= day)) {
    const was = standing.get(turn.place);
    const corrects = was?.begin === turn.begin && turn.issued !== '' && turn.issued <= day;
    if (!was || turn.begin > was.begin || corrects) standing.set(turn.place, turn);
  }
  return [...standing.values()]
    .flatMap(({ page }) => page ?? [])
    .sort((a, b) => byPageNumber(a.chapter, b.chapter) || byPageNumber(a.page, b.page));
}
