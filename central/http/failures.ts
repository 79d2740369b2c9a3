import { Problem, type ProblemBody, STATUSES } from '@shared/sync/problem';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { tooLarge } from './read-body';

/**
 * PostgreSQL's codes for a broken connection, a lack of resources, a shutdown and a database that is gone or
 * closed, and Node's for a socket or a host name.
 */
const AWAY_CODE =
  /^(08|53|57P|25P03|3D000|55000|ECONN|EPIPE|ETIMEDOUT|E(HOST|NET)UNREACH|ENOTFOUND|EAI_AGAIN)/;
/** The driver gives these no code. */
const AWAY_MESSAGE =
  /^(Connection terminated|timeout exceeded when trying to connect|Client .* not queryable)/;
const DISK_FULL = '53100';

function problemOf(error: FastifyError, request: FastifyRequest): Problem {
  if (error instanceof Problem) return error;
  if (error.statusCode === 413) return tooLarge(request.routeOptions.bodyLimit);
  if (error.statusCode === 415)
    return new Problem('malformed', 'Send JSON, with "Content-Type: application/json".');
  if (error.statusCode && error.statusCode < 500)
    return new Problem('malformed', 'This request cannot be read.');
  // A message may quote what was sent, so only the kind of error and its place in the code are logged.
  const frames = error.stack
    ?.replace(error.message, '')
    .split('\n')
    .filter((line) => /^\s+at /.test(line))
    .map((line) => line.trim());
  request.log.error({ error: error.name, code: error.code, frames }, 'A request failed');
  // Unlike an outage, this does not pass until someone is told.
  if (error.code === DISK_FULL)
    return new Problem('fault', "The disk of headquarters' database is full. Let them know.");
  if (AWAY_CODE.test(error.code ?? '') || AWAY_MESSAGE.test(error.message))
    return new Problem('unavailable', "Headquarters' database cannot be reached just now.");
  return new Problem('fault', `Headquarters had a fault. Its log knows this request as ${request.id}.`);
}

export function answerFailure(error: FastifyError, request: FastifyRequest, reply: FastifyReply): void {
  const { kind, message } = problemOf(error, request);
  if (kind === 'unknown') void reply.header('www-authenticate', 'Bearer');
  void reply.code(STATUSES[kind]).send({ problem: kind, message } satisfies ProblemBody);
}
