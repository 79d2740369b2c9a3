import { isYearly, YEARLY } from '@shared/features/office';
import { DEADLINES, isDeadline } from '@shared/kernel/deadline-rules';
import { type Chooser, PACKS, PackId } from '@shared/kernel/packs';
import { STANDARDS, type StandardName, type StandardUnit, standardsOf } from '@shared/kernel/standard-names';

export type Section = { title: string; names: StandardName[] };

/** The office's standards under their headings, by headquarters' tab for each. No heading is empty. */
export function sectionsOf(office: Chooser): Record<'figures' | 'deadlines' | 'switches', Section[]> {
  const own = standardsOf(office);
  const steady = (...units: StandardUnit[]): StandardName[] =>
    own.filter((name) => !isYearly(name) && !isDeadline(name) && units.includes(STANDARDS[name].unit));
  const filled = (sections: Section[]): Section[] => sections.filter(({ names }) => names.length > 0);
  const deadlines = filled(
    [...PackId.options, null].map((pack) => ({
      title: pack ? `Deadlines of ${PACKS[pack].label}` : 'Federal deadlines',
      names: own.filter((name) => isDeadline(name) && DEADLINES[name].pack === pack),
    })),
  );
  return {
    figures: filled([
      { title: 'Figures that move each year', names: YEARLY.filter((name) => own.includes(name)) },
      { title: 'Other amounts and shares', names: steady('money', 'percent') },
      { title: 'Hours, days, months and ages', names: steady('count') },
    ]),
    deadlines,
    switches: filled([{ title: 'Rule switches', names: steady('switch') }]),
  };
}
