import { isPlainObject } from '@shared/kernel/paths';
import { quoted } from '@shared/tables';
import type { z } from 'zod';
import { InputRefused } from './input-refused';
import type { InputFile } from './read-file';
import { readJson } from './read-json';

type Issue = z.core.$ZodIssue;

const SHAPES: Record<string, string> = {
  object: 'an object, in { }',
  record: 'an object, in { }',
  array: 'a list, in [ ]',
  string: 'text, in quotes',
  boolean: 'true or false',
};

/** Names an item of a list as its author knows it: `budget 2 ("Mrs. Sample")`. */
export function itemName(noun: string, index: number, label?: unknown): string {
  const isLabelled = typeof label === 'string' || typeof label === 'number';
  return `${noun} ${index + 1}${isLabelled ? ` (${quoted(label)})` : ''}`;
}

/** Follows a path into the file. A list's items are named after it, or `topNoun` at the top. */
function follow(data: unknown, path: Issue['path'], topNoun: string): { place: string; value: unknown } {
  const words: string[] = [];
  let value = data;
  for (const key of path) {
    if (typeof key === 'number') {
      value = Array.isArray(value) ? value[key] : undefined;
      const noun = words.pop()?.replace(/s$/, '') ?? topNoun;
      words.push(itemName(noun, key, isPlainObject(value) ? (value.name ?? value.id) : undefined));
    } else {
      value = isPlainObject(value) ? value[String(key)] : undefined;
      words.push(String(key));
    }
  }
  return { place: words.join(', '), value };
}

function causesOf(issue: Issue, value: unknown): string[] {
  if (issue.code === 'unrecognized_keys') return issue.keys.map((key) => `Unknown field ${quoted(key)}.`);
  if (value === undefined) return ['This field is missing.'];
  const found = typeof value === 'object' && value !== null ? '' : ` Found ${quoted(value)}.`;
  if (issue.code === 'invalid_value') return [`Use one of ${issue.values.map(quoted).join(', ')}.${found}`];
  const shape = issue.code === 'invalid_type' && SHAPES[issue.expected];
  if (shape) return [`This must be ${shape}.${found}`];
  return [issue.message + found];
}

/** The file's content, or every problem in it with its place. */
export function parseInput<Value>(file: InputFile, schema: z.ZodType<Value>, topNoun: string): Value {
  const data = readJson(file);
  const parsed = schema.safeParse(data);
  if (parsed.success) return parsed.data;
  const problems = parsed.error.issues.flatMap((issue) => {
    const { place, value } = follow(data, issue.path, topNoun);
    return causesOf(issue, value).map((cause) => `${place || 'top level'}: ${cause}`);
  });
  throw new InputRefused(file.name, problems);
}
