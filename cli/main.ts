import { Command, CommanderError } from 'commander';
import { ZodError } from 'zod';
import { version } from '../package.json';
import { runCalculate } from './calculate/run-calculate';
import { defineCentral } from './central/define-central';
import { defineImport } from './import/define-import';
import { InputRefused } from './input/input-refused';
import { runReplay } from './replay/run-replay';
import { runOpen } from './run-open';
import { printMessages } from './terminal';

const REFUSED = 1;
const WRONG_CALL = 2;

function defineProgram(): Command {
  const program = new Command('countyline')
    .description('Opens the Countyline app, works out patient pay by its rules, and runs headquarters.')
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help to see how to call it.')
    // Commander quotes the arguments that it objects to.
    .configureOutput({ outputError: (text) => printMessages(text.trimEnd().split('\n')) });
  program.command('open').description('Open the app. So does countyline alone.').action(runOpen);
  program
    .command('calculate')
    .description("Work out one month's patient pay for each budget in a file.")
    .argument(
      '<file>',
      'CSV, Excel or JSON: [{"id": "a", "month": "2026-08", "setting": "NF", "ssa": 1500}, ...]',
    )
    .option('--json', 'print JSON, with each worksheet, in place of a table')
    .action(runCalculate);
  program
    .command('replay')
    .description('Play case histories in memory, and print their steps, segments and letters as JSON.')
    .argument('<file>', 'JSON: {"cases": [{"name": ..., "member": ..., "steps": [...]}, ...]}')
    .option('--pdf <dir>', 'also write each letter to this folder as a PDF')
    .action(runReplay);
  defineImport(program);
  defineCentral(program);
  return program;
}

function linesOf(error: unknown): string[] {
  if (error instanceof InputRefused) return error.lines;
  if (error instanceof ZodError) return error.issues.map(({ message }) => message);
  return [`Countyline could not finish: ${error instanceof Error ? error.message : String(error)}`];
}

function exitCodeOf(error: unknown): number {
  // Commander has already printed its message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_CALL;
  printMessages(linesOf(error));
  return REFUSED;
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may stop early.
  if (error.code !== 'EPIPE') process.exitCode = exitCodeOf(error);
});

try {
  const args = process.argv.slice(2);
  await defineProgram().parseAsync(args.length > 0 ? args : ['open'], { from: 'user' });
} catch (error) {
  process.exitCode = exitCodeOf(error);
}
