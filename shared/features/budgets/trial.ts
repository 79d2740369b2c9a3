import { Month } from '@shared/kernel/calendar';
import { LocalityCode } from '@shared/kernel/localities';
import { Amount } from '@shared/kernel/money';
import { refuse } from '@shared/kernel/refusal';
import type { Standards } from '@shared/kernel/standards';
import { z } from 'zod';
import { type Line, OPERATORS, type Section, sectionName, type Version } from '../budget-templates';
import { MonthsLeft, questionsOf } from './answers';
import type { Circumstances } from './circumstances';
import { checkMonths } from './commands';
import { bySlot, Figure, LineEntries, MOST_PEOPLE, Placing } from './entries';
import { type Givens, workOut } from './evaluator';
import { ItemType } from './items';
import type { Sheet } from './sheet';

const within = (most: number): z.ZodInt => {
  const message = `Enter a whole number from 0 to ${most}.`;
  return z.int(message).min(0, message).max(most, message);
};
const [Age, Count] = [within(120), within(MOST_PEOPLE)];
const MOST_ITEMS = 20;

const MadeUpPerson = Placing.omit({ personId: true }).extend({
  age: Age,
  items: z
    .array(z.strictObject({ type: ItemType, amount: Amount, dependentAge: Age.nullable().default(null) }))
    .max(MOST_ITEMS, `List at most ${MOST_ITEMS}.`)
    .default([]),
  thirty: MonthsLeft.nullable().default(null),
  third: MonthsLeft.nullable().default(null),
});

/** What a tester enters: for one `section` (BT-33), or else a made-up household for the whole version (BT-34). */
export const Trial = z.strictObject({
  section: z.string().max(40).nullable().default(null),
  month: Month,
  locality: LocalityCode.nullable().default(null),
  /** For a section: how many are in the assistance unit, and in the income unit. */
  covered: Count.default(1),
  counted: Count.default(1),
  /** The first is the client. */
  household: z.array(MadeUpPerson).max(MOST_PEOPLE, `List at most ${MOST_PEOPLE}.`).default([]),
  /** By the question's number. */
  answers: bySlot(Figure),
  entries: LineEntries,
});
export type Trial = z.infer<typeof Trial>;

export const madeUpId = (place: number): string =>
  `00000000-0000-4000-8000-${String(place).padStart(12, '0')}`;
const madeUpName = (place: number): string => (place === 0 ? 'the client' : `person ${place + 1}`);

const OWN_TYPES = ['U', 'F', 'C', 'T', 'SD', 'CO', 'PC'];
const GIVEN_COUNTS = ['NA', 'NI', 'MO'];

const readsTheCase = ({ type, steps }: Line): boolean =>
  !OWN_TYPES.includes(type) ||
  steps.some(({ operator }) => OPERATORS[operator].operand === 'none' && !GIVEN_COUNTS.includes(operator));

const asTyped = (line: Line): Line => ({
  ...line,
  type: 'U',
  steps: [],
  selector: null,
  question: null,
  cola: null,
});

/** A line of another section stands for its finished value. */
const asGiven = (line: Line): Line => ({
  ...asTyped(line),
  ...{
    calculation: null,
    instructions: '',
    dependsOnLine: null,
    dependsOnExemption: false,
    multipliesByMonths: false,
  },
});

/** BT-33: a version of this section alone, in which whatever it reads from elsewhere is typed. */
function sectionAlone(version: Version, section: Section): Version {
  const plain = { isMultiple: false, isDeeming: false, isStudentPretest: false };
  const isForBills = section.type === 'SD';
  const keys = section.lines.flatMap(({ steps }) => steps.map(({ line }) => line));
  const others = version.sections.flatMap((other): Section[] => {
    const lines = isForBills
      ? other.lines.flatMap((line) =>
          other.type === 'EL' && line.calculation === 'E' ? { ...asGiven(line), calculation: 'E' } : [],
        )
      : other.lines.filter(({ key }) => keys.includes(key)).map(asGiven);
    if (other === section || lines.length === 0) return [];
    const name = `From ${sectionName(other)}`;
    return [{ ...other, ...plain, name, instructions: '', type: isForBills ? 'EL' : 'PR', lines }];
  });
  const lines = section.lines.map((line) => (readsTheCase(line) ? asTyped(line) : line));
  return { ...version, sections: [...others, { ...section, ...plain, lines }] };
}

function householdOf({ section, covered, counted, household }: Trial): Trial['household'] {
  if (section === null) return household;
  return Array.from({ length: Math.max(1, covered, counted) }, (_, place) => {
    const ifCovered = place < counted ? 'both' : 'covered';
    return MadeUpPerson.parse({
      age: 0,
      part: place < covered ? ifCovered : place < counted ? 'income' : null,
    });
  });
}

const answersTo = (version: Version, typed: Trial['answers']): Circumstances['answers'] =>
  questionsOf(version).flatMap((asked) => {
    const value = typed[asked.question];
    return value === undefined ? [] : { ...asked, value, isFigure: true };
  });

/** What a trial on a real case takes in place of the case's answers and everyone's exemption months. */
export const Supposed = Trial.pick({ answers: true }).extend(
  MadeUpPerson.pick({ thirty: true, third: true }).shape,
);

/** BT-34: so that a version which is not released leaves nothing on the case. The first that fits is read. */
export function supposing(
  real: Circumstances,
  version: Version,
  { answers, thirty, third }: z.infer<typeof Supposed>,
): Circumstances {
  const exemptions =
    thirty === null || third === null ? [] : real.people.map(({ id }) => ({ personId: id, thirty, third }));
  return {
    ...real,
    answers: [...answersTo(version, answers), ...real.answers],
    exemptions: [...exemptions, ...real.exemptions],
  };
}

function madeUp(version: Version, trial: Trial): Pick<Givens, 'entries' | 'circumstances'> {
  const household = householdOf(trial).map((person, place) => ({
    ...person,
    id: madeUpId(place),
    name: madeUpName(place),
  }));
  const circumstances: Circumstances = {
    month: trial.month,
    locality: trial.locality ?? '',
    people: household.map(({ id, name, age }) => ({ id, name, age })),
    items: household.flatMap(({ id, items }) =>
      items.map(({ type, amount, dependentAge: age }, place) => ({
        ...{ personId: id, type, amount, source: '' },
        dependent: age === null ? null : { id: `${id}/${place}`, name: `Aged ${age}:`, age },
      })),
    ),
    answers: answersTo(version, trial.answers),
    exemptions: household.flatMap(({ id, thirty, third }) =>
      thirty === null || third === null ? [] : { personId: id, thirty, third },
    ),
  };
  const people = household.map(({ id, part, student, sectionId }) => ({
    personId: id,
    part,
    student,
    sectionId,
  }));
  return { circumstances, entries: { ...trial.entries, clientId: madeUpId(0), people } };
}

/** What a trial works out: the whole version, or what stands in for its one section. */
export function versionTried(version: Version, { section: code }: Pick<Trial, 'section'>): Version {
  if (code === null) return version;
  const section = version.sections.find((each) => each.code === code);
  return section
    ? sectionAlone(version, section)
    : refuse({ rule: 'BT-33', field: 'trial.section', message: `The version has no section ${code}.` });
}

/** By the evaluator that works out real budgets. */
export function runTrial(version: Version, trial: Trial, standards: Standards): Sheet {
  checkMonths(trial.entries, version, 'trial.entries.months');
  if (trial.section === null && trial.household.length === 0)
    refuse({ rule: 'BT-34', field: 'trial.household', message: 'Add the client.' });
  const tried = versionTried(version, trial);
  return workOut({ version: { ...tried, isExample: false }, ...madeUp(tried, trial), standards });
}
