import { LineEntries, type Sheet } from '@shared/features/budgets';
import { isPlainObject, valueAt, withValue } from '@shared/kernel/paths';
import type { z } from 'zod';
import type { Values } from '../../components/form';

/** The lines stay up while the months are retyped. */
export const WHILE_TYPING = { months: LineEntries.shape.months.default(1) };

function without(data: unknown, path: string[]): unknown {
  const holder = valueAt(data, path.slice(0, -1));
  return Array.isArray(holder)
    ? withValue(data, path.slice(0, -1), holder.toSpliced(Number(path.at(-1)), 1))
    : withValue(data, path, undefined);
}

/** What can be read of a half-filled form, so that its lines stay up while the worker types. */
export function readablePart<Value>(schema: z.ZodType<Value>, values: unknown): Value | undefined {
  for (let rest = values; ; ) {
    const parsed = schema.safeParse(rest);
    if (parsed.success) return parsed.data;
    const path = parsed.error.issues[0]?.path.map(String) ?? [];
    // What lacks a part that it needs goes as a whole.
    while (path.length > 0 && valueAt(rest, path) === undefined) path.pop();
    if (path.length === 0) return undefined;
    rest = without(rest, path);
  }
}

/** The entries to save. One that has gone from the screen must not block saving, nor an unseen override be kept. */
export function entriesOnScreen(typed: unknown, readable: LineEntries, { parts }: Sheet): Values {
  const raw = isPlainObject(typed) ? typed : {};
  const lines = parts.flatMap((part) => part.lines);
  const taken = (what: string, from: unknown): Values =>
    Object.fromEntries(
      Object.entries(isPlainObject(from) ? from : {}).filter(([slot]) =>
        lines.some((line) => line.slot === slot && line.takes === what),
      ),
    );
  const ifShown = (type: string, name: keyof LineEntries): unknown =>
    parts.some((part) => part.type === type) ? raw[name] : readable[name];
  return {
    ...raw,
    typed: { ...readable.typed, ...taken('typing', raw.typed) },
    overrides: taken('override', raw.overrides),
    bills: ifShown('SD', 'bills'),
    ssiLostIn: ifShown('CO', 'ssiLostIn'),
  };
}
