import { type ChildProcess, spawn } from 'node:child_process';
import { generateKeyPairSync, sign, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { bin } from '../../package.json';

export type Ended = { status: number | null; stdout: string; stderr: string };

/** `said` waits until the command prints a match, on either stream. */
export type Running = { child: ChildProcess; ended: Promise<Ended>; said(pattern: RegExp): Promise<string> };

type Environment = Record<string, string>;

/** Starts the built `countyline central`, away from any real database that the environment names. */
export function start(args: string[], given: Environment = {}): Running {
  const { DATABASE_URL: _, COUNTYLINE_BACKUP_PASSPHRASE: __, ...env } = process.env;
  const command = join(import.meta.dirname, '../..', bin.countyline);
  const child = spawn(process.execPath, [command, 'central', ...args], { env: { ...env, ...given } });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const)
    child[stream].setEncoding('utf8').on('data', (text: string) => {
      output[stream] += text;
    });
  const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
  onTestFinished(async () => {
    child.kill();
    await ended;
  });
  const said = async (pattern: RegExp): Promise<string> => {
    const find = (): string | undefined => (pattern.exec(output.stderr) ?? pattern.exec(output.stdout))?.[0];
    await expect.poll(() => find() ?? child.exitCode, { timeout: 100_000 }).not.toBeNull();
    const found = find();
    if (found === undefined) throw new Error(`It ended without printing ${pattern}.\n${output.stderr}`);
    return found;
  };
  return { child, ended, said };
}

export const run = (args: string[], env?: Environment): Promise<Ended> => start(args, env).ended;

/** The results of a run that must succeed. */
export async function must(args: string[], env?: Environment): Promise<string> {
  const { status, stdout, stderr } = await run(args, env);
  expect(status, stderr).toBe(0);
  return stdout.trim();
}

export async function serve(args: string[], env?: Environment): Promise<Running & { url: string }> {
  const server = start(['serve', '--port', '0', ...args], env);
  return { ...server, url: await server.said(/(?<=Headquarters is at )\S+(?= )/) };
}

export async function post(
  url: string,
  body: unknown,
  secret?: string,
): Promise<{ status: number; body: unknown }> {
  const headers = {
    'content-type': 'application/json',
    ...(secret && { authorization: `Bearer ${secret}` }),
  };
  const answer = await fetch(url, { method: 'POST', headers, body: JSON.stringify(body) });
  return { status: answer.status, body: await answer.json() };
}

/** A self-signed certificate for "localhost". Node cannot make one, and OpenSSL may not be installed. */
export function makeCertificate(): { cert: string; key: string } {
  const der = (tag: number, ...parts: Buffer[]): Buffer => {
    const body = Buffer.concat(parts);
    return Buffer.from([tag, ...(body.length < 128 ? [] : [0x81]), body.length, ...body]);
  };
  const list = (...parts: Buffer[]): Buffer => der(0x30, ...parts);
  const oid = (hex: string): Buffer => der(0x06, Buffer.from(hex, 'hex'));
  const [ed25519, commonName] = [list(oid('2b6570')), oid('550403')];
  const name = list(der(0x31, list(commonName, der(0x0c, Buffer.from('localhost')))));
  const validity = list(der(0x17, Buffer.from('200101000000Z')), der(0x18, Buffer.from('99991231235959Z')));
  const { publicKey, privateKey } = generateKeyPairSync('ed25519');
  const serial = der(0x02, Buffer.from([1]));
  const signed = list(
    serial,
    ed25519,
    name,
    validity,
    name,
    publicKey.export({ type: 'spki', format: 'der' }),
  );
  const whole = list(signed, ed25519, der(0x03, Buffer.from([0]), sign(null, signed, privateKey)));
  return {
    cert: String(new X509Certificate(whole)),
    key: String(privateKey.export({ type: 'pkcs8', format: 'pem' })),
  };
}
