import { addDays, type Day } from '@shared/kernel/calendar';
import type { Draft } from '@shared/kernel/draft';
import { getProgram, type Program } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import {
  actionKind,
  type Coverage,
  type NewAction,
  personName,
  type Sentence,
  untoldActions,
} from '../cases';
import { CLOSURE_REASONS, type ClosureReason, findClosureOf } from './closure';
import { coveragesFrom } from './in-force';
import { keptBeside } from './other-groups';
import type { Waiver } from './pack-rules';

type Said = Sentence<'changes'>;

type Closed = {
  program: string;
  closing: Coverage[];
  /** The first day without coverage. */
  effective: Day;
  reason: ClosureReason;
  details: string;
  waiver: Waiver | null;
  wasTested: boolean;
  isEnoughForSnap: boolean;
};

/** CW-42: programs close separately, and the notice says which go on. */
function otherPrograms(
  { program, closing, effective, isEnoughForSnap }: Closed,
  records: RecordReader,
): Said[] {
  const kinds = coveragesFrom(records, effective)
    .filter((each) => each.program !== program && !findClosureOf(each, records))
    .filter((each) => closing.some(({ personId }) => personId === each.personId))
    .map((each) => getProgram(each.program).kind);
  return (['medicaid', 'food', 'cash'] as const)
    .filter((kind) => kinds.includes(kind) && kind !== getProgram(program).kind)
    .map((kind) => ({ key: kind === 'food' && !isEnoughForSnap ? 'goesOn.foodUnsure' : `goesOn.${kind}` }));
}

/** CW-38. `more` follows the reason. */
export function closureWords(
  closed: Closed,
  more: Said[],
  records: RecordReader,
): Pick<NewAction<'changes'>, 'catalogue' | 'headline' | 'sentences'> {
  const { closing, effective, reason, details, waiver, wasTested } = closed;
  const naming = (key: 'ends' | 'kept', coverages: Coverage[]): Said[] =>
    coverages.map(({ personId, group }) => ({
      key,
      blanks: { name: personName(records, personId), group: { group } },
    }));
  const kept = keptBeside(closing, records, effective);
  const isPart = closing.every((each) => kept.some(({ personId }) => personId === each.personId));
  const names = { list: [...new Set(closing.map(({ personId }) => personName(records, personId)))] };
  // After a death or a move, the other programs are about to close too.
  const isLeaving = CLOSURE_REASONS[reason].endsAll && reason !== 'request';
  const sentences: (Said | false)[] = [
    { key: `reason.${reason}` },
    details !== '' && { key: 'details', blanks: { details } },
    ...more,
    ...(kept.length > 0 ? [...naming('ends', closing), ...naming('kept', kept)] : []),
    wasTested && { key: 'tested' },
    waiver !== null && { key: 'waived' },
    ...(isLeaving ? [] : otherPrograms(closed, records)),
  ];
  return {
    catalogue: 'changes',
    // With a wait, the notice itself gives the last day, which a postponement can move.
    headline: {
      key: isPart ? 'closed.part' : 'closed',
      blanks: { names, ...(waiver && { lastDay: { day: addDays(effective, -1) } }) },
    },
    sentences: sentences.filter((each) => each !== false),
  };
}

/** One letter must not say both that a program goes on and that it ends. */
export function unsayGoesOn({ kind }: Program, draft: Draft): void {
  for (const action of untoldActions(draft))
    draft.put(actionKind, {
      ...action,
      sentences: action.sentences.filter(({ key }) => !key.startsWith(`goesOn.${kind}`)),
    });
}
