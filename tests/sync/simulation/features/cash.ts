import { pendingApplications } from '@shared/features/applications';
import { findCase, personKind } from '@shared/features/cases';
import {
  CASH,
  entryKind,
  FOOD,
  findDeposit,
  foodLossKind,
  grantsOf,
  issuancesOf,
  PAYING_PROGRAMS,
} from '@shared/features/cash';
import { addDays, monthOf } from '@shared/kernel/calendar';
import type { Moves, Scene } from '../features';

// An idle account is left out, since no run lasts 305 days.

/** The first amount approved chooses which of these a case goes on with, so that each gets to its last step. */
const STORIES = { benefit: 30_000, deposit: 31_000, check: 32_000, payee: 33_000 };

const pendingOf = ({ records }: Scene) =>
  pendingApplications(records).find(({ program }) => PAYING_PROGRAMS.includes(program));
const headOf = ({ records }: Scene) => findCase(records)?.payeeId;
const isNew = (scene: Scene) => !pendingOf(scene) && issuancesOf(scene.records).length === 0;
const last = ({ records }: Scene) => ({ id: issuancesOf(records).at(-1)?.id });
const firstCheck = ({ records }: Scene) => ({
  id: issuancesOf(records).find(({ method }) => method === 'check')?.id,
});

/** Any other story's move is left empty, and so refused. */
const story = (name: keyof typeof STORIES, moves: Moves): Moves =>
  Object.fromEntries(
    Object.entries(moves).map(([command, move]) => [
      command,
      (scene: Scene) =>
        grantsOf(scene.records, CASH)[0]?.amount === STORIES[name] ? move(scene) : { skip: true },
    ]),
  );

export const moves: Moves = {
  'applications.take': (scene) =>
    isNew(scene)
      ? { program: scene.dice.oneIn(6) ? FOOD : CASH, applied: scene.today, identityProof: 'License' }
      : {},
  'applications.recordInterview': (scene) =>
    pendingOf(scene)?.interview === null
      ? {
          applicationId: pendingOf(scene).id,
          day: scene.today,
          attendance: [{ personId: headOf(scene), how: 'seen' }],
        }
      : {},
  'applications.recordProofs': (scene) => ({
    ownerId: pendingOf(scene)?.program === FOOD ? pendingOf(scene).id : undefined,
    program: FOOD,
    items: [{ item: 'residence', personId: headOf(scene), status: 'received' }],
  }),
  'cash.recordContract': (scene) => {
    const day = pendingOf(scene)?.applied;
    return { personId: day && headOf(scene), part1: day, part2: day, orientation: day };
  },
  'cash.approve': (scene) => ({
    applicationId: pendingOf(scene)?.id,
    personIds: [headOf(scene)],
    amount: scene.dice.pick(Object.values(STORIES)),
    met: scene.today,
  }),
  'cash.payDiversion': (scene) => ({
    applicationId: pendingOf(scene)?.id,
    need: 50_000,
    maximum: 30_000,
    incomeFrom: scene.today,
    isEligible: scene.dice.oneIn(12),
  }),
  'cash.recordBenefits': ({ today }) => ({ through: monthOf(today) }),
  'cash.reportFoodLoss': ({ today }) => ({
    loss: 'Food destroyed in a disaster or misfortune',
    month: monthOf(today),
    amount: 1000,
    occurred: today,
    reported: today,
  }),
  'cash.decideFoodLoss': ({ any, today }) => ({ id: any(foodLossKind), signed: today }),
  'cash.reissue': (scene) => ({
    ...scene.dice.pick([last(scene), firstCheck(scene)]),
    contact: 'Reached by phone.',
  }),
  ...story('benefit', {
    'cash.changeGrant': ({ dice, today }) => ({
      program: CASH,
      amount: dice.pick([25_000, 35_000]),
      occurred: addDays(today, -40),
      reason: 'income',
    }),
    'cases.addPerson': ({ today, records }) =>
      records.all(personKind).length > 1
        ? {}
        : {
            person: {
              memberId: 'ffffffff-0000-4000-8000-000000000003',
              name: 'Bo Examplewood',
              birthDate: '2020-02-03',
              relationship: 'child',
              begin: today,
            },
          },
    'cash.addToGrant': ({ any, today }) => ({
      program: CASH,
      personId: any(personKind),
      met: today,
      amount: 40_000,
    }),
    'cash.correctMonths': ({ dice, today }) => ({
      program: CASH,
      kind: 'corrective',
      detail: 'A slip.',
      dues: [{ month: monthOf(today), due: dice.pick([100, 100, 45_000]) }],
    }),
    'cash.recordRepayment': ({ today }) => ({ program: CASH, day: today, amount: 1000 }),
    'cash.recordUse': ({ today }) => ({ program: CASH, day: today, amount: 1000 }),
    'cash.voidLine': ({ any }) => ({ id: any(entryKind), reason: 'A slip.' }),
  }),
  ...story('deposit', {
    'cash.enrollInDeposit': ({ today }) => ({ from: monthOf(today), isOwnAccount: true }),
    'cash.endDeposit': (scene) => (issuancesOf(scene.records).length > 2 ? {} : { skip: true }),
    'cash.payChildSupport': ({ dice, today, records }) => ({
      kind: dice.pick(['incentive', 'pass-through']),
      month: monthOf(today),
      amount: findDeposit(records, today) ? 2500 : 0,
    }),
    'cash.returnDeposit': last,
    'cash.replaceDeposit': last,
    'cash.cancelDeposit': (scene) => ({ ...last(scene), attempts: 'Two calls.' }),
  }),
  ...story('check', {
    'cash.paySupport': () => ({
      expense: 'Clothing',
      activity: 'Job search',
      amount: 20_000,
      method: 'check',
    }),
    'cash.reportLostCheck': (scene) => ({
      ...firstCheck(scene),
      warrant: '3000001',
      usual: issuancesOf(scene.records).at(-1).day,
    }),
    'cash.stopCheck': (scene) => ({ ...firstCheck(scene), signed: scene.today }),
    'cash.findOriginal': (scene) => ({
      ...firstCheck(scene),
      original: scene.dice.oneIn(6) ? 'returned' : null,
    }),
  }),
  ...story('payee', {
    'cash.appointPayee': ({ dice }) => ({
      name: 'Pat Sample',
      reason: dice.pick(['request', 'mismanagement']),
      birthDate: '1970-01-01',
      tie: 'none',
      consents: true,
    }),
    'cash.reviewPayee': () => ({ finding: 'The rent is paid.' }),
    'cash.endPayee': () => ({}),
    'cash.changeCard': () => ({ isNew: true }),
    'cash.setStanding': ({ dice }) => ({ earlierMonths: dice.between(1, 59) }),
    'cash.refuseSupport': () => ({ expense: 'Tools', detail: 'The need was not shown.' }),
    'cash.workOutShare': (scene) => ({
      personId: headOf(scene),
      months: [{ month: monthOf(scene.today), without: 0 }],
    }),
  }),
};
