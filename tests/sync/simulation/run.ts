import { Dice } from '@shared/sample/dice';
import type { Desk, World } from '../world';
import type { Feature } from './features';
import { Ledger } from './ledger';

/** How often each thing happened. */
export type Tally = Record<string, number>;

/** Something that may happen next. */
export type Step = { weight: number; take(run: Run, desk: Desk): Promise<unknown> };

/** One seed's world, and all that is known of it from outside. */
export class Run {
  readonly dice: Dice;
  readonly ledger = new Ledger();
  readonly desks: Desk[] = [];
  readonly tally: Tally = {};
  readonly trace: string[] = [];
  readonly violations: string[] = [];
  /** Each office's supervisor, and its one other worker. */
  readonly people = new Map<string, { supervisorId: string; workerId: string }>();
  /** Requests and sync files that are still on their way. */
  readonly stragglers: (() => Promise<unknown>)[] = [];
  readonly backups: { name: string; putBack(): Promise<unknown> }[] = [];
  /** The device ids that two profiles have had at once. */
  readonly sharedDevices = new Set<string>();
  readonly wipedOffices = new Set<string>();
  private serial = 0;

  constructor(
    readonly world: World,
    seed: number,
    /** Whose commands join the ordinary work. */
    readonly features: readonly Feature[] = [],
  ) {
    this.dice = new Dice(seed);
  }

  next(): number {
    return ++this.serial;
  }

  count(what: string, times = 1): void {
    this.tally[what] = (this.tally[what] ?? 0) + times;
  }

  note(what: string, detail = ''): void {
    this.count(what);
    this.trace.push(`  ${what} ${detail}`);
  }

  saw(...kinds: string[]): boolean {
    return kinds.some((kind) => this.tally[kind] > 0);
  }

  insist(isSo: unknown, violation: string): void {
    if (!isSo) this.violations.push(violation);
  }

  /** To be called after each unlock, so that no save escapes the ledger. */
  watch(desk: Desk): void {
    this.ledger.watch(desk, (line) => this.trace.push(`  ${line}`));
  }

  async takeOne(steps: Record<string, Step>, desk: Desk): Promise<void> {
    const names = Object.entries(steps).flatMap(([name, { weight }]) => Array(weight).fill(name));
    const name = this.dice.pick(names);
    this.trace.push(`${desk.name}: ${name}`);
    await steps[name].take(this, desk);
  }
}
