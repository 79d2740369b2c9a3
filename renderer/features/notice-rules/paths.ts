import type { TableName } from '@shared/features/notice-rules';

export const TAB = 'notices';

/** A code may hold a slash or a space, which the router would not hand back as it was. */
export const slugOf = (key: string): string =>
  key.replace(/[^\w-]/g, (character) => `~${character.charCodeAt(0).toString(16)}`);

export type Step = 'add' | 'change' | 'delete' | 'restore' | 'copy';

export const tablePath = (table: TableName | 'history'): string => `/settings/${TAB}/${table}`;

/** No key is a bare hyphen, which stands for none. */
export const rowPath = (table: TableName, key = '-', step?: Step): string =>
  `${tablePath(table)}/${slugOf(key)}${step ? `/${step}` : ''}`;
