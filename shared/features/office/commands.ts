import { defineCommand } from '@shared/kernel/command';
import { withEdited } from '@shared/kernel/edited';
import { checkStillExists } from '@shared/kernel/localities';
import { Office, officeKind, Worker, workerKind } from '@shared/kernel/office';
import { programsOf } from '@shared/kernel/packs';
import { Id, named } from '@shared/kernel/records';
import { type Finding, INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import { may, type Role } from '@shared/kernel/roles';
import { HEADQUARTERS } from '@shared/kernel/scopes';
import { fold, listInWords } from '@shared/kernel/text';
import { z } from 'zod';

const Founder = Worker.omit({ role: true, active: true });
const firstWorker = (founder: z.infer<typeof Founder>, officeId: string): Worker => ({
  ...founder,
  role: officeId === HEADQUARTERS ? 'headquarters' : 'supervisor',
  active: true,
});

export const setUpOffice = defineCommand({
  name: 'office.setUp',
  title: 'Office set up',
  permission: 'office.manage',
  input: z.strictObject({ office: Office, worker: Founder }),
  subject: ({ office }) => office.id,
  founder: ({ worker, office }) => firstWorker(worker, office.id),
  decide({ office, worker }, draft, { officeId, today }) {
    refuseIf(draft.all(officeKind).length > 0, {
      rule: INPUT_RULE,
      message: 'This office is already set up.',
    });
    refuseIf(office.id !== officeId, {
      rule: INPUT_RULE,
      message: 'These details belong to another office.',
    });
    checkStillExists(office.locality, today, 'office.locality');
    draft.put(officeKind, office);
    draft.put(workerKind, firstWorker(worker, officeId));
  },
});

function doubtAboutDropping(was: Office, office: Office): Finding | undefined {
  const dropped = programsOf(was).filter(({ id }) => !office.programs.includes(id));
  if (dropped.length === 0) return undefined;
  const message = `Without ${listInWords(dropped.map(({ label }) => label))}, nobody here can open the screens and reports that go with it. What is on file is kept, and shows again when it is chosen again.`;
  return { rule: INPUT_RULE, field: 'programs', message };
}

export const updateOffice = defineCommand({
  name: 'office.update',
  title: 'Office changed',
  permission: 'office.manage',
  input: Office.extend({ fields: z.array(Office.omit({ id: true }).keyof()) }),
  subject: ({ id }) => id,
  decide({ fields, ...entered }, draft, { today }) {
    const was = named(draft, officeKind, entered.id);
    const office = withEdited(was, entered, fields);
    if (office.locality !== was.locality) checkStillExists(office.locality, today, 'locality');
    draft.warn(doubtAboutDropping(was, office));
    draft.put(officeKind, office);
  },
});

/** Headquarters has no casework, so its staff either manage or only look. */
export const rolesAt = (officeId: string): Role[] =>
  officeId === HEADQUARTERS ? ['read-only', 'headquarters'] : ['read-only', 'worker', 'supervisor'];

export const saveWorker = defineCommand({
  name: 'office.saveWorker',
  title: 'Worker saved',
  permission: 'office.manage',
  input: Worker.extend({ officeId: Id, fields: z.array(Worker.omit({ id: true }).keyof()).optional() }),
  subject: ({ officeId }) => officeId,
  decide({ officeId, fields, ...entered }, draft) {
    named(draft, officeKind, officeId);
    const was = draft.find(workerKind, entered.id);
    const worker = was && fields ? withEdited(was, entered, fields) : entered;
    const isHeadquarters = officeId === HEADQUARTERS;
    refuseIf(!rolesAt(officeId).includes(worker.role), {
      rule: INPUT_RULE,
      field: 'role',
      message: isHeadquarters
        ? 'An account at headquarters is either Headquarters or Read-only.'
        : 'An office cannot give the headquarters role.',
    });
    refuseIf(Boolean(worker.extension) && !worker.phone, {
      rule: 'AN-47',
      field: 'extension',
      message: "An extension needs the worker's own phone number.",
    });
    // A namesake can arrive with a transferred member, and must not bar every change to either.
    const namesakes = draft.all(workerKind).filter(({ name }) => fold(name) === fold(worker.name));
    refuseIf(namesakes.length > 0 && !namesakes.some(({ id }) => id === worker.id), {
      rule: INPUT_RULE,
      field: 'name',
      message: 'Another worker has this name. Add an initial to tell them apart.',
    });
    draft.put(workerKind, worker);
    refuseIf(!draft.all(workerKind).some((each) => each.active && may(each, 'office.manage')), {
      rule: INPUT_RULE,
      field: worker.active ? 'role' : 'active',
      message: isHeadquarters
        ? 'Headquarters needs one active Headquarters account. Give someone else that role first.'
        : 'The office needs one active supervisor. Make someone else a supervisor first.',
    });
  },
});
