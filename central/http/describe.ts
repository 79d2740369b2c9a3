import { type Access, type Endpoint, PROTOCOL, PROTOCOL_HEADER, WORKER_HEADER } from '@shared/sync/endpoint';
import { ProblemBody } from '@shared/sync/problem';
import type { FastifySchema } from 'fastify';
import { z } from 'zod';

const WHO: Record<Access, string> = {
  anyone: 'No credential is needed.',
  workstation: 'For any enrolled workstation. It reaches only its own office.',
  worker: `For any enrolled workstation, with the id of an active account of its office in ${WORKER_HEADER}.`,
  staff: `For a workstation of headquarters, with an active account's id in ${WORKER_HEADER}.`,
  'staff-or-system': "For headquarters' staff, or another system's key.",
  administrator: `For a workstation of headquarters, with the id of an account with the Headquarters role in ${WORKER_HEADER}.`,
};

const Anyone = z.object({
  [PROTOCOL_HEADER]: z.int().optional().describe(`Any version but ${PROTOCOL} is refused.`),
});
const Staff = Anyone.extend({ [WORKER_HEADER]: z.uuid() });
const HEADERS: Record<Access, z.ZodType> = {
  anyone: Anyone,
  workstation: Anyone,
  worker: Staff,
  staff: Staff,
  'staff-or-system': Staff.partial(),
  administrator: Staff,
};

/** Zod spells these out in long patterns, which would be most of the description. */
const WELL_KNOWN_FORMATS = ['uuid', 'date', 'date-time'];

function json(schema: z.ZodType, io: 'input' | 'output'): object {
  return z.toJSONSchema(schema, {
    io,
    target: 'openapi-3.0',
    unrepresentable: 'any',
    override({ jsonSchema }) {
      if (WELL_KNOWN_FORMATS.includes(jsonSchema.format ?? '')) delete jsonSchema.pattern;
      if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
      if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
    },
  });
}

/** Only for the OpenAPI description. Zod does the checking. */
export function schemaOf({ title, access, input, output }: Endpoint): FastifySchema {
  return {
    summary: title,
    description: WHO[access],
    security: access === 'anyone' ? [] : [{ secret: [] }],
    headers: json(HEADERS[access], 'input'),
    body: json(input, 'input'),
    response: {
      200: { ...json(output, 'output'), description: 'The answer.' },
      default: { ...json(ProblemBody, 'output'), description: 'Why there is no answer.' },
    },
  };
}
