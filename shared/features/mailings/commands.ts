import { type Command, type Context, defineCommand } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { Id } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseAll, refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { formLetterKind } from '../form-letters';
import { faultsIn } from './faults';
import {
  findMailing,
  idFor,
  MailingEvent,
  mailingEventKind,
  mailingKind,
  Part,
  partKind,
  Run,
  runKind,
  type Standing,
} from './mailing';
import { forItsAudience, Request } from './request';

const rule = 'AM-18';

const OneMailing = z.strictObject({ mailingId: Id });

function defineMailingCommand<Input extends { mailingId: string }, Result, Given>(
  command: Omit<Command<Input, Result, Given>, 'subject' | 'permission'>,
): Command<Input, Result, Given> {
  return { ...command, permission: 'mailings.write', subject: ({ mailingId }) => mailingId };
}

function uncancelled(draft: Draft): Standing {
  const mailing = findMailing(draft) ?? refuse({ rule: 'AM-1', message: 'This mailing is not on file.' });
  refuseIf(mailing.stage === 'cancelled', {
    rule,
    message: 'This mailing was cancelled. Make a copy of it.',
  });
  return mailing;
}

function yetToRun(draft: Draft): Standing {
  const mailing = uncancelled(draft);
  refuseIf(mailing.run !== undefined, { rule, message: 'This mailing has run already. Make a copy of it.' });
  return mailing;
}

function note(
  what: MailingEvent['what'],
  draft: Draft,
  context: Context,
  missed: MailingEvent['missed'] = [],
): void {
  draft.put(mailingEventKind, {
    id: context.newId(),
    what,
    missed,
    day: context.today,
    workerId: context.worker.id,
  });
}

/** AM-1: the form brings the id, so that saving twice does not add twice. */
export const saveMailing = defineMailingCommand({
  name: 'mailings.save',
  title: 'Mailing prepared',
  input: Request.extend(OneMailing.shape),
  decide({ mailingId: id, ...entered }, draft, { today, worker, officeId }) {
    const was = findMailing(draft) && yetToRun(draft);
    refuseIf(was !== undefined && was.request.audience !== entered.audience, {
      rule: 'AM-1',
      field: 'audience',
      message: 'A saved mailing keeps its audience. Start a new one.',
    });
    const request = forItsAudience(entered);
    const faults = faultsIn(request, draft, officeId);
    refuseAll(faults);
    draft.put(mailingKind, { id, request, day: was?.day ?? today, workerId: was?.workerId ?? worker.id });
  },
});

export const keepPart = defineCommand({
  name: 'mailings.keepPart',
  title: 'Recipients kept',
  permission: 'mailings.write',
  adds: [partKind],
  input: Part,
  subject: ({ id }) => id,
  decide(part, draft) {
    refuseIf(draft.before.findStored(part.id) !== undefined, {
      rule: INPUT_RULE,
      message: 'This is already on file.',
    });
    draft.put(partKind, part);
  },
});

/** It comes after the parts that it names. Of two workstations that each run a mailing, the first to sync counts. */
export const runMailing = defineMailingCommand({
  name: 'mailings.run',
  title: 'Mailing run',
  input: Run.omit({ id: true, day: true, workerId: true }).extend(OneMailing.shape),
  isDoneIn: (_, records) => findMailing(records)?.run !== undefined,
  decide({ mailingId, ...run }, draft, { today, worker }) {
    yetToRun(draft);
    const version = draft.find(formLetterKind, run.versionId ?? '');
    refuseIf((version?.letterId ?? null) !== run.request.letterId, {
      rule,
      message: 'This is not a version of the chosen letter.',
    });
    draft.put(runKind, { ...run, id: idFor(mailingId, 'run'), day: today, workerId: worker.id });
  },
});

export const finishQueuing = defineMailingCommand({
  name: 'mailings.finishQueuing',
  title: 'Letters queued',
  adds: [mailingEventKind],
  input: OneMailing.extend({ missed: MailingEvent.shape.missed }),
  decide({ missed }, draft, context) {
    refuseIf(!uncancelled(draft).run?.versionId, { rule, message: 'This mailing has no letters to queue.' });
    note('queued', draft, context, missed);
  },
});

/** For labels and listings. Letters tell for themselves. */
export const markMailingPrinted = defineMailingCommand({
  name: 'mailings.markPrinted',
  title: 'Mailing printed',
  adds: [mailingEventKind],
  input: OneMailing,
  decide(_, draft, context) {
    const { run } = uncancelled(draft);
    refuseIf(run?.versionId !== null, {
      rule,
      message: 'Only labels or a listing that has run is marked as printed.',
    });
    note('printed', draft, context);
  },
});

/** Its letters are kept with their readers, so each is taken back by a command of its own. */
export const cancelMailing = defineMailingCommand({
  name: 'mailings.cancel',
  title: 'Mailing cancelled',
  adds: [mailingEventKind],
  input: OneMailing,
  decide(_, draft, context) {
    uncancelled(draft);
    note('cancelled', draft, context);
  },
});
