import { defineCommand } from '@shared/kernel/command';
import { Id, named } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { z } from 'zod';
import { awaitsMailing, letterEventKind, lettersOf, statusOf, withdrawLetter } from '../letters';
import { findMember, findWhyReadOnly } from '../members';
import { providerKind } from '../providers';
import {
  DueKey,
  dueKeyOf,
  Enclosure,
  enclosureKind,
  enclosuresOf,
  isTakenBack,
  providerMailId,
  takenBackKind,
} from './enclosure';
import { writeCopy } from './letter';
import { idFor } from './mailing';

const Enclosing = Enclosure.omit({ id: true }).extend({ subject: Id });
export type Enclosing = z.infer<typeof Enclosing>;

const idOf = (input: Enclosing): string => idFor(input.subject, dueKeyOf(input));

/** A second time it changes nothing, here or on another workstation, so a run can always be taken up again. */
export const encloseLetter = defineCommand({
  name: 'mailings.enclose',
  title: 'Included in a mailing',
  permission: 'mailings.write',
  input: Enclosing,
  subject: ({ subject }) => subject,
  // Nobody typed it. Whatever became of the member meanwhile, there is nothing for a worker to settle.
  isDoneIn: (input, records) =>
    enclosuresOf(records).has(dueKeyOf(input)) ||
    Boolean(findMember(records)?.deathDate ?? findMember(records)?.mergedInto),
  decide(input, draft, context) {
    const { subject, ...terms } = input;
    const enclosure = { ...terms, id: idOf(input) };
    if (enclosuresOf(draft).has(dueKeyOf(enclosure))) return;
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
    writeCopy(enclosure, draft, context);
    draft.put(enclosureKind, enclosure);
  },
});

/** Withdrawing alone would make the letter due again. */
export const takeBackLetter = defineCommand({
  name: 'mailings.takeBack',
  title: 'Taken out of a mailing',
  permission: 'mailings.write',
  adds: [takenBackKind, letterEventKind],
  input: z.strictObject({ subject: Id, key: DueKey }),
  subject: ({ subject }) => subject,
  decide({ subject, key }, draft, context) {
    const letters = lettersOf(draft).filter(({ dueKey }) => dueKey === key);
    const waiting = letters.filter((letter) => awaitsMailing(draft, letter));
    refuseIf(letters.length === 0 && !enclosuresOf(draft).has(key), {
      rule: INPUT_RULE,
      message: 'This letter is not on file.',
    });
    refuseIf(waiting.length === 0 && letters.some((letter) => statusOf(draft, letter) === 'mailed'), {
      rule: 'AM-18',
      message: 'This letter has been mailed.',
    });
    for (const { id: letterId } of waiting) withdrawLetter.decide({ subject, letterId }, draft, context);
    if (!isTakenBack(draft, key)) draft.put(takenBackKind, { id: context.newId(), key });
  },
});
