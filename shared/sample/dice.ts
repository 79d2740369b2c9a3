const MODULUS = 2 ** 31 - 1;
const MULTIPLIER = 48_271;

/** Chance that comes out the same on every computer: a Lehmer generator, whose products stay exact. */
export class Dice {
  private state: number;

  constructor(seed: number) {
    // Neighbouring seeds would otherwise give related sequences.
    this.state = 1 + ((Math.imul((seed + 1) * (seed + 7919), 0x9e3779b1) >>> 1) % (MODULUS - 1));
  }

  /** A whole number; both ends are included. */
  between(least: number, most: number): number {
    this.state = (this.state * MULTIPLIER) % MODULUS;
    return least + Math.floor((this.state / MODULUS) * (most - least + 1));
  }

  oneIn(times: number): boolean {
    return this.between(1, times) === 1;
  }

  pick<Item>(items: readonly Item[]): Item {
    return inTurn(items, this.between(0, items.length - 1));
  }
}

/** Counts round the list. */
export function inTurn<Item>(items: readonly Item[], turn: number): Item {
  const item = items[turn % items.length];
  if (item === undefined) throw new Error('There is nothing to choose from');
  return item;
}
