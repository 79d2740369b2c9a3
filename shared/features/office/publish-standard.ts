import { Day } from '@shared/kernel/calendar';
import { defineCommand } from '@shared/kernel/command';
import { type Finding, refuseIf } from '@shared/kernel/refusal';
import { STANDARDS } from '@shared/kernel/standard-names';
import { latestEdition, StandardRow, standardKind } from '@shared/kernel/standards';
import { checkFigure } from './check-figure';
import { FIGURE_RULE } from './figure';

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
    const number = latestEdition(draft).statewide + 1;
    draft.put(standardKind, { id: newId(), origin: 'statewide', number, row });
  },
});
