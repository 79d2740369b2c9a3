import { expect, it } from 'vitest';
import { type Edit, inserting, marking, type Selection, withForms } from './edits';

/** Square brackets stand around the selection. */
function edited(shown: string, edit: (selection: Selection) => Edit): string {
  const text = shown.replace(/[[\]]/g, '');
  const { start, end, insert } = edit({ text, start: shown.indexOf('['), end: shown.indexOf(']') - 1 });
  return text.slice(0, start) + insert + text.slice(end);
}

it.each([
  ['Dear [you],', inserting('{name}'), 'Dear {name},'],
  ['Your [card ]came', withForms, 'Your {card|cards} came'],
  ['They [] here', withForms, 'They {is|are} here'],
  ['[]', marking('#'), '# '],
  ['[]\nTwo', marking('#'), '# \nTwo'],
  ['One\nT[]wo\nThree', marking('#'), 'One\n# Two\nThree'],
  ['One[]\nTwo', marking('#'), '# One\nTwo'],
  ['[# One\nTwo\n]Three', marking('-'), '- One\n- Two\nThree'],
  ['- O[ne\n- T]wo', marking('-'), 'One\nTwo'],
])('edits %j', (shown, edit, expected) => expect(edited(shown, edit)).toBe(expected));
