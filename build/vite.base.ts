import { join } from 'node:path';
import type { UserConfig } from 'vite';

export const fromRoot = (path: string): string => join(import.meta.dirname, '..', path);

export const base = {
  root: fromRoot('.'),
  logLevel: 'warn',
  resolve: { alias: { '@shared': fromRoot('shared'), '@assets': fromRoot('assets') } },
} satisfies UserConfig;
