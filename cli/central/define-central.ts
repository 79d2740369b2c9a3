// Each action loads its module when it runs, so that no other subcommand waits for the server's libraries.
import { Role } from '@shared/kernel/roles';
import { Argument, type Command, Option } from 'commander';
import { addresses, notEmpty, wholeNumber } from './arguments';

const PORT = 4681;
const MOST_REQUESTS = 1_000_000_000;

const office = (): Option => new Option('--office <office>', 'an office\'s name or id, or "headquarters"');
const json = (): Option => new Option('--json', 'print JSON');

/** A subcommand that works on the database. */
function onDatabase(parent: Command, usage: string, description: string): Command {
  return parent
    .command(usage)
    .description(description)
    .option('--data <dir>', 'the data folder, where DATABASE_URL is not set', notEmpty);
}

function defineServe(central: Command): void {
  onDatabase(central, 'serve', 'Run headquarters: the sync API and the web app.')
    .option(
      '--host <host>',
      'the address to listen on; beyond loopback it needs TLS or --proxy',
      notEmpty,
      '127.0.0.1',
    )
    .option('--port <number>', 'the port; 0 takes any free one', wholeNumber(0, 65_535), PORT)
    .option('--tls-cert <file>', 'the certificate and its chain, as PEM', notEmpty)
    .option('--tls-key <file>', "the certificate's private key, as PEM", notEmpty)
    .option(
      '--proxy <addresses>',
      'the addresses or ranges of proxies that end TLS, with commas between',
      addresses,
    )
    .option('--rate <number>', 'requests a minute for each workstation or key', wholeNumber(1, MOST_REQUESTS))
    .option(
      '--stranger-rate <number>',
      'requests a minute for each address with no credential',
      wholeNumber(1, MOST_REQUESTS),
    )
    .action(async (options, command: Command) => {
      if (!options.tlsCert !== !options.tlsKey) command.error('error: give both --tls-cert and --tls-key');
      await (await import('./run-serve')).runServe(options);
    });
}

function defineCodes(central: Command): void {
  const codes = central.command('codes').description('One-time codes with which workstations enroll.');
  const load = () => import('./run-codes');
  onDatabase(codes, 'add', 'Make a code, and print it. It is shown only once.')
    .addOption(
      new Option('--new-office <name>', 'for an office that headquarters does not know yet').conflicts([
        'office',
        'worker',
        'reconnect',
      ]),
    )
    .addOption(office())
    .option('--worker <worker>', "for a new workstation of that office: its first worker's name or id")
    .addOption(
      new Option('--reconnect', "for a workstation that already holds that office's records").conflicts(
        'worker',
      ),
    )
    .option('--days <number>', 'how long it lasts (default: 7)', wholeNumber(1, 60))
    .addOption(json())
    .action(async (options, command: Command) => {
      if ((options.office ?? options.newOffice) === undefined)
        command.error('error: give --office or --new-office');
      await (await load()).runAddCode(options);
    });
  onDatabase(codes, 'list', 'List the open codes, and the latest others.')
    .addOption(json())
    .action(async (options) => (await load()).runListCodes(options));
  onDatabase(codes, 'cancel', 'Let an open code expire now.')
    .argument('<code>', 'its id, or whom it is for, as listed')
    .action(async (code, options) => (await load()).runCancelCode(code, options));
}

function defineDevices(central: Command): void {
  const load = () => import('./run-devices');
  const offices = central.command('offices').description('The offices that headquarters knows.');
  onDatabase(offices, 'list', 'List the offices, with their last sync.')
    .addOption(json())
    .action(async (options) => (await load()).runListOffices(options));

  const devices = central.command('devices').description("Workstations, and other systems' keys.");
  onDatabase(devices, 'list', 'List workstations and keys.')
    .addOption(office())
    .addOption(json())
    .action(async (options) => (await load()).runListDevices(options));
  onDatabase(devices, 'revoke', 'Shut out a workstation or a key for good.')
    .argument('<device>', 'its name or id')
    .addOption(office())
    .action(async (device, options) => (await load()).runRevoke(device, options));
  onDatabase(devices, 'confirm', 'Let in again what a restore has suspended.')
    .argument('[device]', 'its name or id')
    .option('--all', 'all that are suspended')
    .addOption(office())
    .action(async (device, options, command: Command) => {
      if ((device === undefined) === !options.all) command.error('error: name one device, or give --all');
      await (await load()).runConfirm(device, options);
    });

  const keys = central.command('keys').description('Keys for other systems, such as claims.');
  onDatabase(keys, 'add', 'Make a key, and print it. "devices" lists and revokes keys.')
    .argument('<name>', "the system's name")
    .addOption(json())
    .action(async (name, options) => (await load()).runAddKey(name, options));
}

function defineAccounts(central: Command): void {
  const accounts = central.command('accounts').description("An office's workers, and headquarters' staff.");
  const load = () => import('./run-accounts');
  const inOffice = (name: string, description: string): Command =>
    onDatabase(accounts, name, description).addOption(office().makeOptionMandatory());
  inOffice('list', "List an office's workers.")
    .addOption(json())
    .action(async (options) => (await load()).runListAccounts(options));
  inOffice('add', 'Add a worker.')
    .argument('<name>', "the worker's name")
    .addOption(
      new Option('--role <role>', 'what the worker may do').choices(Role.options).makeOptionMandatory(),
    )
    .action(async (name, options) => (await load()).runAddAccount(name, options));
  inOffice('set-role', "Change a worker's role.")
    .argument('<worker>', 'a name or id')
    .addArgument(new Argument('<role>', 'what the worker may do').choices(Role.options))
    .action(async (worker, role, options) => (await load()).runSetRole(worker, role, options));
  inOffice('deactivate', 'Make a worker inactive.')
    .argument('<worker>', 'a name or id')
    .action(async (worker, options) => (await load()).runSetActive(worker, false, options));
  inOffice('activate', 'Make an inactive worker active again.')
    .argument('<worker>', 'a name or id')
    .action(async (worker, options) => (await load()).runSetActive(worker, true, options));
}

function defineFiles(central: Command): void {
  const withPassphrase = (command: Command): Command =>
    command.option(
      '--passphrase-file <file>',
      'a file that holds the passphrase (default: $COUNTYLINE_BACKUP_PASSPHRASE)',
      notEmpty,
    );
  withPassphrase(
    onDatabase(central, 'backup', 'Write the whole database to a file, encrypted if a passphrase is given.'),
  )
    .argument('<file>', 'a new file, or an earlier backup to replace', notEmpty)
    .action(async (file, options) => (await import('./run-backup')).runBackup(file, options));
  withPassphrase(
    onDatabase(
      central,
      'restore',
      'Load a backup, and suspend every workstation and key until it is confirmed.',
    ),
  )
    .argument('<file>', 'the backup', notEmpty)
    .option('--replace', 'even if the database already holds offices')
    .action(async (file, options) => (await import('./run-backup')).runRestore(file, options));
  onDatabase(central, 'sync-file', "Take in an office's sync file, and write the reply.")
    .argument('<in>', 'the file from the office')
    .argument('<out>', 'a new file, to carry back')
    .action(async (input, output, options) =>
      (await import('./run-sync-file')).runSyncFile(input, output, options),
    );
}

function defineTry(central: Command): void {
  central
    .command('try')
    .description(
      'Run a throwaway headquarters with two sample counties, and print a link for each of four workstations.',
    )
    .option(
      '--port <number>',
      'the first of four ports in a row (default: any that are free)',
      wholeNumber(1, 65_532),
    )
    .addOption(json())
    .action(async (options) => (await import('./run-try')).runTry(options));
}

export function defineCentral(program: Command): void {
  const central = program.command('central').description('Run and administer headquarters.');
  for (const define of [defineServe, defineTry, defineCodes, defineDevices, defineAccounts, defineFiles])
    define(central);
}
