import { createHash } from 'node:crypto';
import { catalog } from '@shared/features';
import * as administration from '@shared/sync/administration';
import { PROTOCOL } from '@shared/sync/endpoint';
import * as protocol from '@shared/sync/protocol';
import { sql } from 'kysely';
import { z } from 'zod';
import type { Db } from '../../central/database/tables';
import { WRITE_COMMAND } from './samples';

export type Shape = { name: string; format: number; fingerprint: string };

/** Wording, and the order of fields and choices, are no part of a shape. */
function canonical(key: string, value: unknown): unknown {
  if (key === 'description' && typeof value === 'string') return undefined;
  if (Array.isArray(value)) return key === 'required' || key === 'enum' ? value.toSorted() : value;
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

export function shapeOf(name: string, format: number, ...schemas: z.ZodType[]): Shape {
  const described = schemas.flatMap((schema) =>
    (['input', 'output'] as const).map((io) => z.toJSONSchema(schema, { io, unrepresentable: 'any' })),
  );
  const hash = createHash('sha256').update(JSON.stringify(described, canonical));
  return { name, format, fingerprint: hash.digest('hex').slice(0, 16) };
}

export function currentShapes(): Shape[] {
  const endpoints = [
    ...[...Object.values(protocol), ...Object.values(administration)].filter((each) => Object(each).path),
    ...catalog.inquiries.map((inquiry) => administration.endpointOf(inquiry)),
  ];
  return [
    ...[...catalog.kinds.values()].map(({ name, format, schema }) => shapeOf(`kind ${name}`, format, schema)),
    ...[...catalog.commands.values()].map(({ name, format = 1, input }) =>
      shapeOf(`command ${name}`, format, input),
    ),
    ...endpoints.map(({ path, input, output }) => shapeOf(`route ${path}`, PROTOCOL, input, output)),
  ].sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Each way in which `current` departs from what the releases have listed, with what to do about it. */
export function departures(listed: Shape[], current: Shape[]): string[] {
  const write = `write the samples: ${WRITE_COMMAND}`;
  const broken = listed.flatMap(({ name, format, fingerprint }) => {
    const now = current.find((each) => each.name === name);
    const isRoute = name.startsWith('route ');
    if (!now)
      return isRoute && format < PROTOCOL
        ? []
        : `The ${name} is gone, but stored data or a workstation may name it. Put it back.`;
    if (now.format < format) return `The ${name} had the number ${format}. A number never goes down.`;
    return now.format === format && now.fingerprint !== fingerprint
      ? `The ${name} has changed its shape. Raise ${isRoute ? '' : 'its format and '}PROTOCOL (see docs/formats.md), and ${write}`
      : [];
  });
  const unlisted = current
    .filter(({ name, format }) => !listed.some((each) => each.name === name && each.format === format))
    .map(
      ({ name, format }) =>
        `The ${name} is not listed with the number ${format}. See that PROTOCOL is raised, and ${write}`,
    );
  return [...broken, ...unlisted];
}

/** Headquarters' columns and indexes, as PostgreSQL tells them. */
export async function schemaOf(db: Db): Promise<string[]> {
  const { rows } = await sql<{ line: string }>`
    select concat_ws(' ', table_name, column_name, udt_name, case is_nullable when 'NO' then 'not null' end) as line
      from information_schema.columns where table_schema = 'public' and table_name not like 'kysely%'
    union all select indexdef from pg_indexes where schemaname = 'public' and tablename not like 'kysely%'`.execute(
    db,
  );
  return rows.map(({ line }) => line).sort();
}
