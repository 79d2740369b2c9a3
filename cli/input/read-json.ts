import { quoted } from '@shared/tables';
import { InputRefused } from './input-refused';
import type { InputFile } from './read-file';
import { textOf } from './read-text';

const MOST_LEVELS = 16;

/** A brace, bracket or colon outside a string, with the place of the last string before it. */
type Mark = { mark: string; at: number; string: [start: number, end: number] };

function placeOf(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return `Line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
}

function* marksOf(text: string): Generator<Mark> {
  let string: Mark['string'] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const mark = text.charAt(at);
    if (mark === '"') {
      const start = at++;
      while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
      string = [start, at + 1];
    } else if ('{}[]:'.includes(mark)) yield { mark, at, string };
  }
}

function findDeepNesting(text: string): string | undefined {
  let depth = 0;
  for (const { mark, at } of marksOf(text)) {
    if (mark !== ':') depth += '{['.includes(mark) ? 1 : -1;
    if (depth > MOST_LEVELS)
      return `${placeOf(text, at)}: The file is nested more than ${MOST_LEVELS} levels deep.`;
  }
  return undefined;
}

function findParseError(text: string): string | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (error) {
    return (error as SyntaxError).message;
  }
}

const isAboutToken = (message = ''): boolean => message.startsWith('Unexpected token');

/** The engine gives no position for a stray character, so it is found as the shortest text that has the fault. */
function offsetOfStrayToken(text: string): number {
  let [sound, faulty] = [0, text.length];
  while (faulty - sound > 1) {
    const middle = (sound + faulty) >> 1;
    if (isAboutToken(findParseError(text.slice(0, middle)))) faulty = middle;
    else sound = middle;
  }
  return sound;
}

function findSyntaxFault(text: string): string | undefined {
  const message = findParseError(text);
  if (message === undefined) return undefined;
  const fault = (at: number, cause: string): string =>
    `${placeOf(text, at)}: This is not valid JSON. ${cause}.`;
  if (isAboutToken(message)) {
    const at = offsetOfStrayToken(text);
    return fault(at, `Unexpected ${quoted(text.charAt(at))}`);
  }
  const [, cause = message, at = text.length] = /^(.*?)(?: in JSON)? at position (\d+)/.exec(message) ?? [];
  return fault(Number(at), cause);
}

/** `JSON.parse` would keep the last value in silence. For valid JSON only. */
function findRepeatedField(text: string): string | undefined {
  const open: Set<string>[] = [];
  for (const { mark, string } of marksOf(text)) {
    if (mark === '{') open.push(new Set());
    if (mark === '}') open.pop();
    if (mark !== ':') continue;
    const name: string = JSON.parse(text.slice(...string));
    if (open.at(-1)?.has(name))
      return `${placeOf(text, string[0])}: The field ${quoted(name)} is given twice.`;
    open.at(-1)?.add(name);
  }
  return undefined;
}

export function readJson(file: InputFile): unknown {
  const text = textOf(file);
  if (text.trim() === '') throw new InputRefused(file.name, ['The file is empty.']);
  const fault = findDeepNesting(text) ?? findSyntaxFault(text) ?? findRepeatedField(text);
  if (fault) throw new InputRefused(file.name, [fault]);
  return JSON.parse(text);
}
