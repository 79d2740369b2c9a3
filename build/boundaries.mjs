import { spawnSync } from 'node:child_process';
import { fromRoot, tool } from './system.mjs';

/**
 * Every import under `folder` that breaks a rule of .dependency-cruiser.cjs, as "rule: from → to".
 * @type {(folder: string) => string[]}
 */
export function listBoundaryViolations(folder) {
  const config = fromRoot('.dependency-cruiser.cjs');
  const [program, ...args] = tool('dependency-cruiser', 'depcruise', '.', '--config', config, '-T', 'json');
  const { stdout, stderr } = spawnSync(program, args, { cwd: folder, encoding: 'utf8', maxBuffer: Infinity });
  if (!stdout) throw new Error(stderr);
  /** @type {import('dependency-cruiser').ICruiseResult} */
  const { modules, summary } = JSON.parse(stdout);
  // Given a TypeScript version that it does not know, dependency-cruiser reads nothing and reports success.
  if (!modules.some(({ source, dependencies }) => source.endsWith('.ts') && dependencies.length > 0)) {
    throw new Error('dependency-cruiser read no TypeScript module, so no boundary was checked.');
  }
  return summary.violations.map(({ rule, from, to }) => `${rule.name}: ${from} → ${to}`);
}
