import { addDays, type Day, dayInWords } from '@shared/kernel/calendar';
import type { LogEntry } from '@shared/kernel/log-entry';
import { STATEWIDE } from '@shared/kernel/scopes';
import { needsSettling, type Objection, objection } from '@shared/sync/feed';
import { isFact, trusted } from '@shared/sync/judge';
import type { Receipt, Sent } from '@shared/sync/protocol';
import { type Desk, ensureScope } from './book';
import type { Case, Clerk, Filing } from './clerk';
import { Filings } from './filings';
import { isSealed } from './seal';

export type Sender = {
  officeId: string;
  /** The days that its commands may bear, before allowing a day each way for time zones and midnight. */
  days: { first: Day | null; last: Day };
  revokedDevices: ReadonlySet<string>;
};

/** SYN-7 */
function objectionToDay({ day }: LogEntry, { first, last }: Sender['days']): Objection | null {
  if (day > addDays(last, 1)) return objection('date', `Headquarters got it on ${dayInWords(last)}.`);
  if (first && day < addDays(first, -1))
    return objection('date', `The workstation had sent all of its work on ${dayInWords(first)}.`);
  return null;
}

function receiptFor({ id, officeId }: LogEntry, { objection, scope }: Filing, sender: Sender): Receipt {
  if (scope === sender.officeId || scope === STATEWIDE) return { id, objection, filed: 'here' };
  return { id, objection: null, filed: officeId === sender.officeId ? 'passed-on' : 'elsewhere' };
}

/** One workstation's batch, in one transaction. */
export class Intake {
  readonly filings: Filings;
  /** How many of its commands were not on file before. */
  filed = 0;

  constructor(
    private readonly desk: Desk,
    private readonly clerk: Clerk,
    private readonly sender: Sender,
    private readonly secret: string,
  ) {
    this.filings = new Filings(desk.tx);
  }

  /** Locks the offices that the commands come from, and only then looks for the ones that are on file. */
  async prepare(commands: readonly Sent[]): Promise<void> {
    const entries = commands.filter((sent) => this.isHeard(sent)).map(({ entry }) => entry);
    const offices = [...new Set(entries.map(({ officeId }) => officeId))].sort();
    for (const officeId of offices) {
      if (officeId !== this.sender.officeId) await ensureScope(this.desk.tx, officeId);
      await this.clerk.book(officeId);
      await this.filings.load(
        officeId,
        entries.flatMap((entry) => (entry.officeId === officeId ? [entry.id, entry.after ?? entry.id] : [])),
      );
    }
  }

  /** A workstation speaks for its own office, and otherwise can only hand headquarters' own rulings back. */
  isHeard(sent: Sent): boolean {
    return sent.entry.officeId === this.sender.officeId || isSealed(sent, this.secret);
  }

  async take(sent: Sent): Promise<Receipt> {
    const { entry } = sent;
    if (!this.isHeard(sent)) return { id: entry.id, objection: null, filed: 'nowhere' };
    // SYN-2: a repeat gets the stored answer.
    const stored = this.filings.find(entry.officeId, entry.id);
    const filing = stored ?? (await this.clerk.file(this.caseOf(sent)));
    if (!stored) this.filed++;
    this.filings.note(entry, filing);
    if (filing.objection && !sent.objection && isSealed(sent, this.secret)) await this.clerk.recall(entry);
    return receiptFor(entry, filing, this.sender);
  }

  private caseOf(sent: Sent): Case {
    const { entry } = sent;
    if (isSealed(sent, this.secret))
      return { entry, actor: trusted(entry), objection: sent.objection ?? this.objectionToOrder(entry) };
    return { entry, objection: sent.objection ?? this.doubtAbout(entry) };
  }

  private doubtAbout(entry: LogEntry): Objection | null {
    const isRevoked = entry.deviceId !== undefined && this.sender.revokedDevices.has(entry.deviceId);
    // Withdrawing a conflict discards someone's work, so it gets the same review as a change.
    if (isFact(entry, this.desk.catalog))
      return isRevoked && entry.resolves ? objection('workstation') : null;
    if (isRevoked) return objection('workstation');
    return objectionToDay(entry, this.sender.days) ?? this.objectionToOrder(entry);
  }

  private objectionToOrder({ officeId, after }: LogEntry): Objection | null {
    return after && needsSettling(this.filings.find(officeId, after)?.objection) ? objection('held') : null;
  }
}
