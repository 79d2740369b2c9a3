import { expect, test } from 'vitest';
import { countyline, runOn } from './command.fixture';

test.each([[[]], [['open']], [['calculate']], [['replay']], [['import']], [['central', 'codes', 'add']]])(
  '%j --help prints the usage as its result',
  (args) => {
    expect(countyline([...args, '--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(['Usage: countyline', ...args].join(' ')),
      stderr: '',
    });
  },
);

test.each([
  [['central'], 'Usage: countyline central'],
  [['compute'], "unknown command 'compute'"],
  [['replay'], "missing required argument 'file'"],
  [['replay', 'a.json', 'b.json'], 'too many arguments'],
  [['calculate', 'a.json', '--pdf', 'out'], "unknown option '--pdf'"],
  [['import', 'pets', 'a.csv', '--check'], 'Allowed choices are providers, members'],
  [['import', 'cola', 'a.csv'], 'Give a file and --check'],
  [['import', 'cola', '--check'], 'Give a file and --check'],
  [['import', 'cola', 'a.csv', '--template'], '--template alone'],
])('%j is a wrong call', (args, message) => {
  expect(countyline(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('control characters from the input never reach the terminal', () => {
  const id = 'a\x1b[2J\x9b\r\u202e\u{e0041}';
  const budget = { id, month: '2026-08', setting: 'NF' };
  const json = runOn('calculate', [budget], '--json').stdout;
  const outputs = [
    json,
    runOn('calculate', [budget]).stdout,
    runOn('calculate', [{ ...budget, [id]: 1 }]).stderr,
    countyline(['replay', id]).stderr,
    countyline([id]).stderr,
  ];
  for (const output of outputs) {
    expect(output).toContain('a\\u001b[2J\\u009b');
    expect(output).toMatch(/^[\n -~]*$/);
  }
  expect(JSON.parse(json)[0].id).toBe(id);
});
