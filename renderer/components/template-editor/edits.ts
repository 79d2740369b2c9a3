/** A text, and what is selected in it. */
export type Selection = { text: string; start: number; end: number };

/** Puts `insert` in place of what lies between `start` and `end`. */
export type Edit = { start: number; end: number; insert: string };

export const inserting =
  (insert: string) =>
  ({ start, end }: Selection): Edit => ({ start, end, insert });

/** The selected word becomes the singular, and the writer corrects the plural. */
export function withForms({ text, start, end }: Selection): Edit {
  const [, before = '', word = '', after = ''] = /^(\s*)(.*?)(\s*)$/s.exec(text.slice(start, end)) ?? [];
  return { start, end, insert: `${before}${word ? `{${word}|${word}s}` : '{is|are}'}${after}` };
}

/** Marks the selected lines as headings or as a list, or takes the mark off if all have it. */
export const marking =
  (mark: '#' | '-') =>
  ({ text, start: from, end: to }: Selection): Edit => {
    const start = text.slice(0, from).lastIndexOf('\n') + 1;
    // A selection of whole lines ends at the start of the next.
    const end = `${text}\n`.indexOf('\n', Math.max(from, to - 1));
    const lines = text.slice(start, end).split('\n');
    const isMarked = lines.every((line) => line.startsWith(`${mark} `));
    const insert = lines.map((line) => (isMarked ? '' : `${mark} `) + line.replace(/^[#-] /, '')).join('\n');
    return { start, end, insert };
  };
