import type { Day } from './calendar';
import { applyChanges } from './changes';
import { type Command, decide, type Outcome, subjectOf } from './command';
import { entryFor, type LogEntry } from './log-entry';
import { Records, type StoredRecord } from './records';
import { latestEdition } from './standards';

type Setting = { officeId: string; workerId: string; today: Day; newId(): string };

/** An office held in memory, for replaying histories, building the sample county and testing rules. */
export class MemoryOffice {
  readonly log: LogEntry[] = [];
  readonly officeId: string;
  readonly newId: () => string;
  workerId: string;
  today: Day;
  private reference = Records.none;
  private readonly bySubject = new Map<string, Map<string, StoredRecord>>();

  constructor({ officeId, workerId, today, newId }: Setting) {
    this.officeId = officeId;
    this.workerId = workerId;
    this.today = today;
    this.newId = newId;
  }

  recordsOf(subject: string): Records {
    return this.reference.over([...(this.bySubject.get(subject)?.values() ?? [])]);
  }

  run<Input, Result, Given>(command: Command<Input, Result, Given>, given: NoInfer<Given>): Outcome<Result> {
    const found = subjectOf(command, given);
    if (!found.ok) return found;
    const records = this.recordsOf(found.subject);
    const { workerId, officeId, today: day } = this;
    const occasion = { id: this.newId(), workerId, officeId, day, edition: latestEdition(records) };
    const outcome = decide(command, given, records, occasion);
    if (!outcome.ok) return outcome;

    const { subject, changes } = outcome;
    this.log.push(entryFor(command, occasion, outcome, `${day}T15:00:00.000Z`));
    for (const record of applyChanges(records, changes)) {
      if (record.shelf === 'reference') this.reference = this.reference.with([record]);
      else this.bySubject.set(subject, (this.bySubject.get(subject) ?? new Map()).set(record.id, record));
    }
    return outcome;
  }

  /** For steps that have no reason to be refused. */
  must<Input, Result, Given>(command: Command<Input, Result, Given>, given: NoInfer<Given>): Result {
    const outcome = this.run(command, given);
    if (outcome.ok) return outcome.result;
    const causes = outcome.refusals.map(({ rule, field, message }) => `${rule} ${field ?? ''}: ${message}`);
    throw new Error(`${command.name} was refused. ${causes.join(' ')}`);
  }
}

/** Ids that are the same on every run, and sort in the order given out. */
export function countingIds(): () => string {
  let count = 0;
  // The tail leaves room for the ids that a command derives from its own.
  return () => `${(++count).toString(16).padStart(8, '0')}-0000-7000-8000-000000000000`;
}
