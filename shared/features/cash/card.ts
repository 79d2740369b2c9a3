import { NAME_LIMIT } from '@shared/kernel/address';
import { Day, earliest, formatDay } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import { optionalText } from '@shared/kernel/text';
import { z } from 'zod';
import { defineCaseCommand, personKind } from '../cases';
import { changeKind } from '../changes';
import { payeeOn, protectivePayeeKind, servesFrom } from './payee';

export const CARD_WARNING =
  'This deactivates the EBT card, even if it is undone today. Tell the client that the money is out of reach until the new card comes.';

/** That a card was issued, and to whom. Its number stays with the vendor. */
const Card = z.strictObject({
  id: Id,
  issued: Day,
  holderId: Id,
  /** CW-31: how often the primary person had changed by then. */
  turn: z.int().min(0),
  /** Someone else who may use the account. */
  authorized: optionalText(NAME_LIMIT),
});
type Card = z.infer<typeof Card>;

export const cardKind = defineKind({
  name: 'ebt-card',
  format: 1,
  shelf: 'subject',
  schema: Card,
  describe: ({ issued }) => `EBT card of ${formatDay(issued)}`,
});

/** A change that was undone counts too, since the vendor has acted on it. */
function turnOn(records: RecordReader, day: Day): number {
  const holder = records.find(personKind, payeeOn(records, day).id);
  const protective = records.all(protectivePayeeKind).flatMap((payee) => {
    const from = servesFrom(payee, records);
    if (!from || from > earliest(day, payee.ended ?? day)) return [];
    return payee.ended ? [from, payee.ended] : [from];
  });
  // A change that names the holder is a change of name, or undoes one that is counted.
  const others = records
    .all(changeKind)
    .filter(({ type, personId }) => holder && type === 'payee' && personId !== holder.id);
  return protective.length + others.length;
}

/** The card that works on `day`. */
export function findCard(records: RecordReader, day: Day): Card | undefined {
  const card = records.all(cardKind).at(-1);
  return card?.holderId === payeeOn(records, day).id && card.turn === turnOn(records, day) ? card : undefined;
}

export const needsCard = (records: RecordReader, day: Day): boolean =>
  records.all(cardKind).length > 0 && !findCard(records, day);

const putCard = (authorized: string, draft: Draft, { today, newId }: Context): Card =>
  draft.put(cardKind, {
    id: newId(),
    issued: today,
    holderId: payeeOn(draft, today).id,
    turn: turnOn(draft, today),
    authorized,
  });

/** The first payment by EBT brings a card with it. */
export function putFirstCard(draft: Draft, context: Context): void {
  if (draft.all(cardKind).length === 0) putCard('', draft, context);
}

/** CW-30: at once, whatever the cutoff. */
export const changeCard = defineCaseCommand({
  name: 'cash.changeCard',
  title: 'EBT card changed',
  permission: 'cash.write',
  input: z.strictObject({
    memberId: Id,
    isNew: z.boolean().default(false),
    authorized: Card.shape.authorized,
  }),
  decide({ isNew, authorized }, draft, context) {
    refuseIf(draft.all(cardKind).length === 0, {
      rule: 'CW-31',
      message: 'Nothing has been paid by EBT. The first such payment brings a card.',
    });
    const card = findCard(draft, context.today);
    if (card && !isNew) return draft.put(cardKind, { ...card, authorized });
    if (card)
      draft.warn({
        rule: 'CW-31',
        field: 'isNew',
        message:
          'The present card stops working, even if it turns up. Correct the address first, if it has changed.',
      });
    return putCard(authorized, draft, context);
  },
});
