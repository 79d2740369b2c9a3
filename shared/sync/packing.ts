import type { z } from 'zod';
import { Problem } from './problem';

export const MEGABYTE = 1024 * 1024;
/** The deepest that objects and arrays may nest in anything sent to headquarters. */
export const DEPTH_LIMIT = 40;
/** A reply wraps what was sent in a few more levels. */
export const REPLY_DEPTH_LIMIT = 2 * DEPTH_LIMIT;

async function through(
  bytes: Uint8Array,
  stream: GenericTransformStream,
  limit: number,
): Promise<Uint8Array> {
  const reader = new Blob([new Uint8Array(bytes)])
    .stream()
    .pipeThrough<Uint8Array<ArrayBuffer>>(stream)
    .getReader();
  const parts: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0, part = await reader.read(); !part.done; part = await reader.read()) {
    size += part.value.length;
    if (size > limit) {
      await reader.cancel();
      throw new Problem('too-large', `Unpacked, this is larger than ${limit / MEGABYTE} MB.`);
    }
    parts.push(part.value);
  }
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}

/** JSON, compressed with gzip. */
export function pack(value: unknown): Promise<Uint8Array> {
  return through(new TextEncoder().encode(JSON.stringify(value)), new CompressionStream('gzip'), Infinity);
}

export async function unpack(bytes: Uint8Array, limit: number, depth: number): Promise<unknown> {
  const unpacked = await through(bytes, new DecompressionStream('gzip'), limit).catch((error: unknown) => {
    throw error instanceof Problem ? error : new Problem('malformed', 'The compressed data is damaged.');
  });
  return readJson(unpacked, depth);
}

const [QUOTE, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = new TextEncoder().encode(
  '"\\[]{}',
);

/** Counted before parsing, because whatever walks the parsed value would overflow the stack. */
function checkDepth(bytes: Uint8Array, limit: number): void {
  for (let at = 0, depth = 0, isInText = false; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) isInText = !isInText;
    else if (isInText) at += byte === BACKSLASH ? 1 : 0;
    else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) depth--;
    else if ((byte === OPEN_LIST || byte === OPEN_OBJECT) && ++depth > limit)
      throw new Problem('malformed', `This is nested more than ${limit} levels deep.`);
  }
}

export function readJson(bytes: Uint8Array, depth = DEPTH_LIMIT): unknown {
  checkDepth(bytes, depth);
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    throw new Problem('malformed', 'This is not JSON in UTF-8.');
  }
}

/** It names the first place that is wrong. */
export function readAs<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues as [z.core.$ZodIssue];
  throw new Problem('malformed', `${path.join('.') || 'The request'}: ${message}`.slice(0, 300));
}

const BYTES_PER_CALL = 0x6000;

export function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += BYTES_PER_CALL)
    text += btoa(String.fromCharCode(...bytes.subarray(at, at + BYTES_PER_CALL)));
  return text;
}

export function fromBase64(text: string): Uint8Array {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = characters.charCodeAt(at);
  return bytes;
}
