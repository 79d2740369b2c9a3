// Deposits and checks that did not arrive.
import tables from '@assets/packs/wv/cash-tables.json';
import { addDays, Day, dayInWords, formatMonth } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import { startClock } from '@shared/kernel/deadlines';
import type { Draft } from '@shared/kernel/draft';
import { formatMoney } from '@shared/kernel/money';
import { Id, type RecordReader } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import { fold, optionalText, requiredText } from '@shared/kernel/text';
import { z } from 'zod';
import { checkNotAhead } from '../applications';
import { defineCaseCommand } from '../cases';
import { keyOf } from '../changes';
import { putComment } from '../members';
import { checkLedger } from './corrections';
import { endDeposits } from './deposit';
import {
  type Issuance,
  issuanceKind,
  METHODS,
  namedIssuance,
  putIssuance,
  usualMethod,
  Warrant,
} from './issuance';
import { checkNotBefore } from './program';

const About = z.strictObject({ memberId: Id, id: Id });

/** Which payments each step is for. */
export const FITS = {
  deposit: ({ method, status }) => method === 'deposit' && status === 'issued',
  returned: ({ status }) => status === 'returned',
  check: ({ method, status, lostCheck }) =>
    method === 'check' && status === 'issued' && (lostCheck === null || lostCheck.original !== null),
  lost: ({ status, lostCheck }) => status === 'issued' && lostCheck?.original === null,
  unpaid: ({ status }) => status === 'returned' || status === 'stopped',
  missing: ({ lostCheck }) => lostCheck?.original === null,
} satisfies Record<string, (issuance: Issuance) => boolean>;

function fitting(records: RecordReader, id: string, fit: keyof typeof FITS, rule: string): Issuance {
  const issuance = namedIssuance(records, id);
  refuseIf(!FITS[fit](issuance), {
    rule,
    message: 'This payment is not at that step. Look at it in the ledger.',
  });
  return issuance;
}

function note({ id, method, amount, month }: Issuance, text: string, draft: Draft, context: Context): void {
  const what = `${METHODS[method]} of ${formatMoney(amount)} for ${formatMonth(month)}`;
  putComment(`${what}: ${text}`, draft, context, { linkedId: id, isAutomatic: true });
}

type How = Pick<Issuance, 'method'> & Partial<Pick<Issuance, 'warrant' | 'reasonCode'>>;

function replace(issuance: Issuance, how: How, draft: Draft, context: Context): Issuance {
  const {
    id: replaces,
    program,
    month,
    amount,
  } = draft.put(issuanceKind, { ...issuance, status: 'replaced' });
  return putIssuance({ ...how, program, month, amount, kind: 'replacement', replaces }, draft, context);
}

export const returnDeposit = defineCaseCommand({
  name: 'cash.returnDeposit',
  title: 'Direct deposit failed',
  permission: 'cash.write',
  input: About,
  decide({ id }, draft, context) {
    const issuance = draft.put<Issuance>(issuanceKind, {
      ...fitting(draft, id, 'deposit', 'CW-57'),
      status: 'returned',
    });
    endDeposits(draft, context.today);
    note(issuance, 'it failed, which ends the enrollment.', draft, context);
  },
});

export const replaceDeposit = defineCaseCommand({
  name: 'cash.replaceDeposit',
  title: 'Uncredited deposit replaced',
  permission: 'cash.write',
  input: About.extend({ warrant: Warrant }),
  decide({ id, warrant }, draft, context) {
    const issuance = fitting(draft, id, 'deposit', 'CW-57');
    note(issuance, 'it was never credited, and is replaced by check.', draft, context);
    return replace(
      issuance,
      { method: 'check', warrant, reasonCode: tables.uncreditedDepositCode },
      draft,
      context,
    );
  },
});

/** CW-57, CW-60: never by deposit. */
export const reissue = defineCaseCommand({
  name: 'cash.reissue',
  title: 'Payment reissued',
  permission: 'cash.write',
  input: About.extend({ contact: optionalText(300), warrant: Warrant }),
  decide({ id, contact, warrant }, draft, context) {
    const issuance = fitting(draft, id, 'unpaid', 'CW-57');
    const isCheck = issuance.status === 'stopped';
    refuseIf(!isCheck && !contact, {
      rule: 'CW-57',
      field: 'contact',
      message: 'Reach the client first, and say here what came of it.',
    });
    const method = isCheck ? 'check' : usualMethod(context.today, context.standards);
    note(issuance, `reissued. ${contact}`.trim(), draft, context);
    return replace(issuance, { method, warrant: method === 'check' ? warrant : '' }, draft, context);
  },
});

export const cancelDeposit = defineCaseCommand({
  name: 'cash.cancelDeposit',
  title: 'Failed deposit cancelled',
  permission: 'cash.write',
  input: About.extend({ attempts: requiredText('how you tried to reach the client', 300) }),
  decide({ id, attempts }, draft, context) {
    const issuance = draft.put<Issuance>(issuanceKind, {
      ...fitting(draft, id, 'returned', 'CW-57'),
      status: 'cancelled',
    });
    checkLedger(issuance.program, draft);
    note(issuance, `cancelled, since the client could not be reached. ${attempts}`, draft, context);
  },
});

export const reportLostCheck = defineCaseCommand({
  name: 'cash.reportLostCheck',
  title: 'Check reported lost',
  permission: 'cash.write',
  input: About.extend({
    warrant: requiredText('the warrant number, which shows that it was issued', 20),
    usual: Day,
  }),
  decide({ id, warrant, usual }, draft, context) {
    const issuance = fitting(draft, id, 'check', 'CW-60');
    checkNotBefore(usual, issuance.day, 'usual', 'the day of issue');
    checkNotAhead(usual, context.today, 'usual');
    const wait = startClock('check_wait', usual, context.standards);
    note(issuance, `reported lost. The wait ends on ${dayInWords(wait.due)}.`, draft, context);
    return draft.put(issuanceKind, {
      ...issuance,
      warrant,
      lostCheck: { wait, affidavit: null, original: null },
    });
  },
});

export const stopCheck = defineCaseCommand({
  name: 'cash.stopCheck',
  title: 'Affidavit taken and check stopped',
  permission: 'cash.write',
  input: About.extend({
    signed: Day,
    isMark: z.boolean().default(false),
    firstWitness: optionalText(100),
    secondWitness: optionalText(100),
  }),
  decide({ id, signed, isMark, firstWitness, secondWitness }, draft, context) {
    const issuance = fitting(draft, id, 'lost', 'CW-60');
    const lost = issuance.lostCheck ?? refuse({ rule: 'CW-60', message: 'Report the check as lost first.' });
    refuseIf(signed <= lost.wait.due, {
      rule: 'CW-60',
      field: 'signed',
      message: `The check may still come. Take the affidavit on ${dayInWords(addDays(lost.wait.due, 1))} or later.`,
    });
    checkNotAhead(signed, context.today, 'signed');
    refuseIf(isMark && (!firstWitness || !secondWitness || fold(firstWitness) === fold(secondWitness)), {
      rule: 'CW-60',
      field: 'isMark',
      message: 'An X needs two witnesses. Name both.',
    });
    const witnessed = isMark ? ` with an X, before ${firstWitness} and ${secondWitness}` : '';
    note(
      issuance,
      `the affidavit was signed on ${dayInWords(signed)}${witnessed}. Payment is stopped.`,
      draft,
      context,
    );
    draft.put(issuanceKind, { ...issuance, status: 'stopped', lostCheck: { ...lost, affidavit: signed } });
  },
});

export const ORIGINALS = {
  returned: 'It came, and was not cashed',
  admitted: 'It was cashed, and the client admits the signature',
  disputed: 'It was cashed, and the client disputes the signature',
} as const;

export const findOriginal = defineCaseCommand({
  name: 'cash.findOriginal',
  title: 'Lost check found',
  permission: 'cash.write',
  input: About.extend({ original: keyOf(ORIGINALS), referred: Day.nullable().default(null) }),
  decide({ id, original, referred }, draft, context) {
    const issuance = fitting(draft, id, 'missing', 'CW-60');
    const lost = issuance.lostCheck ?? refuse({ rule: 'CW-60', message: 'Report the check as lost first.' });
    // Until there is an affidavit, the client has sworn to nothing.
    const isFraud = original === 'admitted' && lost.affidavit !== null;
    refuseIf(isFraud && !referred, {
      rule: 'CW-60',
      field: 'referred',
      message: 'Refer this to fraud management, and enter the day.',
    });
    checkNotAhead(referred, context.today, 'referred');
    const outcome = {
      returned: lost.affidavit ? 'the original was found, and returned to the office.' : 'it came after all.',
      admitted: `the client cashed it.${isFraud && referred ? ` Referred to fraud management on ${dayInWords(referred)}.` : ''}`,
      disputed: 'it was cashed, and the client disputes the signature.',
    }[original];
    note(issuance, outcome, draft, context);
    // A check that the client cashed before it was reissued has been paid.
    const status = issuance.status === 'stopped' && original === 'admitted' ? 'issued' : issuance.status;
    draft.put(issuanceKind, { ...issuance, status, lostCheck: { ...lost, original } });
  },
});
