import { Day, dayInWords } from '@shared/kernel/calendar';
import { defineCommand } from '@shared/kernel/command';
import { officeKind } from '@shared/kernel/office';
import { overlaps } from '@shared/kernel/period';
import { Id, named, type RecordReader } from '@shared/kernel/records';
import { refuse } from '@shared/kernel/refusal';
import { latestEdition, StandardRow, type Standards, standardKind } from '@shared/kernel/standards';
import { checkFigure } from './check-figure';
import { daysOf, FIGURE_RULE } from './figure';

function checkFillsGap(row: StandardRow, records: RecordReader, standards: Standards): void {
  const ownRows = records.all(standardKind).flatMap((each) => (each.origin === 'office' ? each.row : []));
  const published = standards
    .rowsOf(row.name, row.key)
    .find((other) => !ownRows.includes(other) && overlaps(daysOf(other), daysOf(row)));
  if (!published) return;
  const through = published.through ? `through ${dayInWords(published.through)}` : 'with no end';
  refuse({
    rule: FIGURE_RULE,
    field: published.effective > row.effective ? 'end' : 'begin',
    message: `A published figure already runs from ${dayInWords(published.effective)} ${through}. An office can only fill a gap.`,
  });
}

/** POL-4: an office enters a published figure that the shipped table lacks. Entering it again corrects it. */
export const addStandard = defineCommand({
  name: 'standards.add',
  title: 'Standard entered',
  permission: 'standards.add',
  input: StandardRow.pick({ name: true, key: true, value: true, source: true }).extend({
    officeId: Id,
    begin: Day,
    end: Day,
  }),
  subject: ({ officeId }) => officeId,
  decide({ officeId, begin, end, ...figure }, draft, { standards, newId }) {
    named(draft, officeKind, officeId);
    const row: StandardRow = { ...figure, effective: begin, through: end, verified: false, basis: 'entered' };
    checkFigure(row, standards, draft);
    checkFillsGap(row, draft, standards);
    draft.put(standardKind, { id: newId(), origin: 'office', number: latestEdition(draft).office + 1, row });
  },
});
