import { Clock } from '@shared/kernel/deadlines';
import { z } from 'zod';

const partsOf = (value: unknown): unknown[] =>
  typeof value === 'object' && value !== null ? Object.values(value) : [];

/** Whether a record of this shape can hold a `Clock`, at any depth. Asking the shape spares reading all other records. */
export function canHoldClock(schema: unknown, seen = new Set<unknown>()): boolean {
  // One that extends a clock still has its fields.
  if (schema === Clock.shape.rule) return true;
  if (seen.has(schema)) return false;
  seen.add(schema);
  return partsOf(schema instanceof z.ZodType ? schema.def : schema).some((part) => canHoldClock(part, seen));
}

const WithClock = z.object(Clock.shape);

export function clocksIn(value: unknown): Clock[] {
  const clock =
    typeof value === 'object' && value !== null && 'trigger' in value && WithClock.safeParse(value).data;
  return clock ? [clock] : partsOf(value).flatMap(clocksIn);
}
