import { defineCommand } from '@shared/kernel/command';
import { Id, named } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { awaitsMailing, letterEventKind, lettersOf, statusOf, withdrawLetter } from '../letters';
import { findMember, findWhyReadOnly } from '../members';
import { providerKind } from '../providers';
import {
  Enclosure,
  enclosureIdFor,
  enclosureKind,
  isTakenBack,
  providerMailId,
  takenBackKind,
} from './enclosure';
import { copyFor } from './letter';

const Enclosing = Enclosure.omit({ id: true }).extend({ subject: Id });
export type Enclosing = z.infer<typeof Enclosing>;

const idOf = ({ mailing, provider, subject }: Enclosing): string =>
  enclosureIdFor(mailing.id, { recipientId: provider?.id ?? subject, site: provider?.site ?? null });

/** A second time it changes nothing, here or on another workstation, so a run can always be taken up again. */
export const encloseLetter = defineCommand({
  name: 'mailings.enclose',
  title: 'Included in a mailing',
  permission: 'mailings.write',
  input: Enclosing,
  subject: ({ subject }) => subject,
  // Nobody typed it. Whatever became of the member meanwhile, there is nothing for a worker to settle.
  isDoneIn: (input, records) =>
    records.find(enclosureKind, idOf(input)) !== undefined ||
    Boolean(findMember(records)?.deathDate ?? findMember(records)?.mergedInto),
  decide(input, draft, context) {
    const { subject, ...terms } = input;
    const enclosure = { ...terms, id: idOf(input) };
    if (draft.find(enclosureKind, enclosure.id)) return;
    if (terms.provider) {
      const { id } = named(draft, providerKind, terms.provider.id);
      refuseIf(subject !== providerMailId(context.officeId, id), {
        rule: INPUT_RULE,
        message: 'An office sends only its own letters to a provider.',
      });
    } else {
      const { deathDate } =
        findMember(draft) ?? refuse({ rule: 'AM-16', message: 'The member is no longer in this office.' });
      const message = deathDate ? 'The member has died.' : findWhyReadOnly(draft.before);
      if (message) refuse({ rule: 'AM-16', message });
    }
    copyFor(enclosure, draft, context);
    draft.put(enclosureKind, enclosure);
  },
});

/** Withdrawing alone would make the letter due again. */
export const takeBackLetter = defineCommand({
  name: 'mailings.takeBack',
  title: 'Taken out of a mailing',
  permission: 'mailings.write',
  adds: [takenBackKind, letterEventKind],
  input: z.strictObject({ subject: Id, enclosureId: Id }),
  subject: ({ subject }) => subject,
  decide({ subject, enclosureId }, draft, context) {
    const letters = lettersOf(draft).filter(({ dueKey }) => dueKey === enclosureId);
    const waiting = letters.filter((letter) => awaitsMailing(draft, letter));
    // A merge brings along the letters of the other record, and not what made them due.
    if (waiting.length === 0) named(draft, enclosureKind, enclosureId);
    refuseIf(waiting.length === 0 && letters.some((letter) => statusOf(draft, letter) === 'mailed'), {
      rule: 'AM-18',
      message: 'This letter has been mailed.',
    });
    for (const { id: letterId } of waiting) withdrawLetter.decide({ subject, letterId }, draft, context);
    if (!isTakenBack(draft, enclosureId)) draft.put(takenBackKind, { id: context.newId(), enclosureId });
  },
});
