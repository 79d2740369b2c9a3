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
  const overParts = lines.filter(({ amount }, place) => {
    const after = lines.slice(place + 1);
    const details = after.slice(
      0,
      Math.max(
        0,
        after.findIndex(({ key }) => LINES[key] !== 'detail'),
      ),
    );
    const isDetail = LINES[lines[place]?.key ?? 'gross'] === 'detail';
    return !isDetail && details.length > 0 && amount > sum(details.map((each) => each.amount));
  });
  return [...wrong, ...overParts].map(({ key }) => key);
}
