import { Day, dayInWords, earliest } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { ProgramId } from '@shared/kernel/packs';
import { Id, named } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { optionalText } from '@shared/kernel/text';
import { z } from 'zod';
import { defineCaseCommand, personKind, putAction } from '../cases';
import { applicationKind, checkNotAhead, undecidedApplication } from './application';
import { applicationRules } from './pack-rules';
import { putNote } from './register';
import {
  OTHER_ITEM,
  proofInWords,
  proofsInWords,
  VERIFICATION_STATUSES,
  type Verification,
  VerificationStatus,
  verificationKind,
  verificationsOf,
} from './verification';
import { askingFor, CATALOGUE, dropUntold, formInBrackets } from './words';

const RULE = 'CW-9';

const Row = z.strictObject({
  item: z.string('Choose an item.').max(40),
  /** Only for an item that is on no checklist. */
  label: optionalText(120),
  personId: Id,
  /** Null leaves the item as it is. */
  status: VerificationStatus.nullable().default(null),
  proof: optionalText(120),
});
type Row = z.infer<typeof Row>;

const Checklist = z.strictObject({
  /** An application, or any other record of the case, such as a change. */
  ownerId: Id,
  program: ProgramId,
  items: z.array(Row).max(400),
  /** When these were asked for or came in. Null is today. */
  day: Day.nullable().default(null),
  /** The day agreed with the client. It applies to all that is still asked for. */
  due: Day.nullable().default(null),
  isByHand: z.boolean().default(false),
});
type Checklist = z.infer<typeof Checklist>;

function labelOf(row: Row, field: string, { ownerId, program }: Checklist, draft: Draft, today: Day): string {
  if (row.item === OTHER_ITEM)
    return row.label || refuse({ rule: INPUT_RULE, field: `${field}.label`, message: 'Say what is needed.' });
  const { checklist } = applicationRules(program, draft.find(applicationKind, ownerId)?.applied ?? today);
  const item =
    checklist.find(({ id }) => id === row.item) ??
    refuse({ rule: INPUT_RULE, field: `${field}.item`, message: "This is not on the program's checklist." });
  refuseIf(row.status === 'waived' && item.when === 'always', {
    rule: RULE,
    field: `${field}.status`,
    message: `${item.label} is needed before every approval, and cannot be waived.`,
  });
  return item.label;
}

/** It gives the item if that has changed. */
function putRow(row: Row, field: string, list: Checklist, draft: Draft, context: Context): Verification[] {
  const { item, personId, status } = row;
  if (!status) return [];
  named(draft, personKind, personId);
  const { ownerId, program } = list;
  const [label, day] = [labelOf(row, field, list, draft, context.today), list.day ?? context.today];
  const was = verificationsOf(ownerId, draft).find(
    (each) => each.item === item && each.personId === personId && each.label === label,
  );
  const isAsked = status === 'requested';
  const due = (isAsked ? list.due : null) ?? was?.due ?? null;
  const proof = status === 'received' ? row.proof : '';
  if (was?.status === status && was.due === due && was.proof === proof) return [];
  refuseIf(isAsked && (due === null || due < day), {
    rule: RULE,
    field: 'due',
    message: `Enter the day agreed with the client, no sooner than ${dayInWords(day)}.`,
  });
  refuseIf(status === 'not-provided' && !was?.requested, {
    rule: RULE,
    field: `${field}.status`,
    message: 'This was never asked for. Ask for it first.',
  });
  const requested = isAsked && was?.status !== 'requested' ? day : (was?.requested ?? null);
  const received = status === 'received' ? (was?.received ?? day) : null;
  const id = was?.id ?? context.newId();
  const dates = { requested, due, received };
  return [
    draft.put(verificationKind, { id, ownerId, program, item, label, personId, status, proof, ...dates }),
  ];
}

/** One letter asks for all that is out, and takes the place of one that has not been issued. */
function tell({ ownerId, program }: Checklist, isNews: boolean, draft: Draft, context: Context): void {
  const wasWaiting = dropUntold(ownerId, ['request'], draft).length > 0;
  const asked = verificationsOf(ownerId, draft).filter(({ status }) => status === 'requested');
  const [first, ...others] = asked.flatMap(({ due }) => due ?? []);
  if (!first || !(isNews || wasWaiting)) return;
  const due = earliest(first, ...others);
  putAction(
    {
      program,
      what: 'request',
      about: `Verification checklist, due ${dayInWords(due)}.`,
      sourceId: ownerId,
      catalogue: CATALOGUE,
      headline: { key: 'request', blanks: { due: { day: due } } },
      sentences: [{ key: 'request.text' }, { key: 'request.help' }],
      items: asked.map((each) => askingFor(each, draft)),
    },
    draft,
    context,
  );
}

/** CW-9, CW-24: asks for proofs or settles them, with the letter and the comments. It gives the items that changed. */
export function putChecklist(
  given: z.input<typeof Checklist>,
  draft: Draft,
  context: Context,
): Verification[] {
  const list = Checklist.parse(given);
  const day = list.day ?? context.today;
  checkNotAhead(day, context.today, 'day');
  const changed = list.items.flatMap((row, place) => putRow(row, `items.${place}`, list, draft, context));
  const note = (text: string): void => putNote(text, list.ownerId, draft, context, day);
  const asked = changed.filter(({ status }) => status === 'requested');
  if (asked[0]?.due) {
    const how = list.isByHand ? 'given to the client' : 'made out for the mail';
    const form = formInBrackets('checklist', list.program, context);
    note(
      `Verification checklist${form} ${how}, due ${dayInWords(asked[0].due)}: ${proofsInWords(asked, draft)}.`,
    );
  }
  for (const each of changed.filter(({ status }) => status !== 'requested')) {
    const status = VERIFICATION_STATUSES[each.status].toLowerCase();
    note(`Proof ${status}: ${proofInWords(each, draft)}.${each.proof && ` Shown by: ${each.proof}.`}`);
  }
  if (changed.length > 0) tell(list, asked.length > 0, draft, context);
  return changed;
}

export const recordProofs = defineCaseCommand({
  name: 'applications.recordProofs',
  title: 'Verification checklist recorded',
  permission: 'cases.write',
  input: Checklist.extend({ memberId: Id }),
  decide({ memberId, ...list }, draft, context) {
    refuseIf(draft.before.findStored(list.ownerId)?.subject !== memberId, {
      rule: INPUT_RULE,
      message: 'What this checklist belongs to is not on file.',
    });
    const application =
      draft.find(applicationKind, list.ownerId) && undecidedApplication(draft, list.ownerId);
    const changed = putChecklist({ ...list, program: application?.program ?? list.program }, draft, context);
    refuseIf(changed.length === 0, { rule: INPUT_RULE, message: 'Nothing on the checklist has changed.' });
    const limit = application?.limits[0]?.due;
    if (
      limit &&
      context.today <= limit &&
      changed.some(({ status, due }) => status === 'requested' && (due ?? '') > limit)
    )
      draft.warn({
        rule: 'CW-11',
        field: 'due',
        message: `The decision is due before then, on ${dayInWords(limit)}. Waiting for the client does not excuse a delay.`,
      });
    return changed;
  },
});
