import { dayInWords } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { formatMoney } from '@shared/kernel/money';
import type { RecordReader } from '@shared/kernel/records';
import { dropUntold } from '../applications';
import {
  type Adverse,
  actionsOf,
  type CaseAction,
  type Filling,
  isTold,
  type NewAction,
  personName,
  putAction,
  type Sentence,
} from '../cases';
import type { Ledger, Met } from './ledger';
import {
  type BillSpenddown,
  coverageFrom,
  isPrior,
  type MetSpenddown,
  monthsInWords,
  periodOf,
} from './spenddown';

export const CATALOGUE = 'bill-spenddown';
export type Words = Sentence<typeof CATALOGUE>;
type Telling = Pick<
  NewAction<typeof CATALOGUE>,
  'what' | 'about' | 'coverageIds' | 'headline' | 'sentences' | 'items' | 'adverse'
>;

export const BASIS = '42 CFR 435.831';

/** Each notice says all that stands, so it takes the place of any that has not been issued. */
export const dropUntoldOf = ({ id }: BillSpenddown, draft: Draft): unknown =>
  dropUntold(id, ['information', 'approval', 'correction', 'denial', 'change', 'closure'], draft);

function tell(spenddown: BillSpenddown, telling: Telling, draft: Draft, context: Context): CaseAction {
  const { id: sourceId, program } = spenddown;
  dropUntoldOf(spenddown, draft);
  return putAction({ ...telling, program, sourceId, catalogue: CATALOGUE, basis: BASIS }, draft, context);
}

export const wasToldMet = ({ id }: BillSpenddown, records: RecordReader): boolean =>
  actionsOf(records).some(
    (each) => each.sourceId === id && each.what === 'approval' && isTold(each, records),
  );

const termsOf = (spenddown: BillSpenddown, records: RecordReader): Record<string, Filling> => ({
  amount: { money: spenddown.amount },
  period: { period: periodOf(spenddown) },
  names: { list: spenddown.personIds.map((id) => personName(records, id)) },
});

const usedBills = ({ lines }: Ledger): Words[] =>
  lines
    .filter(({ used }) => used > 0)
    .map(({ bill: { provider, serviceDate, amount }, used }) => ({
      key: used < amount ? 'bill.part' : 'bill',
      blanks: { provider, day: { day: serviceDate }, used: { money: used }, billed: { money: amount } },
    }));

const shareWords = ({ on, share }: Met): Words[] =>
  share > 0 ? [{ key: 'share', blanks: { day: { day: on }, share: { money: share } } }] : [];

const shortfallOf = ({ applied, balance }: Ledger): Record<string, Filling> => ({
  applied: { money: applied },
  balance: { money: balance },
});

export function tellAmount(spenddown: BillSpenddown, draft: Draft, context: Context): void {
  const blanks = termsOf(spenddown, draft);
  tell(
    spenddown,
    {
      what: 'information',
      about: `Spenddown of ${formatMoney(spenddown.amount)} for ${monthsInWords(spenddown)}.`,
      headline: { key: 'amount', blanks },
      sentences: [{ key: 'amount.text', blanks }, { key: 'amount.send' }],
      items: [{ key: 'counts.within' }, { key: 'counts.older' }, { key: 'counts.not' }],
    },
    draft,
    context,
  );
}

/** CW-19, and CW-20's corrected notice. */
export function tellMet(spenddown: MetSpenddown, ledger: Ledger, draft: Draft, context: Context): void {
  const { met } = spenddown;
  const isCorrection = wasToldMet(spenddown, draft);
  const coverages = coverageFrom(spenddown, draft);
  const covered = coverages.map(
    ({ personId, begin, end }): Words => ({
      key: 'covered',
      blanks: { name: personName(draft, personId), period: { period: { begin, end } } },
    }),
  );
  const blanks = { ...termsOf(spenddown, draft), day: { day: met.on } };
  tell(
    spenddown,
    {
      what: isCorrection ? 'correction' : 'approval',
      about: `${isCorrection ? 'Corrected: spenddown' : 'Spenddown'} met on ${dayInWords(met.on)}.`,
      coverageIds: coverages.map(({ id }) => id),
      headline: { key: isCorrection ? 'corrected' : 'met', blanks },
      sentences: [
        { key: isCorrection ? 'corrected.text' : 'met.text', blanks },
        ...covered,
        ...shareWords(met),
        { key: 'met.others' },
        ...(isPrior(spenddown, draft) ? [] : [{ key: 'met.ends' } satisfies Words]),
      ],
      items: usedBills(ledger),
    },
    draft,
    context,
  );
}

/** CW-21 */
export function tellUnmet(
  spenddown: BillSpenddown,
  ledger: Ledger,
  { detail, isFinal }: { detail: string; isFinal: boolean },
  draft: Draft,
  context: Context,
): void {
  const blanks = { ...termsOf(spenddown, draft), ...shortfallOf(ledger), detail };
  const more: Words[] = detail ? [{ key: 'detail', blanks }] : [];
  if (isFinal) more.push({ key: 'unmet.others' });
  tell(
    spenddown,
    {
      what: 'denial',
      about: `Spenddown for ${monthsInWords(spenddown)} not met.`,
      headline: { key: 'unmet', blanks },
      sentences: [{ key: 'unmet.text', blanks }, ...more, { key: 'unmet.more' }],
      items: usedBills(ledger),
    },
    draft,
    context,
  );
}

/** CW-20, CW-37: the advance notice of a later start, a greater share, or an end. */
export function tellWorse(
  spenddown: MetSpenddown,
  ledger: Ledger,
  { adverse, detail }: { adverse: Adverse; detail: string },
  draft: Draft,
  context: Context,
): CaseAction {
  const { met } = ledger;
  const day = { day: (met ?? spenddown.met).on };
  const blanks = { ...termsOf(spenddown, draft), ...shortfallOf(ledger), detail, day };
  const key = met ? 'later' : 'ending';
  return tell(
    spenddown,
    {
      what: met ? 'change' : 'closure',
      about: met
        ? `Spenddown to count as met on ${dayInWords(met.on)}.`
        : 'Coverage ends: the spenddown is not met.',
      headline: { key, blanks },
      sentences: [
        { key: `${key}.text`, blanks },
        ...(met ? shareWords(met) : []),
        { key: 'detail', blanks },
        { key: 'unmet.more' },
      ],
      items: usedBills(ledger),
      adverse,
    },
    draft,
    context,
  );
}

export function tellCalledOff(spenddown: BillSpenddown, draft: Draft, context: Context): void {
  const blanks = termsOf(spenddown, draft);
  tell(
    spenddown,
    {
      what: 'information',
      about: 'The change to the spenddown is called off.',
      headline: { key: 'calledOff' },
      sentences: [{ key: 'calledOff.text', blanks }],
    },
    draft,
    context,
  );
}
