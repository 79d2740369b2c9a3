import { ageOn, Day } from '@shared/kernel/calendar';
import { startClock } from '@shared/kernel/deadlines';
import { getProgram } from '@shared/kernel/packs';
import { Id, type RecordReader } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import { fold, requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { actionKind, adverseDates, defineCaseCommand, householdOn, isTold } from '../cases';
import { keyOf } from '../changes';
import { putComment } from '../members';
import { CARD_WARNING, findCard } from './card';
import { findProtectivePayee, ProtectivePayee, protectivePayeeKind } from './payee';
import { CASH, checkOpen } from './program';
import { basisOf, tell } from './tell';

const RULE = 'CW-62';

export const PAYEE_TIES = {
  none: 'None of these',
  family: 'Parent, grandparent, child, spouse, aunt, uncle, brother or sister',
  housemate: 'Lives in the same home',
  vendor: 'Landlord, grocer or other vendor to the client',
  staff: 'Works for the agency',
} as const;

const BARS: Partial<Record<keyof typeof PAYEE_TIES, string>> = {
  family: 'Close family cannot be the payee.',
  housemate: 'Someone who lives with the client cannot be the payee.',
  vendor: 'A landlord or vendor who deals with the client cannot be the payee.',
};

const getProtectivePayee = (records: RecordReader): ProtectivePayee =>
  findProtectivePayee(records) ?? refuse({ rule: RULE, message: 'This case has no protective payee.' });

export const appointPayee = defineCaseCommand({
  name: 'cash.appointPayee',
  title: 'Protective payee appointed',
  permission: 'cash.write',
  input: ProtectivePayee.pick({ name: true, reason: true }).extend({
    memberId: Id,
    birthDate: Day,
    tie: keyOf(PAYEE_TIES),
    isInClientsInterest: z.boolean().default(false),
    consents: z.boolean().default(false),
  }),
  decide({ name, reason, birthDate, tie, isInClientsInterest, consents }, draft, context) {
    const { today, standards, newId } = context;
    const refuseField = (isWrong: boolean, field: string, message = ''): void =>
      refuseIf(isWrong, { rule: RULE, field, message });
    const age = standards.value('protective_payee_age', today);
    checkOpen(draft, CASH, today);
    refuseIf(findProtectivePayee(draft) !== undefined, {
      rule: RULE,
      message: 'This case has a protective payee. End that appointment first.',
    });
    const isHousemate = householdOn(draft, today).some(
      (person) => fold(person.name) === fold(name) && person.birthDate === birthDate,
    );
    refuseField(isHousemate, 'name', BARS.housemate);
    refuseField(ageOn(birthDate, today) < age, 'birthDate', `A payee must be ${age} or over.`);
    refuseField(tie in BARS, 'tie', BARS[tie]);
    refuseField(
      tie === 'staff' && !isInClientsInterest,
      'tie',
      "Agency staff may serve only when that is in the client's best interest.",
    );
    refuseField(!consents, 'consents', 'The payee must agree to serve.');
    if (findCard(draft, today)) draft.warn({ rule: 'CW-31', message: CARD_WARNING });

    const id = newId();
    const isAsked = reason === 'request';
    const { id: actionId } = tell(
      {
        program: CASH,
        what: 'change',
        about: `${name} becomes the protective payee.`,
        sourceId: id,
        headline: { key: isAsked ? 'payee.headline' : 'payee.later', blanks: { name } },
        sentences: [{ key: `payee.${reason}` }, { key: 'payee.card' }],
        basis: basisOf('protective payments'),
        adverse: isAsked ? null : { ...adverseDates(getProgram(CASH), today, standards), ends: [] },
      },
      draft,
      context,
    );
    const review = startClock('payee_review', today, standards);
    draft.put(protectivePayeeKind, { id, name, reason, appointed: today, actionId, review, ended: null });
  },
});

export const reviewPayee = defineCaseCommand({
  name: 'cash.reviewPayee',
  title: 'Protective payee reviewed',
  permission: 'cash.write',
  input: z.strictObject({ memberId: Id, finding: requiredText('what the review found', 500) }),
  decide({ finding }, draft, context) {
    const payee = getProtectivePayee(draft);
    const review = startClock('payee_review', context.today, context.standards);
    draft.put(protectivePayeeKind, { ...payee, review });
    putComment(`Reviewed the protective payee, ${payee.name}: ${finding}`, draft, context, {
      linkedId: payee.id,
    });
  },
});

export const endPayee = defineCaseCommand({
  name: 'cash.endPayee',
  title: 'Protective payments ended',
  permission: 'cash.write',
  input: z.strictObject({ memberId: Id }),
  decide(_, draft, context) {
    const payee = getProtectivePayee(draft);
    const action = draft.get(actionKind, payee.actionId);
    if (findCard(draft, context.today)?.holderId === payee.id)
      draft.warn({ rule: 'CW-31', message: CARD_WARNING });
    draft.put(protectivePayeeKind, { ...payee, ended: context.today });
    if (!isTold(action, draft)) draft.put(actionKind, { ...action, isVoid: true });
    else
      tell(
        {
          program: CASH,
          what: 'change',
          about: `${payee.name} is no longer the protective payee.`,
          sourceId: payee.id,
          headline: { key: 'payee.ended', blanks: { name: payee.name } },
          sentences: [{ key: 'payee.yours' }],
          basis: basisOf('protective payments'),
        },
        draft,
        context,
      );
  },
});
