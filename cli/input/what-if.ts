import { isInHundredths, STANDARDS, StandardName } from '@shared/kernel/standard-names';
import type { Standards } from '@shared/kernel/standards';
import { z } from 'zod';
import { hundredths, optional } from './fields';

const MOST_COUNT = 999;

function figureOf(name: StandardName): z.ZodType<number> {
  if (isInHundredths(name)) return hundredths();
  const most = STANDARDS[name].unit === 'switch' ? 1 : MOST_COUNT;
  const message = `Write a whole number from 0 to ${most}.`;
  return hundredths(message)
    .transform((value) => value / 100)
    .refine((value) => Number.isInteger(value) && value <= most, message);
}

/** Figures to try in place of the shipped standards, by name. */
export const WhatIf = z.strictObject(
  Object.fromEntries(StandardName.options.map((name) => [name, optional(figureOf(name), null)])),
);
export type WhatIf = z.infer<typeof WhatIf>;

export function supposing(standards: Standards, whatIf: WhatIf): Standards {
  return StandardName.options.reduce((soFar, name) => {
    const value = whatIf[name];
    return typeof value === 'number' ? soFar.supposing(name, value) : soFar;
  }, standards);
}
