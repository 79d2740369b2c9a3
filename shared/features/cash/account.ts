import { type Day, latest } from '@shared/kernel/calendar';
import { dueDate } from '@shared/kernel/deadlines';
import { type Cents, sum } from '@shared/kernel/money';
import type { RecordReader } from '@shared/kernel/records';
import type { Standards } from '@shared/kernel/standards';
import { type Entry, entriesOf } from './entry';
import { type Issuance, issuancesOf } from './issuance';

/** One payment in an EBT account. Its clock runs from its posting, or from the last debit that drew on it. */
type Posting = { issuance: Issuance; balance: Cents; clock: Day };

type Account = {
  /** Oldest first, which is the order that they are spent in. */
  postings: Posting[];
  balance: Cents;
  lastUse: Day | null;
  /** What has been done about the present idle spell. */
  reported?: Entry;
  warned?: Entry;
  isOverdrawn: boolean;
};

function take(account: Account, from: Posting[], { kind, amount, day }: Entry): void {
  let left = amount;
  for (const posting of from) {
    const drawn = Math.min(left, posting.balance);
    posting.balance -= drawn;
    left -= drawn;
    if (drawn > 0 && kind === 'debit') posting.clock = day;
  }
  account.balance = sum(account.postings.map(({ balance }) => balance));
  account.isOverdrawn ||= left > 0;
  if (kind === 'debit') account.lastUse = day;
  if (kind === 'debit' || account.balance === 0) account.reported = account.warned = undefined;
}

/** CW-58: the account as its postings and entries leave it. On one day, postings come first. */
export function accountOf(records: RecordReader, program: string): Account {
  const account: Account = { postings: [], balance: 0, lastUse: null, isOverdrawn: false };
  const posted = issuancesOf(records, program).filter(({ method }) => method === 'ebt');
  for (const line of [...posted, ...entriesOf(records, program)].sort((a, b) => a.day.localeCompare(b.day))) {
    if ('method' in line) {
      account.postings.push({ issuance: line, balance: line.amount, clock: line.day });
      account.balance += line.amount;
    } else if (line.kind === 'reported' || line.kind === 'warned') account[line.kind] = line;
    else if (line.kind === 'debit') take(account, account.postings, line);
    else if (line.issuanceId)
      take(
        account,
        account.postings.filter(({ issuance }) => issuance.id === line.issuanceId),
        line,
      );
  }
  return account;
}

export type Aging = Posting & { idleSince: Day; reportOn: Day; warnOn: Day; expungeOn: Day };

/** What is left, soonest to go first. A payment ages only while both its own clock and the account's run. */
export const agingOf = ({ postings, lastUse }: Account, standards: Standards): Aging[] =>
  postings
    .filter(({ balance }) => balance > 0)
    .map((posting) => {
      const idleSince = latest(posting.clock, lastUse ?? posting.clock);
      return {
        ...posting,
        idleSince,
        reportOn: dueDate('ebt_idle', idleSince, standards),
        warnOn: dueDate('ebt_warn', idleSince, standards),
        expungeOn: dueDate('ebt_expunge', idleSince, standards),
      };
    });
