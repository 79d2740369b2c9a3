import type { z } from 'zod';
import { listInWords, plural } from './text';

type Issue = z.core.$ZodRawIssue;

const NOT_UNDERSTOOD = 'This cannot be read. Enter it again.';

const EXPECTED: Record<string, string> = {
  string: 'Enter this as text.',
  number: 'Enter a number.',
  int: 'Enter a whole number.',
  boolean: 'Answer yes or no.',
  array: 'Enter this as a list.',
  object: 'Enter this as a set of named fields.',
};

function limit(origin: string, bound: number | bigint, words: string): string {
  if (origin === 'string') return `Enter ${words} ${plural(Number(bound), 'character')}.`;
  if (origin === 'array') return `Enter ${words} ${plural(Number(bound), 'item')}.`;
  return `Enter a number that is ${words} ${bound.toLocaleString('en-US')}.`;
}

/** Stands in for Zod's own messages, which are for programmers, wherever a schema gives none. */
export function plainMessage(issue: Issue): string {
  switch (issue.code) {
    case 'invalid_type':
      if (issue.input === undefined || issue.input === null) return 'Fill this in.';
      return EXPECTED[issue.expected] ?? NOT_UNDERSTOOD;
    case 'too_small':
      return limit(issue.origin, issue.minimum, issue.inclusive === false ? 'more than' : 'at least');
    case 'too_big':
      return limit(issue.origin, issue.maximum, issue.inclusive === false ? 'less than' : 'at most');
    case 'invalid_value':
      return `Choose one of these: ${issue.values.join(', ')}.`;
    case 'unrecognized_keys':
      return `Remove ${listInWords(issue.keys.map((key) => `"${key}"`))}: there is no such field.`;
    default:
      return NOT_UNDERSTOOD;
  }
}
