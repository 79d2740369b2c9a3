export type Sealed = { iv: Uint8Array<ArrayBuffer>; data: Uint8Array<ArrayBuffer> };

const encoder = new TextEncoder();

export const randomBytes = (length: number): Uint8Array<ArrayBuffer> =>
  crypto.getRandomValues(new Uint8Array(length));

/**
 * AES-256-GCM. Each value is bound to its `place`, so that one row cannot be passed off as another.
 * Never await these inside a Dexie transaction, which would commit half of it.
 */
export class Cipher {
  constructor(private readonly key: CryptoKey) {}

  static async fromBytes(bytes: Uint8Array<ArrayBuffer>): Promise<Cipher> {
    return new Cipher(await crypto.subtle.importKey('raw', bytes, 'AES-GCM', false, ['encrypt', 'decrypt']));
  }

  async sealBytes(place: string, bytes: Uint8Array): Promise<Sealed> {
    const iv = randomBytes(12);
    const method = { name: 'AES-GCM', iv, additionalData: encoder.encode(place) };
    return { iv, data: new Uint8Array(await crypto.subtle.encrypt(method, this.key, new Uint8Array(bytes))) };
  }

  async openBytes(place: string, { iv, data }: Sealed): Promise<Uint8Array<ArrayBuffer>> {
    const method = { name: 'AES-GCM', iv, additionalData: encoder.encode(place) };
    return new Uint8Array(await crypto.subtle.decrypt(method, this.key, data));
  }

  seal(place: string, value: unknown): Promise<Sealed> {
    return this.sealBytes(place, encoder.encode(JSON.stringify(value)));
  }

  async open<Value>(place: string, sealed: Sealed): Promise<Value> {
    return JSON.parse(new TextDecoder().decode(await this.openBytes(place, sealed)));
  }
}

export const toHex = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

export const fromHex = (hex: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(hex.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));

export async function sha256(bytes: Uint8Array): Promise<string> {
  return toHex(new Uint8Array(await crypto.subtle.digest('SHA-256', new Uint8Array(bytes))));
}
