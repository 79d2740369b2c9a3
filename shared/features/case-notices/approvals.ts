import { monthOf } from '@shared/kernel/calendar';
import { getGroup, getProgram } from '@shared/kernel/packs';
import { overlaps } from '@shared/kernel/period';
import type { RecordReader } from '@shared/kernel/records';
import { type Coverage, type CoverageEvent, coveragesOf, coversOfEvent } from '../cases';
import type { NoticeRules } from '../notice-rules';
import { isMapped, type Mapped, mapAction, mapForGroup, mapGeneral, type Unmapped } from './mapping';
import { type PlannedAction, type Row, rowOf } from './planned-action';
import { isOfKind, traitsOf } from './traits';

/** The notice group of approvals that took no application for Medicaid. */
const EX_PARTE = 'EXPARTE';

/** AN-9: the coverage that it is held beside, if it is of a group that may be. */
export const heldBeside = (coverage: Coverage, records: RecordReader): Coverage[] =>
  traitsOf(coverage).plusAction
    ? coveragesOf(records).filter(
        (each) =>
          each.personId === coverage.personId && !traitsOf(each).plusAction && overlaps(each, coverage),
      )
    : [];

/** AN-11: months are compared, and not days. */
function addsEarlierMonths({ coverage, formerBegin, facts }: Row): boolean {
  if (!formerBegin || !facts || getProgram(coverage.program).kind !== 'medicaid') return false;
  return [formerBegin, facts.applied].every((day) => monthOf(coverage.begin) < monthOf(day));
}

type Told = { main: Mapped | Unmapped; more: (Mapped | Unmapped)[] };

/** AN-10 */
function branchFor(row: Row, records: RecordReader, rules: NoticeRules): Told {
  const { coverage, facts, isNew } = row;
  const { label, scope } = getGroup(coverage.group);
  const map = (...codes: (string | false)[]): (Mapped | Unmapped)[] =>
    codes.flatMap((code) => (code ? mapForGroup(code, coverage, rules) : []));
  const isCashRefused = isNew && facts?.origin === 'cash-refused' && !isOfKind(coverage, 'spenddown');
  const approval = (code: string): Mapped | Unmapped => {
    const own = mapForGroup(code, coverage, rules);
    const isExParte = isNew && (isCashRefused || facts?.isExParte) && scope === 'full';
    if (!isMapped(own) || !isExParte || !isOfKind(coverage, 'ordinary', 'pregnancy')) return own;
    return mapAction(code, [EX_PARTE], label, rules);
  };
  if (isCashRefused)
    return { main: approval('A01'), more: [mapAction('A03', [EX_PARTE], label, rules), ...map('A07')] };
  const { plusAction } = traitsOf(coverage);
  if (plusAction && heldBeside(coverage, records).length > 0)
    return { main: mapForGroup(plusAction, coverage, rules), more: [] };
  if (isOfKind(coverage, 'ssi') && isNew && facts && facts.origin !== 'ssi-file')
    return {
      main: { why: 'The SSI notice is only for approvals that come from Social Security.' },
      more: [],
    };
  const isPresumptive = isOfKind(coverage, 'presumptive');
  const earlier = addsEarlierMonths(row) && map('A05').find(isMapped);
  const more = map(
    isOfKind(coverage, 'ssi') && isNew && facts?.hasUnpaidBills === true && 'A04',
    isPresumptive && !facts?.hasPregnancyApplication && 'I10',
    isOfKind(coverage, 'presumptive', 'emergency', 'pregnancy') && 'A06',
    isNew && Boolean(facts?.forwardedTo) && 'I11',
    !earlier && !isOfKind(coverage, 'medicare-savings', 'presumptive', 'emergency') && 'A07',
  );
  if (earlier) return { main: earlier, more };
  const isOpenStay = isNew && isOfKind(coverage, 'acute-care') && coverage.end === null;
  return { main: approval(isOpenStay ? 'A08' : 'A01'), more };
}

/** What an event's actions share. */
export function partsOf(
  event: CoverageEvent,
  records: RecordReader,
): Omit<PlannedAction, keyof Mapped | 'isMain' | 'rows'> & { row: Row } {
  const { coverage, meaning, decisions, formerBegin, toldOn } = event;
  const isNew = meaning === 'created';
  const decisive = decisions.findLast(({ adverse }) => adverse) ?? decisions.at(-1);
  const effective = (!isNew && decisive?.adverse?.effective) || coverage.begin;
  return {
    program: coverage.program,
    row: rowOf(coverage, records, { effective, isNew, formerBegin, toldOn }),
    decisions,
    covers: coversOfEvent(event),
    // Corrections of what nobody has heard of need no explaining.
    words: decisions.filter((each) => (isNew ? each.what === 'approval' || each.adverse : each === decisive)),
  };
}

/** The main action first. The others go on its notice, and are left out where they are not mapped. */
export function actionsFor(
  event: CoverageEvent,
  records: RecordReader,
  rules: NoticeRules,
): PlannedAction[] | Unmapped {
  const { coverage, meaning } = event;
  const { row, ...parts } = partsOf(event, records);
  const correction = (code: string): Mapped | Unmapped =>
    mapGeneral(code, coverage.program, [coverage], rules);
  const { main, more } =
    meaning === 'revoked' ? { main: correction('C07'), more: [] } : branchFor(row, records, rules);
  if (!isMapped(main)) return main;
  // AN-8
  const corrects = meaning === 'start-modified' && main.code !== 'A05' ? [correction('C06')] : [];
  const shared = { ...parts, rows: [row], noticeType: main.noticeType };
  const hasOwnWords = parts.words.some(({ headline }) => headline);
  return [
    { ...main, ...shared, isMain: true, paragraph: hasOwnWords ? null : main.paragraph },
    ...[...corrects, ...more]
      .filter(isMapped)
      .map((each) => ({ ...each, ...shared, isMain: false, words: [] })),
  ];
}
