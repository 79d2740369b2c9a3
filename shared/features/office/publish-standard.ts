import { Day } from '@shared/kernel/calendar';
import { type Context, defineCommand } from '@shared/kernel/command';
import { isDeadline } from '@shared/kernel/deadline-rules';
import type { Draft } from '@shared/kernel/draft';
import { type Finding, refuseIf } from '@shared/kernel/refusal';
import { definitionOf } from '@shared/kernel/standard-names';
import { latestEdition, StandardRow, standardKind } from '@shared/kernel/standards';
import type { z } from 'zod';
import { checkFigure } from './check-figure';
import { FIGURE_RULE } from './figure';

/** The statewide rows are numbered in one series, so they are one subject. */
export const STATEWIDE_STANDARDS = '3d9a7c14-6e2b-4f58-b0a3-91c5e8d47f26';

function doubtAboutPast({ name, effective }: StandardRow, today: Day): Finding | undefined {
  if (effective >= today) return undefined;
  const { unit, pack } = definitionOf(name);
  const effect = isDeadline(name)
    ? 'Deadlines that are on record stay as they are, and offices are asked to review those of cases.'
    : unit === 'switch' || unit === 'count' || pack !== undefined
      ? 'It can change what offices work out for those days. Letters already issued stay as they are.'
      : 'Every office will be asked to recalculate the patient pay that it changes, and to send new notices.';
  return {
    rule: isDeadline(name) ? 'CW-65' : 'PP-6',
    field: 'begin',
    message: `This reaches into the past. ${effect}`,
  };
}

export function putStatewideRow(row: StandardRow, draft: Draft, { newId }: Context): void {
  const number = latestEdition(draft).statewide + 1;
  draft.put(standardKind, { id: newId(), origin: 'statewide', number, row });
}

export const PublishedFigure = StandardRow.pick({ name: true, key: true, value: true }).extend({
  begin: Day,
  end: Day.nullable().default(null),
});
export type PublishedFigure = z.infer<typeof PublishedFigure>;

export const officialRow = ({ begin, end, ...figure }: PublishedFigure, source: string): StandardRow => ({
  ...figure,
  effective: begin,
  through: end,
  source,
  verified: true,
  basis: 'official',
});

export function checkPublished(
  row: StandardRow,
  draft: Pick<Draft, 'warn'>,
  { standards, today }: Context,
): void {
  checkFigure(row, standards, draft);
  // Every change to a member's patient pay shares out all of its months again, under the switch as it then stands.
  refuseIf(row.name === 'provider_month_split' && row.effective < today, {
    rule: FIGURE_RULE,
    field: 'begin',
    message:
      'This would move money between providers for months already billed. Choose today or a later day.',
  });
  draft.warn(doubtAboutPast(row, today));
}

/** POL-4: for its days, the row takes the place of any other, in every office. A switch is 1 for on and 0 for off. */
export const publishStandard = defineCommand({
  name: 'standards.publish',
  title: 'Standard published',
  permission: 'statewide.manage',
  isStatewide: true,
  input: PublishedFigure.extend({ source: StandardRow.shape.source }),
  subject: () => STATEWIDE_STANDARDS,
  decide({ source, ...figure }, draft, context) {
    const row = officialRow(figure, source);
    checkPublished(row, draft, context);
    putStatewideRow(row, draft, context);
  },
});
