import { z } from 'zod';
import { Address, NAME_LIMIT } from './address';
import { Phone } from './identifiers';
import { LocalityCode } from './localities';
import { ProgramId } from './packs';
import { defineKind, Id } from './records';
import { Role } from './roles';
import { requiredText } from './text';

const IDLE_RANGE = 'Enter a whole number of minutes from 1 to 120.';

export const DEFAULT_PROGRAMS = ['long-term-care'];

export const Office = z.strictObject({
  id: Id,
  name: requiredText("the office's name", NAME_LIMIT),
  locality: LocalityCode,
  address: Address,
  phone: Phone,
  idleMinutes: z.int(IDLE_RANGE).min(1, IDLE_RANGE).max(120, IDLE_RANGE).default(15),
  /** They decide which packs of rules apply, and which screens there are. */
  programs: z.array(ProgramId).min(1, 'Choose at least one program.').default(DEFAULT_PROGRAMS),
});
export type Office = z.infer<typeof Office>;

export const Worker = z.strictObject({
  id: Id,
  name: requiredText('a name', NAME_LIMIT),
  /** Printed on letters in place of the office's number. */
  phone: Phone.nullable().default(null),
  /** AN-47. It goes with the worker's own phone. */
  extension: z
    .string()
    .trim()
    .regex(/^\d{1,6}$/, 'An extension has up to six digits.')
    .nullish(),
  /** AN-26: how letters are signed, if not with the name. */
  signatureName: requiredText('a name', NAME_LIMIT).nullish(),
  role: Role,
  active: z.boolean(),
});
export type Worker = z.infer<typeof Worker>;

export const officeKind = defineKind({
  name: 'office',
  format: 1,
  shelf: 'reference',
  schema: Office,
  describe: ({ name }) => name,
});
export const workerKind = defineKind({
  name: 'worker',
  format: 1,
  shelf: 'reference',
  schema: Worker,
  describe: ({ name }) => name,
  lent: ({ id, name }) => ({ id, name, phone: null, role: 'read-only' as const, active: false }),
});
