import { Problem, type ProblemBody, STATUSES } from '@shared/sync/problem';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { tooLarge } from './read-body';

/** PostgreSQL's classes for a broken connection, a lack of resources and a shutdown, and Node's for a socket. */
const DATABASE_IS_AWAY = /^(08|53|57P|ECONN|EPIPE)/;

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
  if (DATABASE_IS_AWAY.test(error.code ?? ''))
    return new Problem('unavailable', "Headquarters' database cannot be reached just now.");
  return new Problem('fault', `Headquarters had a fault. Its log knows this request as ${request.id}.`);
}

export function answerFailure(error: FastifyError, request: FastifyRequest, reply: FastifyReply): void {
  const { kind, message } = problemOf(error, request);
  void reply.code(STATUSES[kind]).send({ problem: kind, message } satisfies ProblemBody);
}
