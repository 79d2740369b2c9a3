import { Day, dayInWords } from '@shared/kernel/calendar';
import { defineCommand } from '@shared/kernel/command';
import { officeKind } from '@shared/kernel/office';
import { checkOrder, overlaps } from '@shared/kernel/period';
import { Id, named } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import { latestEdition, StandardRow, Standards, standardKind } from '@shared/kernel/standards';

/** A figure this far from the one before is more likely a slip than a change in the law. */
const PLAUSIBLE_CHANGE = 0.15;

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
    checkOrder({ begin, end }, 'POL-4');
    refuseIf(figure.value === 0, { rule: 'POL-4', field: 'value', message: 'A standard is never zero.' });
    const published = Standards.shipped.rows.find(
      (row) =>
        row.name === figure.name &&
        row.key === figure.key &&
        overlaps({ begin: row.effective, end: row.through }, { begin, end }),
    );
    if (published) {
      const through = published.through ? `through ${dayInWords(published.through)}` : 'with no end';
      refuse({
        rule: 'POL-4',
        field: 'begin',
        message: `A published figure already runs from ${dayInWords(published.effective)} ${through}. An office can only fill a gap.`,
      });
    }
    const before = standards.findLatest(figure.name, begin, figure.key);
    if (before && Math.abs(figure.value - before.value) > before.value * PLAUSIBLE_CHANGE) {
      draft.warn({
        rule: 'POL-4',
        field: 'value',
        message: 'This is more than 15% away from the figure before it.',
      });
    }
    draft.put(standardKind, {
      id: newId(),
      origin: 'office',
      number: latestEdition(draft).office + 1,
      row: { ...figure, effective: begin, through: end, verified: false, basis: 'entered' },
    });
  },
});
