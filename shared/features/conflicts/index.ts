import { defineCommand } from '@shared/kernel/command';
import { Id } from '@shared/kernel/records';
import { z } from 'zod';

/** It changes no record: its log entry names the conflict that it settles, and that is checked apart. */
export const withdrawChange = defineCommand({
  name: 'conflicts.withdraw',
  title: 'Change withdrawn',
  permission: 'members.view',
  adds: [],
  input: z.strictObject({ subject: Id }),
  subject: ({ subject }) => subject,
  decide: () => undefined,
});

export const conflictsFeature = { kinds: [], commands: [withdrawChange] };
