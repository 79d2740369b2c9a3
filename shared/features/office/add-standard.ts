import { Day, dayInWords } from '@shared/kernel/calendar';
import { defineCommand } from '@shared/kernel/command';
import { officeKind } from '@shared/kernel/office';
import { checkOrder, overlaps } from '@shared/kernel/period';
import { Id, named, type RecordReader } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import { latestEdition, StandardRow, type Standards, standardKind } from '@shared/kernel/standards';

const RULE = 'POL-4';
/** A figure this far from the one before is more likely a slip than a change in the law. */
const PLAUSIBLE_PERCENT = 15;

function checkFigure({ name, key, value }: StandardRow, standards: Standards): void {
  const keys = standards.keysOf(name);
  refuseIf(!keys.includes(key), {
    rule: RULE,
    field: 'key',
    message: keys.includes('')
      ? 'This standard is the same for everyone. Leave this empty.'
      : `Say whom this figure is for. Choose one of these: ${keys.join(', ')}.`,
  });
  // Social Security gives no increase in some years.
  refuseIf(value === 0 && name !== 'cola_percent', {
    rule: RULE,
    field: 'value',
    message: 'This standard is never zero.',
  });
}

function checkFillsGap(
  { name, key, ...row }: StandardRow,
  records: RecordReader,
  standards: Standards,
): void {
  const ownRows = records.all(standardKind).flatMap((each) => (each.origin === 'office' ? each.row : []));
  const published = standards.rows.find(
    (other) =>
      other.name === name &&
      other.key === key &&
      !ownRows.includes(other) &&
      overlaps({ begin: other.effective, end: other.through }, { begin: row.effective, end: row.through }),
  );
  if (!published) return;
  const through = published.through ? `through ${dayInWords(published.through)}` : 'with no end';
  refuse({
    rule: RULE,
    field: 'begin',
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
    checkOrder({ begin, end }, RULE);
    checkFigure(row, standards);
    checkFillsGap(row, draft, standards);
    const before = standards.findLatest(row.name, begin, row.key);
    if (before && Math.abs(row.value - before.value) * 100 > before.value * PLAUSIBLE_PERCENT) {
      const message = `This is more than ${PLAUSIBLE_PERCENT}% away from the figure before it.`;
      draft.warn({ rule: RULE, field: 'value', message });
    }
    draft.put(standardKind, { id: newId(), origin: 'office', number: latestEdition(draft).office + 1, row });
  },
});
