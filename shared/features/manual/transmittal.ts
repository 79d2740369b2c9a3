import westVirginia from '@assets/packs/wv/transmittals.json';
import { Day, firstDayOf, Month } from '@shared/kernel/calendar';
import { FormVersion } from '@shared/kernel/form-versions';
import { PackId } from '@shared/kernel/packs';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { Remarks, requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { PublishedFigure } from '../office';
import { Pages } from './page-numbers';

export const MANUALS: Record<PackId, string> = {
  VA: 'Virginia Medical Assistance Eligibility Manual',
  WV: 'West Virginia Income Maintenance Manual',
  CA: 'Medi-Cal Program Guide',
  LA: 'Louisiana Medicaid Eligibility Manual',
};

const MOST_ROWS = 60;
const NUMBER_RANGE = 'Enter a whole number from 1 to 9999.';

/** `dated` is the month that the pages bear, from which they are in effect. */
export const PageRow = z.strictObject({
  pages: Pages,
  chapter: requiredText('the chapter', 20),
  dated: Month,
});
export type PageRow = z.infer<typeof PageRow>;

const rowsOf = <Row extends z.ZodType>(row: Row): z.ZodDefault<z.ZodArray<Row>> =>
  z.array(row).max(MOST_ROWS, `A transmittal holds at most ${MOST_ROWS} of these.`).default([]);

/** CW-64: one numbered change to a pack's manual, with the versions of rules, standards and forms that it carries. */
export const Transmittal = z.strictObject({
  pack: PackId,
  number: z.int(NUMBER_RANGE).min(1, NUMBER_RANGE).max(9999, NUMBER_RANGE),
  issued: Day,
  summary: Remarks.refine((text) => text !== '', 'Say what this changes.').prefault(''),
  deletes: rowsOf(PageRow),
  inserts: rowsOf(PageRow.extend({ text: Remarks })),
  figures: rowsOf(PublishedFigure),
  forms: rowsOf(FormVersion),
});
export type Transmittal = z.infer<typeof Transmittal>;

export const citationOf = ({ pack, number }: Transmittal): string => `${MANUALS[pack]}, change ${number}`;

/** CW-65: no command changes one. */
export const transmittalKind = defineKind({
  name: 'transmittal',
  format: 1,
  shelf: 'reference',
  schema: Transmittal.extend({ id: Id }),
  describe: (transmittal) => citationOf(transmittal),
});

const SHIPPED = westVirginia.transmittals.map((each) => Transmittal.parse({ ...each, pack: 'WV' }));

/** In the order of their numbers. */
export const transmittalsOf = (pack: PackId, records: RecordReader): Transmittal[] =>
  [...SHIPPED, ...records.all(transmittalKind)]
    .filter((each) => each.pack === pack)
    .sort((a, b) => a.number - b.number);

/** The days on which its parts begin, in order. One that only corrects pages begins on issue. */
export function startsOf({ issued, deletes, inserts, figures, forms }: Transmittal): Day[] {
  const isNew = ({ chapter, dated }: PageRow): boolean =>
    !deletes.some((each) => each.chapter === chapter && each.dated === dated);
  const days = [
    ...inserts.filter(isNew).map(({ dated }) => firstDayOf(dated)),
    ...figures.map(({ begin }) => begin),
    ...forms.map(({ effective }) => effective),
  ];
  return days.length > 0 ? [...new Set(days)].sort() : [issued];
}
