import { Day, dayInWords } from '@shared/kernel/calendar';
import { defineCommand } from '@shared/kernel/command';
import { includes } from '@shared/kernel/period';
import { type Finding, refuseIf } from '@shared/kernel/refusal';
import { STANDARDS } from '@shared/kernel/standard-names';
import { latestEdition, StandardRow, type Standards, standardKind } from '@shared/kernel/standards';
import { checkFigure, daysOf, FIGURE_RULE } from './check-figure';

/** The statewide rows are numbered in one series, so they are one subject. */
export const STATEWIDE_STANDARDS = '3d9a7c14-6e2b-4f58-b0a3-91c5e8d47f26';

function doubtAboutPast({ name, effective }: StandardRow, today: Day): Finding | undefined {
  if (effective >= today) return undefined;
  const { unit } = STANDARDS[name];
  const effect =
    unit === 'switch' || unit === 'count'
      ? 'It can change what offices work out for those days. Letters already issued stay as they are.'
      : 'Every office will be asked to recalculate the patient pay that it changes, and to send new notices.';
  return { rule: 'PP-6', field: 'begin', message: `This reaches into the past. ${effect}` };
}

/** An end left open by mistake would hide the figures of later years. */
function doubtAboutLater(row: StandardRow, standards: Standards): Finding | undefined {
  const [first] = standards.rows
    .filter(({ effective }) => effective > row.effective && includes(daysOf(row), effective))
    .filter((other) => other === standards.find(row.name, other.effective, row.key))
    .map(({ effective }) => effective)
    .sort();
  if (!first) return undefined;
  const message = `This also replaces what is on file from ${dayInWords(first)}. To keep that, end this the day before.`;
  return { rule: FIGURE_RULE, field: 'end', message };
}

/** POL-4: for its days, the row takes the place of any other, in every office. A switch is 1 for on and 0 for off. */
export const publishStandard = defineCommand({
  name: 'standards.publish',
  title: 'Standard published',
  permission: 'statewide.manage',
  isStatewide: true,
  input: StandardRow.pick({ name: true, key: true, value: true, source: true }).extend({
    begin: Day,
    end: Day.nullable().default(null),
  }),
  subject: () => STATEWIDE_STANDARDS,
  decide({ begin, end, ...figure }, draft, { standards, today, newId }) {
    const row: StandardRow = { ...figure, effective: begin, through: end, verified: true, basis: 'official' };
    checkFigure(row, standards, draft);
    // Every change to a member's patient pay shares out all of its months again, under the switch as it then stands.
    refuseIf(row.name === 'provider_month_split' && begin < today, {
      rule: FIGURE_RULE,
      field: 'begin',
      message:
        'This would move money between providers for months already billed. Choose today or a later day.',
    });
    draft.warn(doubtAboutPast(row, today));
    draft.warn(doubtAboutLater(row, standards));
    const number = latestEdition(draft).statewide + 1;
    draft.put(standardKind, { id: newId(), origin: 'statewide', number, row });
  },
});
