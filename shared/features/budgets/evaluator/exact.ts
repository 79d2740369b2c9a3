/** BT-26: a fraction of whole numbers, so that nothing is rounded until a line is finished. `per` is above zero. */
export type Exact = { readonly count: bigint; readonly per: bigint };

const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

function lowestTerms(count: bigint, per: bigint): Exact {
  let [divisor, rest] = [magnitude(count), magnitude(per)];
  while (rest > 0n) [divisor, rest] = [rest, divisor % rest];
  const signed = per < 0n ? -divisor : divisor;
  return { count: count / signed, per: per / signed };
}

export const whole = (value: number): Exact => ({ count: BigInt(value), per: 1n });
export const ZERO = whole(0);

export const fromHundredths = (value: number): Exact => lowestTerms(BigInt(value), 100n);

/** From digits such as "-0.335", which never pass through a float. */
export function fromDecimal(text: string): Exact {
  const [units = '', fraction = ''] = text.split('.');
  return lowestTerms(BigInt(units + fraction), 10n ** BigInt(fraction.length));
}

export const plus = (a: Exact, b: Exact): Exact =>
  lowestTerms(a.count * b.per + b.count * a.per, a.per * b.per);
export const minus = (a: Exact, b: Exact): Exact => plus(a, { ...b, count: -b.count });
export const times = (a: Exact, b: Exact): Exact => lowestTerms(a.count * b.count, a.per * b.per);

export function over(a: Exact, b: Exact): Exact {
  if (b.count === 0n) throw new RangeError('Division by zero');
  return lowestTerms(a.count * b.per, a.per * b.count);
}

export const isZero = ({ count }: Exact): boolean => count === 0n;
export const isNegative = ({ count }: Exact): boolean => count < 0n;
export const lesser = (a: Exact, b: Exact): Exact => (isNegative(minus(a, b)) ? a : b);

/** In hundredths, with a half going away from zero. */
export function rounded({ count, per }: Exact): bigint {
  const size = (200n * magnitude(count) + per) / (2n * per);
  return count < 0n ? -size : size;
}
