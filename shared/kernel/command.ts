import { z } from 'zod';
import { Day } from './calendar';
import type { Change } from './changes';
import { Draft } from './draft';
import { type Worker, workerKind } from './office';
import { Id, type RecordKind, type RecordReader, type Records } from './records';
import { type Attempt, attempt, type Finding, parseOrRefuse, refuse } from './refusal';
import { may, type Permission, ROLES } from './roles';
import { STATEWIDE } from './scopes';
import { Edition, Standards } from './standards';

/** All that a decision may know besides its input and records: no clock, no randomness. */
export type Context = {
  worker: Worker;
  officeId: string;
  today: Day;
  standards: Standards;
  newId(): string;
};

/** The only way that anything changes. The same `decide` serves previews, saves and the command line. */
export type Command<Input = unknown, Result = unknown, Given = Input> = {
  /** States the worker's intention. Once released, a name never changes its meaning. */
  name: string;
  /** Raised whenever the shape of `input` changes. It is 1 if not given. */
  format?: number;
  /** What the history calls it. */
  title: string;
  permission: Permission;
  input: z.ZodType<Input, Given>;
  /** Whose records it reads and writes, besides reading the reference records. */
  subject(input: Input): string;
  /** Only for the command that sets up an office, which has no worker yet to act as. */
  founder?(input: Input): Worker;
  /** It writes what every office reads, and not the records of the worker's own office. */
  isStatewide?: true;
  /**
   * Present for a fact, such as a printed letter, which can only add records of these kinds. Headquarters never
   * decides a fact again and never holds it back, so features must cope with one whose cause was withdrawn.
   */
  adds?: readonly RecordKind[];
  /** The office that the subject belongs to once headquarters has accepted this. */
  movesTo?(input: Input): string;
  /** Present for the other office's answer to this `Proposal`. Headquarters runs it, and takes it from no outbox. */
  answers?: { keysOf(records: RecordReader): string[] };
  /** What headquarters runs on other subjects along with an answer. One that is refused holds up nothing. */
  followUps?(result: Result): { command: Command; input: unknown }[];
  /**
   * For work that two people may each set going, such as a mass change: whether these records have had it already.
   * If so, a second one that no longer fits is set aside without becoming a conflict.
   */
  isDoneIn?(input: Input, records: RecordReader): boolean;
  decide(input: Input, draft: Draft, context: Context): Result;
};

export function defineCommand<Input, Result, Given>(
  command: Command<Input, Result, Given>,
): Command<Input, Result, Given> {
  return command;
}

/** Who asked, where, on which day and under which standards. It travels with the command. */
export const Occasion = z.strictObject({
  id: Id,
  workerId: Id,
  officeId: Id,
  day: Day,
  edition: Edition,
  /** For a command that is redone after a conflict: the first try's id, so that its records get the same ids. */
  seed: Id.optional(),
});
export type Occasion = z.infer<typeof Occasion>;

export type Decision<Result = unknown> = {
  subject: string;
  worker: Worker;
  input: unknown;
  changes: Change[];
  warnings: Finding[];
  result: Result;
  after: Records;
};
export type Outcome<Result = unknown> = Attempt<Decision<Result>>;

export const PERMISSION_RULE = 'PERMISSION';

/** Counts on from the command's own id, whose random tail keeps commands' ids apart and whose head keeps them in order. */
function idsFrom(commandId: string): () => string {
  let tail = Number.parseInt(commandId.slice(-12), 16);
  return () => {
    tail = (tail + 1) % 2 ** 48;
    return commandId.slice(0, -12) + tail.toString(16).padStart(12, '0');
  };
}

function permittedWorker(worker: Worker | undefined, permission: Permission): Worker {
  if (!worker?.active)
    refuse({ rule: PERMISSION_RULE, message: 'Your account is not active. Ask a supervisor.' });
  if (!may(worker, permission)) {
    const message = `The role "${ROLES[worker.role].label}" does not allow this. Ask a supervisor.`;
    refuse({ rule: PERMISSION_RULE, message });
  }
  return worker;
}

/** Which subject's records must be loaded before `decide`. */
export function subjectOf(command: Command, given: unknown): Attempt<{ subject: string }> {
  return attempt(() => ({ subject: command.subject(parseOrRefuse(command.input, given)) }));
}

export const scopeOf = (command: Command, officeId: string): string =>
  command.isStatewide ? STATEWIDE : officeId;

/** `actor` stands in for a worker whom the office's records do not hold, such as one of headquarters' staff. */
export function decide<Input, Result>(
  command: Command<Input, Result, unknown>,
  given: unknown,
  records: Records,
  { id, workerId, officeId, day, edition, seed }: Occasion,
  actor?: Worker,
): Outcome<Result> {
  return attempt(() => {
    const input = parseOrRefuse(command.input, given);
    const isFirst = records.all(workerKind).length === 0;
    const worker = permittedWorker(
      actor ?? (isFirst ? command.founder?.(input) : records.find(workerKind, workerId)),
      command.permission,
    );
    const subject = command.subject(input);
    const draft = new Draft(records, { scope: scopeOf(command, officeId), subject });
    const standards = Standards.of(records, edition);
    const result = command.decide(input, draft, {
      worker,
      officeId,
      today: day,
      standards,
      newId: idsFrom(seed ?? id),
    });
    const { warnings, after } = draft;
    return { subject, worker, input, changes: draft.changes(), warnings, result, after };
  });
}
