import { Day } from '@shared/kernel/calendar';
import { defineCommand } from '@shared/kernel/command';
import { officeKind, workerKind } from '@shared/kernel/office';
import { defineKind, Id, named } from '@shared/kernel/records';
import { z } from 'zod';

const EVENTS = {
  passphrase: 'was given a new passphrase',
  recovered: 'was given a new passphrase with the recovery key',
  'recovery-key': 'replaced the recovery key',
  backup: 'saved a backup of a workstation',
  connection: "changed a workstation's connection to headquarters",
} as const;

/** That a secret changed or was copied, and never the secret. The keys themselves stay on their workstation. */
const KeyEvent = z.strictObject({
  id: Id,
  day: Day,
  workerId: Id,
  what: z.enum(
    ['passphrase', 'recovered', 'recovery-key', 'backup', 'connection'],
    'Say which secret changed.',
  ),
});

const keyEventKind = defineKind({
  name: 'key-event',
  format: 1,
  shelf: 'subject',
  schema: KeyEvent,
  describe: ({ workerId, what }, records) => `${records.get(workerKind, workerId).name} ${EVENTS[what]}`,
});

/** Any worker may record one, since every worker has a passphrase. */
export const recordKeyEvent = defineCommand({
  name: 'access.recordKeyEvent',
  title: 'Access changed',
  permission: 'members.view',
  adds: [keyEventKind],
  input: KeyEvent.pick({ workerId: true, what: true }).extend({ officeId: Id }),
  subject: ({ officeId }) => officeId,
  decide({ officeId, workerId, what }, draft, { newId, today }) {
    named(draft, officeKind, officeId);
    named(draft, workerKind, workerId);
    draft.put(keyEventKind, { id: newId(), day: today, workerId, what });
  },
});

export const accessFeature = { kinds: [keyEventKind], commands: [recordKeyEvent] };
