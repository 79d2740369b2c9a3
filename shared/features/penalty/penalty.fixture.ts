import { type Day, monthOf } from '@shared/kernel/calendar';
import type { Outcome } from '@shared/kernel/command';
import type { Period } from '@shared/kernel/period';
import type { z } from 'zod';
import { type Letter, markMailed } from '../letters';
import { type Effects, recordTransfers } from '../patient-pay';
import { Casework, cents, type Opening } from '../patient-pay/casework.fixture';
import {
  type AssetTransfer,
  barredPeriods,
  penaltyFeature,
  penaltyNotice,
  type Standing,
  standingsOf,
} from '.';

type Transfer = z.input<typeof AssetTransfer>;
type Rest = Partial<Omit<z.input<typeof recordTransfers.input>, 'memberId'>>;

export const gift = (dollars: number, day: Day = '2025-05-12', rest: Partial<Transfer> = {}): Transfer => ({
  day,
  kind: 'gift',
  what: 'Savings, to a nephew',
  value: cents(dollars),
  ...rest,
});

export const SPOUSE = { name: 'Abe Sample', number: '250163451111' };

const written = ({ begin, end }: Period): string => `${begin}..${end}`;

/** A member in Roanoke who entered a facility, and applied, on the day that `since` gives. */
export class PenaltyCase extends Casework {
  private readonly applied: Day;

  constructor(opening: Partial<Opening> = {}) {
    const { since = '2026-09-01', today = '2026-09-15' } = opening;
    super({ ...opening, since, today });
    this.applied = since;
  }

  /** Medicaid has paid since January 2026, and the member has been told of $1,460.00 a month. */
  static current(today: Day, member: Opening['member'] = {}): PenaltyCase {
    const work = new PenaltyCase({ since: '2026-01-01', today: '2026-01-05', member });
    work.set('2026-01-01', { ssa: 1500 });
    work.mail();
    return work.on(today);
  }

  try(transfers: Transfer[], rest: Rest = {}): Outcome<Effects> {
    return this.run(recordTransfers, { applied: this.applied, transfers, ...rest });
  }

  /** Gives the new penalty's id, as later commands take it. */
  record(transfers: Transfer[], rest: Rest = {}): { penaltyId: string } {
    this.must(recordTransfers, { applied: this.applied, transfers, ...rest });
    return { penaltyId: this.standings.at(-1)?.penalty.id ?? '' };
  }

  get standings(): Standing[] {
    return standingsOf(this.records);
  }

  get periods(): (string | null)[] {
    return this.standings.map(({ period }) => period && written(period));
  }

  get barred(): string[] {
    return barredPeriods(this.records).map(written);
  }

  get penaltyTasks(): string[] {
    const outlook = { month: monthOf(this.office.today), standards: this.standards };
    return penaltyFeature.tasks(this.records, outlook).map(({ rule, text }) => `${rule} ${text}`);
  }

  get penaltyDue(): ReturnType<typeof penaltyNotice.due>[number] | undefined {
    return penaltyNotice.due(this.records, this.standards)[0];
  }

  issuePenalty(): Outcome<Letter[]> {
    return this.run(penaltyNotice.issue, { key: penaltyNotice.name });
  }

  mailPenalty(): Letter {
    const [letter] = this.must(penaltyNotice.issue, { key: penaltyNotice.name });
    if (!letter) throw new Error('No letter was written');
    this.must(markMailed, { letterId: letter.id, day: this.office.today });
    return letter;
  }
}
