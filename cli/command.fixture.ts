import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { bin } from '../package.json';
import { scratchFolder } from '../tests/support/scratch-folder';
import type { CaseReport } from './replay/report';

export type Run = { status: number | null; stdout: string; stderr: string; folder: string };
export type Fields = Record<string, unknown>;

/** Runs the built command in a folder of its own, which holds `files`. */
export function countyline(args: string[], files: Record<string, string | Uint8Array> = {}): Run {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  const command = join(import.meta.dirname, '..', bin.countyline);
  const { status, stdout, stderr } = spawnSync(process.execPath, [command, ...args], {
    cwd: folder,
    encoding: 'utf8',
  });
  return { status, stdout, stderr, folder };
}

export function runOn(subcommand: string, input: unknown, ...flags: string[]): Run {
  return countyline([subcommand, 'in.json', ...flags], { 'in.json': JSON.stringify(input) });
}

/** The messages of a run that must have been refused, with no results. */
export function refusalOf({ status, stdout, stderr }: Run): string[] {
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  return stderr.trimEnd().split('\n');
}

export function replayed(member: Fields, steps: Fields[]): CaseReport {
  const { status, stdout, stderr } = runOn('replay', { cases: [{ name: 'A case', member, steps }] });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return JSON.parse(stdout).cases[0];
}

export const FACILITY = '2999000013';

/** An admission and its first determination. */
export function entering(
  on: string,
  begin: string,
  budget: Fields,
  provider = FACILITY,
  end?: string,
): Fields[] {
  return [
    { on, do: 'admit', code: budget.setting === 'CBC' ? '9' : '1', provider, begin },
    { on, do: 'set', reason: 'IA', begin, end, budget },
  ];
}

export const inFacility = (ssa: number, more: Fields = {}): Fields => ({ setting: 'NF', ssa, ...more });
