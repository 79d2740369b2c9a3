import type { Parsed } from '../kernel/parsed';

export type DecodedText = { text: string; isWindows: boolean };

/** Codes that Windows-1252 leaves unused, and that other code pages use for letters. */
const NOT_WINDOWS = /[\u0080-\u009f]/;

/** The first bytes in hexadecimal, which tell the kind of file. */
export function headOf(bytes: Uint8Array): string {
  return Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** By the byte-order mark or, since our files begin in ASCII, by where the zero bytes fall. */
function encodingOf(head: string): string {
  if (/^(fffe0000|0000|..000000)/.test(head)) return 'utf-32';
  if (/^(fffe|..00)/.test(head)) return 'utf-16le';
  return /^(feff|00)/.test(head) ? 'utf-16be' : 'utf-8';
}

function findStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Not for a file that is partly UTF-8, where either reading would spoil some names. */
function findWindowsText(bytes: Uint8Array): string | undefined {
  const asUtf8 = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  if (/[\u0080-\ufffc]/.test(asUtf8)) return undefined;
  // Without `stream`, Node 20 decodes Latin-1 instead, and loses the curly apostrophe.
  const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  return NOT_WINDOWS.test(text) ? undefined : text;
}

/** UTF-8 or UTF-16. With `mayBeWindows`, also the code page in which American Excel saves plain CSV. */
export function decodeText(bytes: Uint8Array, { mayBeWindows = false } = {}): Parsed<DecodedText> {
  const encoding = encodingOf(headOf(bytes));
  if (encoding === 'utf-32')
    return { ok: false, message: 'This is not UTF-8 or UTF-16 text. Save it as UTF-8.' };
  const unicode = findStrictly(bytes, encoding);
  if (unicode !== undefined) return { ok: true, value: { text: unicode, isWindows: false } };
  const windows = mayBeWindows && encoding === 'utf-8' ? findWindowsText(bytes) : undefined;
  if (windows !== undefined) return { ok: true, value: { text: windows, isWindows: true } };

  const [sound = ''] = new TextDecoder(encoding).decode(bytes).split('\uFFFD', 1);
  const line = sound.split(/\r\n?|\n/).length;
  return {
    ok: false,
    message: `Line ${line} is not ${encoding.toUpperCase()} text. Save the file as UTF-8.`,
  };
}
