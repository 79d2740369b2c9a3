import type { z } from 'zod';
import { Problem } from './problem';

/**
 * Who may call: anyone; any enrolled workstation; an active worker at one; a member of headquarters' staff at one of
 * its workstations; those and another system with a key; or staff with the Headquarters role.
 */
export type Access = 'anyone' | 'workstation' | 'worker' | 'staff' | 'staff-or-system' | 'administrator';

/** One route of headquarters. Each is a POST of JSON, so that nothing personal is ever in an address. */
export type Endpoint<Input = unknown, Output = unknown, Given = Input> = {
  path: string;
  title: string;
  access: Access;
  input: z.ZodType<Input, Given>;
  output: z.ZodType<Output>;
  /** The most megabytes that a request may hold once unpacked. It is 1 if not given. */
  megabytes?: number;
};

export function defineEndpoint<Input, Output, Given>(
  endpoint: Endpoint<Input, Output, Given>,
): Endpoint<Input, Output, Given> {
  return endpoint;
}

/** Raised when a release changes the protocol, or adds a command, a record kind or a format. */
export const PROTOCOL = 6;
export const PROTOCOL_HEADER = 'countyline-protocol';
/** Names the worker at the keyboard, where access depends on a role. */
export const WORKER_HEADER = 'countyline-worker';

/** SYN-8 */
export function checkProtocol(theirs: unknown, them: string, ours = PROTOCOL): void {
  if (theirs === ours) return;
  if (!Number.isInteger(theirs))
    throw new Problem('malformed', 'The protocol version must be a whole number.');
  const advice = Number(theirs) > ours ? 'is newer than' : 'is older than';
  throw new Problem(
    'version',
    `The Countyline at ${them} ${advice} the one that it is talking to. Update the older of the two. Nothing is lost meanwhile.`,
  );
}
