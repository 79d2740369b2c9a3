import { sum } from '@shared/kernel/money';
import { LINES, type Line } from '.';

/** Works down the lines as a reader would, and gives those whose printed figure does not follow from the ones above. */
export function linesThatDoNotFollow(lines: readonly Pick<Line, 'key' | 'amount'>[]): string[] {
  let running = 0;
  const wrong = lines.filter(({ key, amount }) => {
    const part = LINES[key];
    if (key === 'override') running = amount;
    else if (part === 'income' || part === 'plus') running += amount;
    else if (part === 'minus') running -= amount;
    else if (part === 'limit') running = Math.min(running, amount);
    return running < 0 || ((part === 'subtotal' || part === 'total') && amount !== running);
  });
  const details = sum(lines.map(({ key, amount }) => (LINES[key] === 'detail' ? amount : 0)));
  const overParts = lines.filter(({ key, amount }) => key === 'personal' && details > 0 && amount > details);
  return [...wrong, ...overParts].map(({ key }) => key);
}
