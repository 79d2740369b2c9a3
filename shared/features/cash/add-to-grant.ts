import { Day, latest, monthOf } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { formatMoney } from '@shared/kernel/money';
import { includes, onward, overlaps } from '@shared/kernel/period';
import { Id, named } from '@shared/kernel/records';
import { refuse, refuseIf } from '@shared/kernel/refusal';
import { checkNotAhead } from '../applications';
import { type Coverage, defineCaseCommand, type Person, personKind, putCoverage } from '../cases';
import { changeKind, changesOf } from '../changes';
import { getLastGrant, schedule } from './change-grant';
import { conditionsMet } from './contract';
import { receivedFor } from './entry';
import { Benefit, changesToTakeIn, coveragesToTakeIn, findStart, prorate, totalOf } from './grant';
import { putMonthlyBenefits } from './monthly';
import { CASH, checkOpen, coveragesIn, PAYING_PROGRAMS, PayingProgram, shortName } from './program';
import { settle } from './settle';
import type { CashSentence } from './tell';

const RULE = 'CW-28';

/** The person joins the others' coverage, and keeps to its end and its redetermination. */
function cover(person: Person, program: string, begin: Day, draft: Draft, context: Context): Coverage {
  const coverages = coveragesIn(draft, program);
  const refusePerson = (isWrong: boolean, message: string): void =>
    refuseIf(isWrong, { rule: RULE, field: 'personId', message });
  refusePerson(!includes(person, context.today), `${person.name} is not in the home.`);
  refusePerson(
    coverages.some((each) => each.personId === person.id && overlaps(each, onward(begin))),
    `${person.name} is in this benefit already.`,
  );
  const running = coverages.filter((each) => includes(each, begin));
  const { group, end, redetermineIn } =
    running.find((each) => each.end === null) ??
    running[0] ??
    refuse({ rule: RULE, field: 'met', message: `${shortName(program)} was not open on that day.` });
  return putCoverage(
    { id: context.newId(), personId: person.id, program, group, begin, end, redetermineIn },
    draft,
    context,
  );
}

/** The arrival's own step is done once the person is in every benefit that goes on. */
function finishArrival(personId: string, draft: Draft, { today }: Context): void {
  const isLeftOut = PAYING_PROGRAMS.some((program) => {
    const ongoing = coveragesIn(draft, program).filter(({ end }) => end === null);
    return ongoing.length > 0 && !ongoing.some((each) => each.personId === personId);
  });
  if (isLeftOut) return;
  for (const change of changesOf(draft).filter((each) => each.personId === personId)) {
    const steps = change.steps.map((step) =>
      step.name === 'add-person' ? { ...step, done: step.done ?? today } : step,
    );
    draft.put(changeKind, { ...change, steps });
  }
}

/** CW-28: with no new form, and from the month of the change. */
export const addToGrant = defineCaseCommand({
  name: 'cash.addToGrant',
  title: 'Person added to the benefit',
  permission: 'cash.write',
  input: Benefit.extend({ memberId: Id, program: PayingProgram, personId: Id, met: Day }),
  decide({ program, personId, met, amount, specialNeeds }, draft, context) {
    const { today, standards } = context;
    const [person, benefit] = [named(draft, personKind, personId), { amount, specialNeeds }];
    checkOpen(draft, program, today);
    checkNotAhead(met, today, 'met');
    const last = getLastGrant(program, draft);
    refuseIf(findStart(last, draft) === undefined, {
      rule: 'CW-37',
      message: 'A decrease is waiting for its notice. Issue that letter first.',
    });
    const covered = coveragesToTakeIn(draft, program).find((each) => each.personId === personId);
    const arrived = latest(met, person.begin, covered?.begin ?? met);
    const begin = program === CASH ? conditionsMet([person], arrived, draft, standards) : arrived;
    refuseIf(begin > today, {
      rule: RULE,
      field: 'personId',
      message: `${person.name} is not in the home yet.`,
    });
    refuseIf(amount < last.amount || specialNeeds < last.specialNeeds, {
      rule: 'CW-37',
      field: amount < last.amount ? 'amount' : 'specialNeeds',
      message: `A decrease needs advance notice. Add the person at the present ${formatMoney(totalOf(last))}, and then change the benefit.`,
    });
    const coverage = covered ?? cover(person, program, begin, draft, context);
    const arrivals = changesToTakeIn(draft, program).filter(
      (each) => each.personId === personId && (each.type === 'joined' || each.type === 'birth'),
    );
    finishArrival(personId, draft, context);
    putMonthlyBenefits(draft, context);

    const why: CashSentence = { key: 'grant.added', blanks: { name: person.name, day: { day: begin } } };
    const month = monthOf(begin);
    const share = prorate(amount - last.amount, begin) + specialNeeds - last.specialNeeds;
    const first = { month, due: receivedFor(draft, program, month) + share };
    const takesIn = [coverage, ...arrivals].map(({ id }) => id);
    const later = schedule(
      { program, benefit, occurred: begin, reasons: [why], takesIn },
      last,
      draft,
      context,
    );
    settle({ program, kind: 'corrective', dues: [first, ...later], why }, draft, context);
  },
});
