import { createCipheriv, createDecipheriv, createHash, scrypt } from 'node:crypto';

/** Binds each part of a backup to its file and to its place there, so that none can be dropped or swapped unnoticed. */
export type Seal = {
  close(part: Buffer, place: number): Buffer;
  /** Gives nothing if it is not what was closed at that place. */
  open(sealed: Buffer, place: number): Buffer | undefined;
};

const TAG_LENGTH = 16;
const SCRYPT = { N: 2 ** 17, r: 8, p: 1, maxmem: 2 ** 28 };

function nonceOf(place: number): Buffer {
  const nonce = Buffer.alloc(12);
  nonce.writeUInt32BE(place, 8);
  return nonce;
}

/** Finds damage, but not forgery. */
export function checksumSeal(header: string): Seal {
  const sum = (part: Buffer, place: number): Buffer =>
    createHash('sha256').update(header).update(nonceOf(place)).update(part).digest().subarray(0, TAG_LENGTH);
  return {
    close: (part, place) => Buffer.concat([part, sum(part, place)]),
    open(sealed, place) {
      const part = sealed.subarray(0, -TAG_LENGTH);
      return sum(part, place).equals(sealed.subarray(-TAG_LENGTH)) ? part : undefined;
    },
  };
}

/** AES-256-GCM. The header is the salt, and is random, so no two files share a key and places can be nonces. */
export async function passphraseSeal(header: string, passphrase: string): Promise<Seal> {
  const key = await new Promise<Buffer>((resolve, reject) =>
    scrypt(passphrase.normalize('NFC'), header, 32, SCRYPT, (error, made) =>
      error ? reject(error) : resolve(made),
    ),
  );
  return {
    close(part, place) {
      const cipher = createCipheriv('aes-256-gcm', key, nonceOf(place));
      return Buffer.concat([cipher.update(part), cipher.final(), cipher.getAuthTag()]);
    },
    open(sealed, place) {
      try {
        const cipher = createDecipheriv('aes-256-gcm', key, nonceOf(place), { authTagLength: TAG_LENGTH });
        cipher.setAuthTag(sealed.subarray(-TAG_LENGTH));
        return Buffer.concat([cipher.update(sealed.subarray(0, -TAG_LENGTH)), cipher.final()]);
      } catch {
        return undefined;
      }
    },
  };
}
