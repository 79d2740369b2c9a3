import { type Day, firstDayOf, formatMonth, type Month } from '@shared/kernel/calendar';
import { percentOf } from '@shared/kernel/money';
import { refuse } from '@shared/kernel/refusal';
import { type StandardName, seriesLabel } from '@shared/kernel/standard-names';
import type { StandardRow, Standards } from '@shared/kernel/standards';

export const MISSING_STANDARD = 'POL-4';

/** Looks up the standards of one month, and remembers which rows it used (POL-3). */
export class Figures {
  readonly used: StandardRow[] = [];
  isProvisional = false;
  private readonly day: Day;

  constructor(
    private readonly standards: Standards,
    private readonly month: Month,
    private readonly mayBeProvisional: boolean,
  ) {
    this.day = firstDayOf(month);
  }

  get(name: StandardName, key = ''): number {
    const row = this.standards.find(name, this.day, key) ?? this.provisionalRow(name, key);
    if (!this.used.some((each) => each.name === name && each.key === key)) this.used.push(row);
    return row.value;
  }

  /** POL-4: never zero, and never carried forward unasked. */
  private provisionalRow(name: StandardName, key: string): StandardRow {
    const row = this.estimate(name) ?? this.standards.findLatest(name, this.day, key);
    if (row && this.mayBeProvisional) {
      this.isProvisional = true;
      return row;
    }
    const missing = `The standard "${seriesLabel({ name, key })}" is not on file for ${formatMonth(this.month)}.`;
    return refuse({
      rule: MISSING_STANDARD,
      message: `${missing} A supervisor can enter it.`,
      missing: { name, key, day: this.day },
      ...(row ? { offer: { label: 'Go ahead provisionally', values: { provisional: true } } } : {}),
    });
  }

  /** POL-5: the waiver allowance of a year whose SSI rate is known, rounded up to the dollar. */
  private estimate(name: StandardName): StandardRow | undefined {
    if (name !== 'cbc_maintenance_allowance') return undefined;
    const ssi = this.standards.find('ssi_fbr_individual', this.day);
    const share = this.standards.find('cbc_percent_of_ssi', this.day);
    if (!ssi || !share) return undefined;
    const value = Math.ceil(percentOf(ssi.value, share.value) / 100) * 100;
    return { ...ssi, name, value, source: 'Estimated from the SSI rate', verified: false, basis: 'derived' };
  }
}
