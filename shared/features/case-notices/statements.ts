import { addMonths, ageOn, type Day, lastDayOf, monthOf } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import { getGroup } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import type { StandardName } from '@shared/kernel/standard-names';
import { coveragesOf, noticeGrounds, personKind } from '../cases';
import { standingLetters } from '../letters';
import { getMember } from '../members';
import { heldBeside } from './approvals';
import type { PlannedAction, Row } from './planned-action';
import { isOfKind, traitsOf } from './traits';

/** AN-14: a sub action, with the coverage of the primary actions that bring it. */
export type PlannedStatement = Pick<PlannedAction, 'code' | 'program' | 'rows'> & { paragraph: string };

export const isFlyer = (code: string): boolean => code.startsWith('F');

/** What the conditions ask about one person's coverage, on the date of the notice. */
class Covered {
  constructor(
    readonly row: Row,
    private readonly rows: readonly Row[],
    private readonly records: RecordReader,
    private readonly context: Pick<Context, 'today' | 'standards'>,
  ) {}

  private get person(): { id: string; memberId: string; birthDate: Day; dueMonth: string | null } {
    return this.records.get(personKind, this.row.coverage.personId);
  }

  private get others(): ReturnType<typeof coveragesOf> {
    return coveragesOf(this.records).filter(({ personId }) => personId === this.person.id);
  }

  private figure(name: StandardName): number {
    return this.context.standards.value(name, this.context.today);
  }

  isUnder(age: StandardName): boolean {
    return ageOn(this.person.birthDate, this.context.today) < this.figure(age);
  }

  get isStopgap(): boolean {
    return isOfKind(this.row.coverage, 'presumptive', 'emergency');
  }

  get isFull(): boolean {
    const { coverage } = this.row;
    return [coverage, ...heldBeside(coverage, this.records)].some(
      ({ group }) => getGroup(group).scope === 'full',
    );
  }

  get isPregnant(): boolean {
    return this.person.dueMonth !== null || isOfKind(this.row.coverage, 'pregnancy', 'presumptive');
  }

  /** A case knows the Medicare number of its head alone. */
  get hasMedicare(): boolean {
    const { id, medicareNumber } = getMember(this.records);
    if (id === this.person.memberId && medicareNumber) return true;
    return this.others.some((each) => isOfKind(each, 'medicare-savings'));
  }

  get hadCard(): boolean {
    const { coverage, facts } = this.row;
    if (!traitsOf(coverage).hasCard || facts?.reissuedFor.includes(coverage.personId)) return false;
    const isNew = (id: string): boolean => this.rows.some((each) => each.isNew && each.coverage.id === id);
    return this.others.some((each) => traitsOf(each).hasCard && !isNew(each.id));
  }

  get isInPrimaryCare(): boolean {
    const { coverage, facts } = this.row;
    const { personId, group, begin, end } = coverage;
    const least = lastDayOf(addMonths(monthOf(begin), this.figure('la_primary_care_months') - 1));
    if (end && (end < least || end < this.context.today)) return false;
    if (getGroup(group).isMedicallyNeedy || facts?.outsidePrimaryCare.includes(personId)) return false;
    return this.isFull && !this.hasMedicare && this.isUnder('medicare_age');
  }
}

/** Whom each statement is for. One that is not here, such as headquarters' own, is for everyone. */
const CONDITIONS: Record<string, (covered: Covered) => boolean> = {
  M20: (each) => each.hadCard,
  M21: ({ row }) => traitsOf(row.coverage).hasCard,
  S50: (each) => each.isFull && each.isUnder('la_checkup_age'),
  S51: (each) => each.isFull,
  S52: (each) => !each.isStopgap,
  S54: (each) => each.isInPrimaryCare,
  S55: ({ row }) => isOfKind(row.coverage, 'presumptive'),
  F74: (each) => each.isPregnant || each.isUnder('la_wic_age'),
  F75: (each) => each.hasMedicare,
  F76: (each) => each.isPregnant && !each.isUnder('la_checkup_age') && each.isUnder('la_dental_age'),
};

/** AN-14: those that apply on the day, each with the people whom it applies to. A case gets a flyer once a day. */
export function statementsOn(
  statements: readonly PlannedStatement[],
  records: RecordReader,
  context: Pick<Context, 'today' | 'standards'>,
): PlannedStatement[] {
  const all = statements.flatMap(({ rows }) => rows);
  const sentToday = standingLetters(records, noticeGrounds.name).flatMap(({ date, makeup }) =>
    date === context.today ? (makeup?.actions ?? []).map(({ paragraph }) => paragraph?.key) : [],
  );
  return statements.flatMap((statement) => {
    if (isFlyer(statement.code) && sentToday.includes(statement.paragraph)) return [];
    const applies = CONDITIONS[statement.code];
    // A household whose cash benefit changes has no coverage named, and must report changes all the same.
    if (!applies || (statement.code === 'S52' && statement.rows.length === 0)) return statement;
    const rows = statement.rows.filter((row) => applies(new Covered(row, all, records, context)));
    return rows.length > 0 ? { ...statement, rows } : [];
  });
}
