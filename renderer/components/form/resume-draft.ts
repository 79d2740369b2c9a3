import type { Day } from '@shared/kernel/calendar';
import { isPlainObject } from '@shared/kernel/paths';
import isEqual from 'fast-deep-equal';
import type { Values } from './form-state';

/**
 * A draft's values on top of the record as it is now. What the worker typed stays, and the rest follows the
 * record, so that saving an old draft undoes nothing that was saved since. A date that a new form would fill
 * with today stays too: the change was reported on the day that the form was begun.
 */
export function resumeDraft(
  { initial, values }: { initial: Values; values: Values },
  fresh: Values,
  today: Day,
): Values {
  const resume = (name: string): unknown => {
    const [was, typed, now] = [initial[name], values[name], fresh[name]];
    if (isPlainObject(was) && isPlainObject(typed) && isPlainObject(now))
      return resumeDraft({ initial: was, values: typed }, now, today);
    const isDefaultDate = now === today && typeof was === 'string';
    return isEqual(typed, was) && !isDefaultDate ? now : typed;
  };
  return Object.fromEntries(
    Object.keys({ ...fresh, ...values })
      .map((name) => [name, resume(name)])
      .filter(([, value]) => value !== undefined),
  );
}
