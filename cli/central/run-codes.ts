import { NAME_LIMIT } from '@shared/kernel/address';
import { CodeTerms } from '@shared/sync/administration';
import type { Db } from '../../central/database/tables';
import { expireCode, makeCode, readCodes } from '../../central/devices/codes';
import { printJson, printMessages, printResults } from '../terminal';
import { administer, type DataOption } from './database';
import { type JsonOption, printListing, timeOf } from './listing';
import { getNamed, getNamedOffice, getNamedWorker, officeNames } from './names';

export type CodeOptions = DataOption &
  JsonOption & { newOffice?: string; office?: string; worker?: string; reconnect?: boolean; days?: number };

async function termsOf(db: Db, options: CodeOptions): Promise<Partial<CodeTerms>> {
  if (options.office === undefined) return { label: options.newOffice };
  const office = await getNamedOffice(db, options.office);
  if (options.worker !== undefined) {
    const worker = await getNamedWorker(db, office, options.worker);
    return {
      label: `${worker.name}, ${office.name}`.slice(0, NAME_LIMIT),
      officeId: office.id,
      workerId: worker.id,
    };
  }
  if (office.isSetUp && !options.reconnect)
    throw new Error(
      `${office.name} is already set up. For a new workstation, name who opens it first with --worker. ` +
        "For one that already holds the office's records, give --reconnect.",
    );
  return { label: office.name, officeId: office.id };
}

export function runAddCode(options: CodeOptions): Promise<void> {
  return administer(options, async ({ db }, act) => {
    const terms = CodeTerms.parse({ ...(await termsOf(db, options)), days: options.days });
    const made = await makeCode(db, act, terms);
    printMessages([`This code is for ${terms.label}. It works once, until ${timeOf(made.expiresAt)}.`]);
    if (options.json) printJson(made);
    else printResults([made.code]);
  });
}

export function runListCodes(options: DataOption & JsonOption): Promise<void> {
  return administer(options, async ({ db }, act) => {
    const offices = await officeNames(db);
    printListing(options, await readCodes(db, act.at), {
      Id: ({ id }) => id,
      For: ({ label }) => label,
      Office: ({ officeId }) => offices.get(officeId) ?? '(new)',
      Status: ({ status }) => status,
      Expires: ({ expiresAt }) => timeOf(expiresAt),
    });
  });
}

export function runCancelCode(given: string, options: DataOption): Promise<void> {
  return administer(options, async ({ db }, act) => {
    const open = (await readCodes(db, act.at)).filter(({ status }) => status === 'open');
    const named = open.map(({ id, label }) => ({ id, name: label }));
    const { id, name } = getNamed(named, given, 'open code', 'codes list');
    await expireCode(db, act, id);
    printMessages([`The code for ${name} is cancelled.`]);
  });
}
