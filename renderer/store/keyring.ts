import { Cipher, randomBytes, type Sealed } from '@shared/kernel/cipher';
import type { Worker } from '@shared/kernel/office';
import { Role } from '@shared/kernel/roles';
import { newTypedKey } from '@shared/kernel/typed-key';

const ROUNDS = 600_000;
const SHORTEST_PASSPHRASE = 12;
const LONGEST_PASSPHRASE = 200;
const FREE_TRIES = 3;
const LONGEST_WAIT_MS = 300_000;

/** The workstation's data key, wrapped under one secret. */
export type Slot = { salt: Uint8Array<ArrayBuffer>; rounds: number; sealed: Sealed };

export type Keyring = {
  /** By worker id. The name is in clear, for the unlock screen. */
  workers: Record<string, Slot & { name: string }>;
  /** Those whom the recovery key may give a slot, by id, and the highest role that has ever had one. */
  colleagues: Record<string, { name: string }>;
  highestRole: Role;
  recovery: Slot;
  /** Wrong secrets since the last right one, and when the last was tried. */
  failures: { count: number; at: number };
};

/** 160 random bits. */
export const newRecoveryKey = (): string => newTypedKey(8);

async function cipherFor(secret: string, { salt, rounds }: Omit<Slot, 'sealed'>): Promise<Cipher> {
  // The same passphrase must work however a keyboard composes its accents.
  const bytes = new TextEncoder().encode(secret.normalize('NFKC'));
  const material = await crypto.subtle.importKey('raw', bytes, 'PBKDF2', false, ['deriveKey']);
  const method = { name: 'PBKDF2', hash: 'SHA-256', salt, iterations: rounds };
  const kind = { name: 'AES-GCM', length: 256 };
  return new Cipher(await crypto.subtle.deriveKey(method, material, kind, false, ['encrypt', 'decrypt']));
}

/** `owner` binds the slot to its worker, so that copying it under another worker's id opens nothing. */
export async function wrap(dataKey: Uint8Array, owner: string, secret: string): Promise<Slot> {
  const slot = { salt: randomBytes(16), rounds: ROUNDS };
  return { ...slot, sealed: await (await cipherFor(secret, slot)).sealBytes(owner, dataKey) };
}

/** Undefined for a wrong secret. */
export async function unwrap(
  slot: Slot,
  owner: string,
  secret: string,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  return (await cipherFor(secret, slot)).openBytes(owner, slot.sealed).catch(() => undefined);
}

const rankOf = (role: Role): number => Role.options.indexOf(role);

/**
 * The keyring brought in line with all of the office's workers. The recovery key lets in no higher role than its
 * keeper can have had, or a worker who joined alone could unlock as the supervisor.
 */
export function following(keyring: Keyring, workers: readonly Worker[]): Keyring {
  const slots = Object.entries(keyring.workers).flatMap(([id, slot]) => {
    const { name = slot.name, active = true } = workers.find((worker) => worker.id === id) ?? {};
    return active ? [[id, { ...slot, name }] as const] : [];
  });
  const highestRole = workers
    .filter(({ id }) => id in keyring.workers)
    .reduce((highest, { role }) => (rankOf(role) > rankOf(highest) ? role : highest), keyring.highestRole);
  const colleagues = workers
    .filter(({ active, role }) => active && rankOf(role) <= rankOf(highestRole))
    .map(({ id, name }) => [id, { name }] as const);
  return {
    ...keyring,
    workers: Object.fromEntries(slots),
    colleagues: Object.fromEntries(colleagues),
    highestRole,
  };
}

/** The wait doubles with each wrong try. A clock that was set back cannot make it longer. */
export function millisecondsToWait({ count, at }: Keyring['failures'], now: number): number {
  if (count < FREE_TRIES) return 0;
  const wait = Math.min(LONGEST_WAIT_MS, 5000 * 2 ** (count - FREE_TRIES));
  return now < at ? 0 : Math.max(0, at + wait - now);
}

export function passphraseFault(passphrase: string): string | undefined {
  if (passphrase.length > LONGEST_PASSPHRASE)
    return `Keep the passphrase to ${LONGEST_PASSPHRASE} characters.`;
  return passphrase.trim().length < SHORTEST_PASSPHRASE
    ? `Use at least ${SHORTEST_PASSPHRASE} characters. A few unrelated words work well.`
    : undefined;
}
