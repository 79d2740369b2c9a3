import { defineCommand } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { Id, named, type RecordReader } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { checkProvider } from '../level-of-care';
import { checkRequest } from './check-request';
import { Entered, Fault, type OwnershipRequest, requestKind } from './request';

const rule = 'LOC-36';
const OneRequest = z.strictObject({ id: Id });

const isDone = (id: string, records: RecordReader): boolean =>
  records.find(requestKind, id)?.status === 'done';

function stillOpen(id: string, draft: Draft): OwnershipRequest {
  const request = named(draft, requestKind, id);
  refuseIf(request.status === 'done', { rule, message: 'This request is done. Enter a new one.' });
  refuseIf(request.status === 'rejected', { rule, message: 'This request was rejected. Enter a new one.' });
  return request;
}

/** A wrong value is a warning: a slip gets corrected, and a faulty form is kept as rejected. */
export const enterRequest = defineCommand({
  name: 'ownership.request',
  title: 'Change of ownership requested',
  permission: 'care.bulkChange',
  input: Entered.extend(OneRequest.shape),
  subject: ({ id }) => id,
  decide({ id, ...entered }, draft, { today }) {
    refuseIf(draft.find(requestKind, id) !== undefined, {
      rule,
      message: 'This request is already on file.',
    });
    const { order, faults } = checkRequest(entered, draft);
    for (const fault of faults) draft.warn(fault);
    if (order) checkProvider({ ...order.to, code: order.code, begin: order.date }, draft);
    return draft.put(requestKind, {
      id,
      entered,
      order,
      status: order ? 'waiting' : 'rejected',
      day: today,
      faults: faults.map(({ message }) => ({ member: null, message })),
      changed: 0,
    });
  },
});

export const rejectRequest = defineCommand({
  name: 'ownership.reject',
  title: 'Change of ownership rejected',
  permission: 'care.bulkChange',
  input: OneRequest.extend({ faults: z.array(Fault).min(1, 'Say why it is rejected.') }),
  subject: ({ id }) => id,
  decide({ id, faults }, draft, { today }) {
    const request = stillOpen(id, draft);
    refuseIf(request.changed > 0, { rule, message: 'This request has changed members. Run it to its end.' });
    draft.put(requestKind, { ...request, status: 'rejected', day: today, faults });
  },
});

/** Saved before the first member is changed, so that a run that breaks off shows as not finished. */
export const beginRun = defineCommand({
  name: 'ownership.begin',
  title: 'Change of ownership begun',
  permission: 'care.bulkChange',
  input: OneRequest,
  subject: ({ id }) => id,
  isDoneIn: (request, records) => isDone(request.id, records),
  decide({ id }, draft, { today }) {
    draft.put(requestKind, { ...stillOpen(id, draft), status: 'begun', day: today });
  },
});

/** The request stays open while any member is left. */
export const endRun = defineCommand({
  name: 'ownership.end',
  title: 'Change of ownership run',
  permission: 'care.bulkChange',
  input: OneRequest.extend({ changed: z.int().min(0), faults: z.array(Fault) }),
  subject: ({ id }) => id,
  isDoneIn: (request, records) => isDone(request.id, records),
  decide({ id, changed, faults }, draft, { today }) {
    const request = stillOpen(id, draft);
    refuseIf(request.status !== 'begun', { rule, message: 'This request has not been run.' });
    draft.put(requestKind, {
      ...request,
      status: faults.length > 0 ? 'begun' : 'done',
      day: today,
      changed,
      faults,
    });
  },
});
