import { z } from 'zod';

/** Each way in which headquarters turns a request down, with its HTTP status. */
export const STATUSES = {
  malformed: 400,
  unknown: 401,
  code: 403,
  revoked: 403,
  suspended: 403,
  forbidden: 403,
  'not-found': 404,
  copied: 409,
  'too-large': 413,
  refused: 422,
  version: 426,
  'too-many': 429,
  fault: 500,
  unavailable: 503,
} as const;
export type ProblemKind = keyof typeof STATUSES;

export const ProblemBody = z.object({
  problem: z.enum(Object.keys(STATUSES) as ProblemKind[]),
  message: z.string().max(2000),
});
export type ProblemBody = z.infer<typeof ProblemBody>;

/** Its message is written for a person. */
export class Problem extends Error {
  constructor(
    readonly kind: ProblemKind,
    message: string,
  ) {
    super(message);
  }
}
