import { Address } from '@shared/kernel/address';
import { addMonths, dayInWords, firstDayOf, formatMonth, Month, monthOf } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { formatMoney } from '@shared/kernel/money';
import { getProgram } from '@shared/kernel/packs';
import { Id } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import type { z } from 'zod';
import {
  caseKind,
  defineCaseCommand,
  getCase,
  householdOn,
  namedPerson,
  type Person,
  personKind,
  putPerson,
} from '../cases';
import { getMember, putMember } from '../members';
import {
  type CaseChange,
  ChangeFacts,
  type ChangeType,
  changeKind,
  isInpatient,
  keyOf,
  type StepName,
} from './change';
import { closable } from './closable';
import { closeCoverage } from './close';
import { expectedKind, ReportedType, settleExpected } from './expected';
import { programsFrom } from './in-force';
import { addJoiner, addNewborn, Joining } from './join';
import { spreadLumpSum } from './lump-sum';
import { openStep, putChange } from './put-change';
import { askForShelterCosts } from './requests';

/** CW-31 */
export const PAYEE_GROUNDS = {
  new: 'A new payee, who has yet to sign',
  signed: 'A new payee, who signed the latest application',
  'name-change': 'The same person, under a new name',
  protective: 'A protective payee that the office asked for',
} as const;

const Report = ChangeFacts.extend({
  ...Joining.shape,
  memberId: Id,
  type: ReportedType,
  /** The expected change that this is. */
  expectedId: Id.nullable().default(null),
  address: Address.nullable().default(null),
  dueMonth: Month.nullable().default(null),
  payeeGrounds: keyOf(PAYEE_GROUNDS).default('new'),
});
type Report = z.infer<typeof Report>;

/** The types that must name a person. */
export const NAMES_PERSON: readonly ChangeType[] = [
  'pregnancy',
  'left',
  'child-absent',
  'age-limit',
  'discharged',
  'payee',
];

const needed = <Value>(value: Value | null, field: string, message: string): Value =>
  value ?? refuse({ rule: INPUT_RULE, field, message });

const personOf = ({ personId }: Pick<Report, 'personId'>, draft: Draft): Person =>
  namedPerson(draft, needed(personId, 'personId', 'Choose the person.'));

const withStep = (change: CaseChange, name: StepName, draft: Draft): CaseChange =>
  draft.put(changeKind, { ...change, steps: [...change.steps, openStep(name)] });

/** What the change itself does to the case. */
type Apply = (change: CaseChange, report: Report, draft: Draft, context: Context) => unknown;

const moveHouse: Apply = ({ id, steps }, report, draft, context) => {
  const [member, address] = [
    getMember(draft),
    needed(report.address, 'address.line1', 'Enter the new address.'),
  ];
  putMember({ ...member, [member.caseAddress ? 'caseAddress' : 'address']: address }, draft, context.today);
  const clock = steps.find(({ name }) => name === 'shelter-form')?.clock;
  if (clock) askForShelterCosts(id, clock.count, draft, context);
};

const expectBaby: Apply = (change, report, draft) => {
  const dueMonth = needed(report.dueMonth, 'dueMonth', 'Enter the due month.');
  const month = monthOf(change.occurred);
  refuseIf(dueMonth < month || dueMonth >= addMonths(month, 12), {
    rule: INPUT_RULE,
    field: 'dueMonth',
    message: `The due month must lie within a year from ${formatMonth(month)}.`,
  });
  draft.put(personKind, { ...personOf(change, draft), dueMonth });
};

const bear: Apply = (change, { person }, draft, context) => {
  if (change.personId) draft.put(personKind, { ...personOf(change, draft), dueMonth: null });
  if (person) addNewborn(change, person, draft, context);
};

/** CW-29. Medicaid waits for its own test. */
const leave: Apply = (change, _, draft, context) => {
  const [person, { occurred, effects }] = [personOf(change, draft), change];
  refuseIf(occurred < person.begin, {
    rule: INPUT_RULE,
    field: 'occurred',
    message: `${person.name} only came to the home on ${dayInWords(person.begin)}.`,
  });
  draft.put(personKind, { ...person, end: occurred });
  if (getCase(draft).payeeId === person.id)
    draft.warn({ rule: 'CW-31', message: `${person.name} is the payee. Record a new payee next.` });
  const own = closable(draft, context.today).filter(({ personId }) => personId === person.id);
  for (const { program, effective } of effects.filter(
    (each) => getProgram(each.program).kind !== 'medicaid',
  )) {
    const coverageIds = own.flatMap(({ id, end, ...each }) =>
      each.program === program && (!end || !effective || end >= effective) ? id : [],
    );
    if (coverageIds.length > 0)
      closeCoverage({ program, coverageIds, reason: 'left-home' }, draft, context, { sourceId: change.id });
  }
  const isParent = ['self', 'spouse', 'other-parent'].includes(person.relationship);
  const hasChild = householdOn(draft, context.today).some(({ relationship }) => relationship === 'child');
  if (isParent && hasChild && programsFrom(draft, context.today).some(({ kind }) => kind === 'cash'))
    withStep(change, 'child-support', draft);
};

/** CW-31 */
const changePayee: Apply = (change, { payeeGrounds }, draft, { today }) => {
  const [was, person] = [getCase(draft), personOf(change, draft)];
  const isSame = person.id === was.payeeId;
  refuseIf(isSame !== (payeeGrounds === 'name-change'), {
    rule: 'CW-31',
    field: 'personId',
    message: isSame
      ? `${person.name} is the payee already.`
      : 'For a change of name, choose the payee who is on file.',
  });
  draft.put(caseKind, { ...was, payeeId: person.id });
  if (!isSame && programsFrom(draft, today).some(({ usesCutoff }) => usesCutoff))
    draft.warn({
      rule: 'CW-31',
      message:
        "A new primary person stops the household's EBT card, even if this is reversed today. Tell them before you save.",
    });
  if (payeeGrounds === 'new') withStep(change, 'payee-signs', draft);
};

/** CW-36 */
const receiveLumpSum: Apply = (change, _, draft, context) => {
  const lumpSum = needed(change.lumpSum, 'lumpSum.amount', 'Enter the amount.');
  const effect = change.effects.find(({ program }) => getProgram(program).kind === 'general');
  if (!effect) return;
  const { period, remainder, remainderIn } = spreadLumpSum(lumpSum, change.occurred);
  const isClosed =
    effect.isAdverse && closable(draft, context.today).some(({ program }) => program === effect.program);
  if (isClosed && period) {
    const blanks = {
      amount: { money: lumpSum.amount },
      level: { money: lumpSum.level },
      period: { period },
      remainder: { money: remainder },
      month: { month: remainderIn },
    };
    closeCoverage({ program: effect.program, reason: 'lump-sum' }, draft, context, {
      sourceId: change.id,
      sentences: [{ key: 'lumpSum', blanks }],
    });
  }
  draft.put(expectedKind, {
    id: context.newId(),
    type: 'income',
    personId: change.personId,
    on: firstDayOf(remainderIn),
    text: `${isClosed ? 'General assistance can begin again. ' : ''}Count ${formatMoney(remainder)} of the lump sum as income for ${formatMonth(remainderIn)}.`,
    sourceId: change.id,
    outcome: null,
  });
};

const APPLY: Partial<Record<ChangeType, Apply>> = {
  address: moveHouse,
  pregnancy: expectBaby,
  birth: bear,
  joined: addJoiner,
  left: leave,
  payee: changePayee,
  'lump-sum': receiveLumpSum,
};

function checkPerson(report: Report, draft: Draft): void {
  if (!NAMES_PERSON.includes(report.type)) return;
  const { id, name, end } = personOf(report, draft);
  refuseIf(end !== null, { rule: INPUT_RULE, field: 'personId', message: `${name} has left the home.` });
  refuseIf(report.type === 'discharged' && !isInpatient(id, draft), {
    rule: 'CW-34',
    field: 'personId',
    message: `${name} is not on file as an inpatient past the age limit.`,
  });
}

/** What does not belong to the type is left out, so that a field that the worker could no longer see is not kept. */
function factsOf(report: Report, draft: Draft, context: Context): ChangeFacts {
  const { type, occurred, learned, source, bearing, details } = report;
  const joined =
    type === 'joined'
      ? putPerson(
          { ...needed(report.person, 'person.memberId', 'Choose the person.'), begin: occurred },
          draft,
          context,
        )
      : undefined;
  return {
    type,
    occurred,
    learned,
    source,
    bearing,
    details,
    personId: joined?.id ?? report.personId,
    reported: report.reported ?? (source === 'client' ? learned : null),
    conditionsMet: joined ? report.conditionsMet : null,
    isInpatient: type === 'age-limit' && report.isInpatient,
    lumpSum: type === 'lump-sum' ? report.lumpSum : null,
  };
}

export const reportChange = defineCaseCommand({
  name: 'changes.report',
  title: 'Change recorded',
  permission: 'cases.write',
  input: Report,
  decide(report, draft, context) {
    checkPerson(report, draft);
    refuseIf(report.type === 'other' && !report.details, {
      rule: INPUT_RULE,
      field: 'details',
      message: 'Say what changed.',
    });
    const change = putChange(factsOf(report, draft, context), draft, context);
    APPLY[report.type]?.(change, report, draft, context);
    if (report.expectedId) settleExpected(report.expectedId, change.id, draft);
    return draft.get(changeKind, change.id);
  },
});
