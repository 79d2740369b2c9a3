import { yearOf } from '@shared/kernel/calendar';
import { sum } from '@shared/kernel/money';
import type { StandardRow } from '@shared/kernel/standards';
import { capitalized, listInWords, plural } from '@shared/kernel/text';
import {
  LINE_TYPES,
  type Line,
  linesOf,
  type PlacedLine,
  type Step,
  sectionName,
} from '../../budget-templates';
import { Figure, slotOf } from '../entries';
import { figureText, type SheetLine, TYPED } from '../sheet';
import { answered, COUNTS, dependentCare, lookedUp, selected } from './case-lines';
import { increaseOf, percentText, usedYears } from './cola';
import { fromHundredths, rounded, times, whole, ZERO } from './exact';
import { formulaOf } from './formula';
import { type Copy, type Givens, Missing, missing, type Placed, type Reached, type Setting } from './reached';

type Settled = Pick<SheetLine, 'value' | 'how' | 'isCount' | 'isWaiting' | 'lacks'>;

/** BT-26 and BT-27: a line ends as whole hundredths, or as what is missing. */
function settle(reach: () => Reached): Settled {
  const plain = { isCount: false, isWaiting: false, lacks: null };
  try {
    const { value: exact, how, isCount = false } = reach();
    const value = Number(rounded(exact));
    if (!Figure.safeParse(value).success) missing('The result is too large. Figures stop at 9,999,999.99.');
    return { ...plain, value, how, isCount };
  } catch (error) {
    if (error instanceof Missing) return { ...plain, value: null, how: error.message, ...error.more };
    throw error;
  }
}

const whoseOf = ({ people }: Copy): string => listInWords(people.map(({ name }) => name));

/** The lines of one budget. Each is worked out once, when it is first read, so operands always come first (BT-22). */
export class Working {
  readonly used = new Set<StandardRow>();
  /** Null while the line is being worked out. */
  private readonly done = new Map<string, SheetLine | null>();
  private readonly byKey: Map<string, PlacedLine>;

  constructor(
    private readonly givens: Givens,
    private readonly people: Placed[],
    private readonly copies: readonly Copy[],
    private readonly unplaced: readonly Placed[],
  ) {
    this.byKey = new Map(linesOf(givens.version).map((placed) => [placed.line.key, placed]));
  }

  line(line: Line, copy: Copy): SheetLine {
    const slot = slotOf(line.key, copy.ownerId);
    const known = this.done.get(slot);
    if (known !== undefined) return known ?? missing('The template makes this line depend on itself.');
    this.done.set(slot, null);
    const { number, description, instructions, calculation, reporting } = line;
    const shown = { slot, number, description, instructions, calculation, reporting };
    const worked = { ...shown, takes: null, override: null, cola: null, ...this.work(line, copy, slot) };
    this.done.set(slot, worked);
    return worked;
  }

  /** BT-25 */
  private work(line: Line, copy: Copy, slot: string): Settled & Partial<SheetLine> {
    if (line.cola) return this.colaLine(line, line.cola, copy);
    const { months, overrides } = this.givens.entries;
    const gate = settle(() => this.gate(line, copy));
    if (!gate.value) return gate;
    const computed = settle(() => {
      const reached = this.compute(line, copy, slot);
      if (!line.multipliesByMonths) return reached;
      const how = `${reached.how}, then × ${plural(months, 'month')}`;
      return { ...reached, value: times(reached.value, whole(months)), how };
    });
    // A typed line is corrected by typing.
    if (line.type === 'U') return { ...computed, takes: 'typing' };
    const override = line.allowsOverride ? overrides[slot] : undefined;
    if (!override) return { ...computed, takes: line.allowsOverride ? 'override' : null };
    return {
      ...settle(() => ({
        ...this.given(override.value, line),
        how: computed.how,
        isCount: computed.isCount,
      })),
      takes: 'override',
      override: { computed: computed.value, reason: override.reason },
    };
  }

  /** Zero where a dependency fails. */
  private gate({ dependsOnExemption, dependsOnLine }: Line, copy: Copy): Reached {
    if (dependsOnExemption && !this.givens.entries.includesExemption)
      return { value: ZERO, how: 'The earned income exemption is not included' };
    const other =
      dependsOnLine && this.operand({ operator: 'AD', line: dependsOnLine, constant: null }, copy);
    if (other && other.value.count <= 0n)
      return { value: ZERO, how: `Not used, as ${other.how} is not above 0` };
    return { value: whole(1), how: '' };
  }

  private given(value: number | undefined, { allowsNegative }: Line): Reached {
    if (value === undefined) return missing('Enter a figure, or 0 if there is none.');
    if (value < 0 && !allowsNegative) missing('This line cannot be below 0.');
    return { value: fromHundredths(value), how: TYPED };
  }

  private compute(line: Line, copy: Copy, slot: string): Reached {
    const { entries, circumstances } = this.givens;
    const setting: Setting = { ...this.givens, people: this.people, copy, used: this.used };
    const needed = <Part>(part: Part | null | undefined): Part =>
      part ?? missing('The template leaves this line unfinished.');
    const read = (step: Step): Reached => this.operand(step, copy);
    switch (line.type) {
      case 'U':
        return this.given(entries.typed[slot], line);
      case 'F':
        return { value: fromHundredths(needed(line.fixedValue)), how: 'Fixed by the template' };
      case 'C': {
        const count = COUNTS[needed(line.steps[0]).operator];
        return count ? { ...count(setting), isCount: true } : formulaOf(line, read, circumstances.month);
      }
      case 'T':
        return lookedUp(needed(line.table), read(needed(line.steps[0])), setting);
      case 'D':
        return selected(needed(line.selector), setting);
      case 'Q':
        return answered(needed(line.question), setting);
      case 'A':
        return dependentCare(needed(line.table), setting);
      case 'B':
        return {
          value: fromHundredths(sum(entries.bills.map(({ amount }) => amount))),
          how: entries.bills.length > 0 ? plural(entries.bills.length, 'bill') : 'No bill is entered',
        };
      case 'E':
        return this.increases(copy);
      case 'S':
      case 'G':
      case 'H':
      case 'I':
      case 'Z':
        return this.membersSum(line, copy);
      case 'SD':
      case 'CO':
      case 'PC':
        return needed<Reached>(null);
    }
  }

  private valueOf(line: Line, copy: Copy, reader: Copy): { value: number; isCount: boolean; name: string } {
    const { value, isCount } = this.line(line, copy);
    const name = `${copy.section === reader.section ? '' : `${copy.section.code} `}line ${line.number}`;
    return { value: value ?? missing(`Waits for ${name}.`, { isWaiting: true }), isCount, name };
  }

  private copiesOf(isWanted: (copy: Copy) => boolean, areMembers: boolean): Copy[] {
    if (areMembers && this.unplaced.length > 0)
      missing("Waits for each member's calculation.", { isWaiting: true });
    return this.copies.filter(isWanted);
  }

  /** BT-15: within its own section a step reads the same copy, and only AM reads all of another's. */
  private operand({ operator, line: key }: Step, reader: Copy): Reached {
    const { section, line } =
      this.byKey.get(key ?? '') ?? missing('The template names a line that it does not have.');
    const isAll = operator === 'AM';
    const copies =
      section === reader.section && !isAll
        ? [reader]
        : this.copiesOf((copy) => copy.section === section, section.type === 'CM');
    if (!isAll && copies.length !== 1)
      missing(
        `It reads ${sectionName(section)}, which this budget has ${plural(copies.length, 'copy', 'copies')} of.`,
      );
    const read = copies.map((copy) => this.valueOf(line, copy, reader));
    const total = sum(read.map(({ value }) => value));
    const name = read[0]?.name ?? `${section.code} line ${line.number}`;
    const among = isAll ? `, for ${plural(copies.length, 'member')}` : '';
    return { value: fromHundredths(total), how: `${figureText(total, read[0]?.isCount)} (${name}${among})` };
  }

  private sumOver(copies: Copy[], counts: (line: Line) => boolean, reader: Copy, ifNone: string): Reached {
    const shares = copies
      .filter(({ section }) => section.lines.some(counts))
      .map((copy) => ({
        whose: whoseOf(copy),
        value: sum(copy.section.lines.filter(counts).map((line) => this.valueOf(line, copy, reader).value)),
      }));
    const how = shares.map(({ whose, value }) => `${whose} ${figureText(value)}`).join(' + ');
    return { value: fromHundredths(sum(shares.map(({ value }) => value))), how: capitalized(how || ifNone) };
  }

  private membersSum({ type }: Line, reader: Copy): Reached {
    const isDeemed = reader.section.type === 'CM';
    // BT-19j: a quarterly template deems from its other ordinary sections.
    const isFromDeeming = this.givens.version.template.period !== 'Q' || reader.section.isDeeming;
    const copies = this.copiesOf(
      ({ section }) =>
        section.type === 'CM' &&
        (!isDeemed || (section !== reader.section && section.isDeeming === isFromDeeming)),
      true,
    );
    const isMarked = ({ calculation }: Line): boolean => calculation === LINE_TYPES[type].sums;
    return this.sumOver(
      copies,
      isMarked,
      reader,
      isDeemed ? "nobody's income is deemed" : 'no member has such a line',
    );
  }

  private increases(reader: Copy): Reached {
    const isOwn = ({ people }: Copy): boolean =>
      reader.section.type !== 'CM' || people.some((person) => reader.people.includes(person));
    const copies = this.copiesOf((copy) => copy.section.type === 'CO' && isOwn(copy), false);
    return this.sumOver(copies, () => true, reader, "only the client's increases are worked out");
  }

  /** BT-30: each benefit is the one above less its increase, unless it is typed. */
  private colaLine(
    line: Line,
    { year, percent }: NonNullable<Line['cola']>,
    copy: Copy,
  ): Settled & Partial<SheetLine> {
    const { entries, circumstances } = this.givens;
    const years = usedYears(copy.section, this.givens);
    const place = years.indexOf(line);
    const above = place > 0 ? years[place - 1] : undefined;
    const before = above && this.line(above, copy);
    const carried =
      before?.cola?.benefit != null && before.value !== null ? before.cola.benefit - before.value : null;
    const benefit = place < 0 ? null : (entries.typed[slotOf(line.key, copy.ownerId)] ?? carried);
    const settled = settle(() => {
      const isWaiting = line !== copy.section.lines[0];
      if (entries.ssiLostIn === null) missing('Enter the year in which SSI was lost.', { isWaiting });
      if (entries.ssiLostIn > yearOf(circumstances.month))
        missing('The year in which SSI was lost cannot come after the budget month.', { isWaiting });
      if (place < 0)
        return {
          value: ZERO,
          how: `Not used: ${year > entries.ssiLostIn ? 'after the budget month' : 'not after SSI was lost'}`,
        };
      if (benefit === null && above) missing(`Waits for line ${above.number}.`, { isWaiting: true });
      if (benefit === null || benefit < 0)
        missing(`Enter the monthly benefit in ${year}, or 0 if there is none.`);
      return increaseOf(benefit, percent, copy.section);
    });
    return {
      ...settled,
      takes: place < 0 ? null : 'typing',
      cola: { year, percent: percentText(percent), benefit },
    };
  }
}
