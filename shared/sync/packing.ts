import { z } from 'zod';
import { isPlainObject } from '../kernel/paths';
import { Problem } from './problem';

export const MEGABYTE = 1024 * 1024;
/** The deepest that objects and arrays may nest in anything sent to headquarters. */
export const DEPTH_LIMIT = 40;
/** A reply wraps what was sent in a few more levels. */
export const REPLY_DEPTH_LIMIT = 2 * DEPTH_LIMIT;
/** The most items in one list or object, and in all of them together, in anything sent to headquarters. */
export const WIDTH_LIMIT = 10_000;
export const ITEMS_LIMIT = 1_000_000;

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

export function unpack(bytes: Uint8Array, limit: number): Promise<Uint8Array> {
  return through(bytes, new DecompressionStream('gzip'), limit).catch((error: unknown) => {
    throw error instanceof Problem ? error : new Problem('malformed', 'The compressed data is damaged.');
  });
}

const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = new TextEncoder().encode(
  '"\\,[]{}',
);

type Extent = { depth: number; width: number; items: number };

function tooMany(limit: number, where: string): never {
  throw new Problem('too-large', `This has more than ${limit.toLocaleString('en-US')} items ${where}.`);
}

/** Counted before parsing: whatever walks a deep value overflows the stack, and millions of tiny ones take seconds. */
function checkExtent(bytes: Uint8Array, most: Extent): void {
  const outerWidths: number[] = [];
  for (let at = 0, width = 0, items = 0, isInText = false; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) isInText = !isInText;
    else if (isInText) at += byte === BACKSLASH ? 1 : 0;
    else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) width = outerWidths.pop() ?? 0;
    else if (byte === COMMA || byte === OPEN_LIST || byte === OPEN_OBJECT) {
      if (byte !== COMMA && outerWidths.push(width) > most.depth)
        throw new Problem('malformed', `This is nested more than ${most.depth} levels deep.`);
      width = byte === COMMA ? width + 1 : 1;
      if (width > most.width) tooMany(most.width, 'in one list');
      if (++items > most.items) tooMany(most.items, 'in all');
    }
  }
}

function parse(bytes: Uint8Array, most: Extent): unknown {
  checkExtent(bytes, most);
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    throw new Problem('malformed', 'This is not JSON in UTF-8.');
  }
}

/** For what headquarters sends, such as a member's whole history, which can be of any length. */
export const readJson = (bytes: Uint8Array, depth: number): unknown =>
  parse(bytes, { depth, width: Infinity, items: Infinity });

/** For what headquarters is sent. */
export const readRequest = (bytes: Uint8Array): unknown =>
  parse(bytes, { depth: DEPTH_LIMIT, width: WIDTH_LIMIT, items: ITEMS_LIMIT });

type Place = readonly PropertyKey[];

function malformed(place: Place, message: string): never {
  throw new Problem('malformed', `${place.join('.') || 'The request'}: ${message}`.slice(0, 300));
}

function parseAt<Value>(place: Place, schema: z.core.$ZodType<Value>, value: unknown): Value {
  const parsed = z.safeParse(schema, value);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues as [z.core.$ZodIssue];
  return malformed([...place, ...path], message);
}

/**
 * Tries the items of lists one by one, innermost first, and stops at the first fault. Given the whole, Zod would
 * collect every fault, and a million of them take seconds and overflow its stack.
 */
function checkParts(place: Place, schema: z.core.$ZodType, value: unknown): void {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  if ('innerType' in def) checkParts(place, def.innerType, value);
  else if (def.type === 'pipe') for (const end of [def.in, def.out]) checkParts(place, end, value);
  else if (def.type === 'object' && isPlainObject(value))
    for (const [key, part] of Object.entries(def.shape)) checkParts([...place, key], part, value[key]);
  else if (def.type === 'array' && Array.isArray(value))
    for (const [index, item] of value.entries()) {
      checkParts([...place, index], def.element, item);
      parseAt([...place, index], def.element, item);
    }
  // PostgreSQL takes an id in capitals for the same id, where every map here takes it for another.
  else if ('format' in def && def.format === 'uuid' && typeof value === 'string' && /[A-F]/.test(value))
    malformed(place, 'Write an id in lower case.');
}

/** It names the first place that it finds wrong. */
export function readAs<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  checkParts([], schema, value);
  return parseAt([], schema, value);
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
