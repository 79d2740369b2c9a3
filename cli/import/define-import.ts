import { FILE_KINDS } from '@shared/features';
import { Argument, type Command, Option } from 'commander';
import { checkFile, printTemplate } from './run-import';

type Options = { check?: boolean; template?: boolean; json?: boolean };

export function defineImport(program: Command): void {
  const command = program
    .command('import')
    .description(
      'Read a CSV or Excel file as the app does, and print its rows and problems. Nothing is stored.',
    )
    .addArgument(new Argument('<kind>', 'what the file holds').choices(FILE_KINDS.map(({ name }) => name)))
    .argument('[file]', 'CSV or Excel')
    .option('--check', 'check the file')
    .option('--json', 'print JSON in place of a table')
    .addOption(new Option('--template', 'print an example file').conflicts(['check', 'json']));
  command.action((name: string, file: string | undefined, { check, template, json = false }: Options) => {
    const kind = FILE_KINDS.find((each) => each.name === name);
    if (kind && template && file === undefined)
      return kind.examples.length > 0
        ? printTemplate(kind)
        : command.error('Only an export from the app makes this kind of file.');
    if (kind && check && file !== undefined) return checkFile(kind, file, json);
    return command.error(
      'Give a file and --check, or --template alone. To apply a file, open it in the app.',
    );
  });
}
