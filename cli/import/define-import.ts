import { Argument, type Command, Option } from 'commander';
import { checkCola, printColaTemplate } from './run-import';

type Options = { check?: boolean; template?: boolean; json?: boolean };

export function defineImport(program: Command): void {
  const command = program
    .command('import')
    .description(
      'Read a CSV or Excel file as the app does, and print its rows and problems. Nothing is stored.',
    )
    .addArgument(new Argument('<kind>', 'cola is the file of new Social Security benefits').choices(['cola']))
    .argument('[file]', 'CSV or Excel')
    .option('--check', 'check the file')
    .option('--json', 'print JSON in place of a table')
    .addOption(new Option('--template', 'print an example file').conflicts(['check', 'json']));
  command.action((_kind: string, file: string | undefined, { check, template, json = false }: Options) => {
    if (template && file === undefined) return printColaTemplate();
    if (check && file !== undefined) return checkCola(file, json);
    return command.error(
      'Give a file and --check, or --template alone. To apply a file, open it in the app.',
    );
  });
}
