import {
  addDays,
  type Day,
  dayInWords,
  firstDayOf,
  formatMonth,
  lastDayOf,
  latest,
} from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import type { Task, TaskSource } from '@shared/kernel/task';
import { listInWords } from '@shared/kernel/text';
import { pendingApplications } from '../applications';
import { findCase, personKind, personName } from '../cases';
import { changeLabel } from '../changes';
import { needsCard } from './card';
import { contractKind, findContract, isAdult, stepsLeft } from './contract';
import { openLosses } from './food-loss';
import { changesToTakeIn, coveragesToTakeIn, grantsOf } from './grant';
import { IDLE_STEPS, idleSteps } from './idle-account';
import { type Issuance, issuancesOf } from './issuance';
import { monthsUsed, standingOf } from './limits';
import { FITS } from './mishaps';
import { findProtectivePayee, servesFrom } from './payee';
import { CASH, coveragesIn, goesOn, PAYING_PROGRAMS, shortName } from './program';

export const CASH_TAB = 'cash';

const CONTRACT_GROUP = 'Contract and orientation';
const AMOUNT_GROUP = 'Benefits to work out';
const CLOSE_GROUP = 'Cash to close';
const MISSING_GROUP = 'Payments that did not arrive';
const EBT_GROUP = 'EBT accounts';
const REVIEW_GROUP = 'Cash reviews';

/** How long before its day a review comes onto Today. */
const DAYS_AHEAD = 30;

const task = (group: string, rule: string, text: string, due: Day | null = null, from?: Day): Task => ({
  group,
  rule,
  text,
  due,
  place: `case/${CASH_TAB}`,
  ...(from && { from }),
});

const contracts: TaskSource = (records, { standards }) =>
  pendingApplications(records)
    .filter(({ program }) => program === CASH)
    .flatMap(({ personIds, applied, limits }) =>
      personIds
        .flatMap((id) => records.find(personKind, id) ?? [])
        .filter((person) => isAdult(person, applied, standards))
        .flatMap(({ id, name }) => {
          const contract = findContract(records, id);
          const left = listInWords(stepsLeft(contract));
          const text =
            contract?.standing === 'refused'
              ? `${name} did not complete ${left}, without good cause. Deny the application.`
              : `${name} has yet to complete ${left}.`;
          return left ? [task(CONTRACT_GROUP, 'CW-54', text, limits[0]?.due)] : [];
        }),
    );

const amounts: TaskSource = (records) =>
  PAYING_PROGRAMS.filter((program) => goesOn(records, program)).flatMap((program) => {
    const name = shortName(program);
    if (grantsOf(records, program).length === 0)
      return [task(AMOUNT_GROUP, 'CW-56', `${name} is open without a monthly benefit. Enter it.`)];
    return [
      ...coveragesToTakeIn(records, program).map(({ personId }) =>
        task(AMOUNT_GROUP, 'CW-28', `Add ${personName(records, personId)} to the amount of ${name}.`),
      ),
      ...changesToTakeIn(records, program).map((change) =>
        task(
          AMOUNT_GROUP,
          change.type === 'left' ? 'CW-29' : 'CW-27',
          `${changeLabel(change, records)}. Work out the ${name} benefit again.`,
        ),
      ),
    ];
  });

const closures: TaskSource = (records) => {
  if (!goesOn(records, CASH)) return [];
  const begin = coveragesIn(records, CASH).find(({ end }) => end === null)?.begin ?? '';
  const refusals = records
    .all(contractKind)
    .filter(
      ({ standing, personId }) => standing === 'refused' && records.find(personKind, personId)?.end === null,
    )
    .map(({ personId }) =>
      task(
        CLOSE_GROUP,
        'CW-54',
        `${personName(records, personId)} missed the contract or orientation without good cause, so the whole group is ineligible.`,
      ),
    );
  // Paying the month after all shows that the client has been reached since.
  const cancelled = issuancesOf(records, CASH).findLast(
    ({ status, day }) => status === 'cancelled' && day >= begin,
  );
  const isReached = issuancesOf(records, CASH).some(
    ({ kind, month }) => kind === 'corrective' && month === cancelled?.month,
  );
  const unreached =
    cancelled && !isReached
      ? [
          task(
            CLOSE_GROUP,
            'CW-57',
            `The deposit for ${formatMonth(cancelled.month)} failed, and the client could not be reached. Close WV WORKS.`,
          ),
        ]
      : [];
  return [...refusals, ...unreached];
};

const timeLimits: TaskSource = (records, { month, standards }) => {
  if (!goesOn(records, CASH)) return [];
  const [used, { hasExtension, meetsWorkRule }] = [monthsUsed(records, standards), standingOf(records)];
  const limitOf = (name: 'cash_lifetime_months' | 'cash_work_months'): number =>
    standards.value(name, firstDayOf(month));
  const [lifetime, work] = [limitOf('cash_lifetime_months'), limitOf('cash_work_months')];
  // A month early, since a closure needs its notice.
  const isAtEnd = used >= lifetime - 1 && !hasExtension;
  return [
    ...(isAtEnd
      ? [
          task(
            CLOSE_GROUP,
            'CW-55',
            `${used} of ${lifetime} months are used. Close WV WORKS after the last, or record an extension.`,
          ),
        ]
      : []),
    ...(used >= work && !meetsWorkRule
      ? [
          task(
            REVIEW_GROUP,
            'CW-55',
            `${used} months are used, and from ${work} an adult must be in a work activity. Record whether that holds.`,
          ),
        ]
      : []),
  ];
};

function mishapOf(issuance: Issuance): Task[] {
  const { status, lostCheck, amount, month } = issuance;
  const what = `${formatMoney(amount)} for ${formatMonth(month)}`;
  if (status === 'returned')
    return [task(MISSING_GROUP, 'CW-57', `The deposit of ${what} failed. Reach the client, and reissue it.`)];
  if (status === 'stopped')
    return [task(MISSING_GROUP, 'CW-60', `The check of ${what} is stopped. Reissue it.`)];
  if (!lostCheck || !FITS.lost(issuance)) return [];
  const from = addDays(lostCheck.wait.due, 1);
  return [task(MISSING_GROUP, 'CW-60', `Take the affidavit for the lost check of ${what}.`, from, from)];
}

const mishaps: TaskSource = (records) => [
  ...issuancesOf(records).flatMap(mishapOf),
  ...openLosses(records).map(({ amount, reported, sign, signed, wait }) => {
    const isUnsigned = sign !== null && !signed;
    const text = `Decide the SNAP loss of ${formatMoney(amount)}${isUnsigned ? `. The client has until ${dayInWords(sign.due)} to sign the statement` : ''}.`;
    const ready = wait ? addDays(wait.due, 1) : reported;
    return task(MISSING_GROUP, 'CW-61', text, isUnsigned ? latest(sign.due, ready) : ready);
  }),
];

const accounts: TaskSource = (records, { month, standards }) => {
  const protective = findProtectivePayee(records);
  const from = protective && servesFrom(protective, records);
  const card = task(
    EBT_GROUP,
    'CW-31',
    'The payee changed, so the EBT card no longer works. Issue a new one.',
    null,
    from,
  );
  return [
    ...(needsCard(records, lastDayOf(month)) ? [card] : []),
    ...PAYING_PROGRAMS.flatMap((program) =>
      idleSteps(records, program, standards).map(({ step, from: day, idleSince }) =>
        task(
          EBT_GROUP,
          'CW-58',
          `No use of the ${shortName(program)} account is on record since ${dayInWords(idleSince)}. If the vendor shows none: ${IDLE_STEPS[step].toLowerCase()}.`,
          day,
          day,
        ),
      ),
    ),
  ];
};

const payeeReview: TaskSource = (records) => {
  const payee = goesOn(records, CASH) && findProtectivePayee(records);
  if (!payee) return [];
  const { due } = payee.review;
  return [
    task(
      REVIEW_GROUP,
      'CW-62',
      `Review how ${payee.name} serves as protective payee.`,
      due,
      addDays(due, -DAYS_AHEAD),
    ),
  ];
};

const SOURCES = [contracts, amounts, closures, timeLimits, mishaps, accounts, payeeReview];

export const cashTasks: TaskSource = (records, outlook) =>
  findCase(records) ? SOURCES.flatMap((source) => source(records, outlook)) : [];
