import { randomBytes, sha256, toHex } from '../kernel/cipher';
import { bareKey, newTypedKey } from '../kernel/typed-key';

export const newSecret = (): string => toHex(randomBytes(32));
export const newCode = (): string => newTypedKey(6);

/**
 * All that headquarters keeps of a secret or an enrollment code: `verifier` finds it, and `fileKey` seals its
 * sync files. Neither can be used as a credential. Secrets are long and random, so a quick hash is enough.
 */
export type Derived = { verifier: string; fileKey: string };

export async function derive(secret: string): Promise<Derived> {
  const hashed = (use: string): Promise<string> =>
    sha256(new TextEncoder().encode(`countyline ${use} ${bareKey(secret)}`));
  return { verifier: await hashed('verifier'), fileKey: await hashed('file key') };
}
