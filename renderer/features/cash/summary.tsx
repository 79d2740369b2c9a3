import { actionKind } from '@shared/features/cases';
import {
  accountOf,
  CASH,
  coveragesIn,
  findDeposit,
  findGrant,
  findProtectivePayee,
  findStart,
  goesOn,
  grantsOf,
  isOpen,
  METHODS,
  monthsUsed,
  owedIn,
  payeeOn,
  servesFrom,
  shortName,
  totalOf,
  usualMethod,
} from '@shared/features/cash';
import { type Day, formatDay, formatMonth, latest, monthOf } from '@shared/kernel/calendar';
import { formatMoney } from '@shared/kernel/money';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import { Facts } from '../../components/facts';
import { useStandards, useToday } from '../../components/session';

function benefitOf(records: Records, program: string, today: Day): string {
  const last = latest('', ...coveragesIn(records, program).map(({ end }) => end ?? ''));
  if (!isOpen(records, program, today)) return last ? `Closed ${formatDay(last)}` : 'Not open';
  const grant = findGrant(records, program, monthOf(today)) ?? grantsOf(records, program)[0];
  const amount = grant ? `${formatMoney(totalOf(grant))} a month` : 'No amount yet';
  return goesOn(records, program) ? amount : `${amount}, through ${formatDay(last)}`;
}

function comingOf(records: Records, program: string, today: Day): string {
  const grants = grantsOf(records, program);
  const grant = grants.at(-1);
  if (!grant || grants.length === 1 || !goesOn(records, program)) return '';
  const [amount, start] = [formatMoney(totalOf(grant)), findStart(grant, records)];
  if (start) return start > monthOf(today) ? `${amount} from ${formatMonth(start)}` : '';
  return records.find(actionKind, grant.actionId ?? '')?.isVoid ? '' : `${amount}, once its notice is issued`;
}

function protectiveOf(records: Records, today: Day): string {
  const payee = findProtectivePayee(records);
  if (!payee) return '';
  const from = servesFrom(payee, records);
  if (!from) return `${payee.name}, once the notice is issued`;
  return from > today ? `${payee.name}, from ${formatDay(from)}` : payee.name;
}

export function Summary({ records, program }: { records: Records; program: string }): ReactElement {
  const [today, standards] = [useToday(), useStandards()];
  const [owed, { balance }] = [owedIn(records, program), accountOf(records, program)];
  const deposit = findDeposit(records, today);
  const byDeposit =
    deposit && `Direct deposit${deposit.from > monthOf(today) ? ` from ${formatMonth(deposit.from)}` : ''}`;
  const [isCash, isPaid] = [program === CASH, program === CASH && isOpen(records, program, today)];
  const payee = payeeOn(records, today);
  return (
    <Facts
      layout="strip"
      facts={[
        [shortName(program), benefitOf(records, program, today)],
        ['Changes to', comingOf(records, program, today)],
        ['Paid by', isPaid && (byDeposit ?? METHODS[usualMethod(today, standards)])],
        ['Payee', isPaid && payee.id !== findProtectivePayee(records)?.id && payee.name],
        ['Protective payee', isPaid && protectiveOf(records, today)],
        [
          'Months used',
          isCash && `${monthsUsed(records, standards)} of ${standards.value('cash_lifetime_months', today)}`,
        ],
        ['In EBT, as recorded', balance > 0 && formatMoney(balance)],
        ['Owed', owed > 0 && formatMoney(owed)],
      ]}
    />
  );
}
