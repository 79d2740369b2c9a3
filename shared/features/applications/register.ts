import { type Day, dayInWords } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import { startClock } from '@shared/kernel/deadlines';
import type { Draft } from '@shared/kernel/draft';
import { getProgram } from '@shared/kernel/packs';
import { named, type RecordReader } from '@shared/kernel/records';
import { refuseIf } from '@shared/kernel/refusal';
import type { Standards } from '@shared/kernel/standards';
import type { z } from 'zod';
import { openedCase, personKind, personsOf } from '../cases';
import { fullName, getMember, putComment } from '../members';
import {
  APPLICATION_SOURCES,
  Application,
  type ApplicationSource,
  applicationKind,
  applicationsOf,
  type DatedApplication,
  isPresumptive,
  isUndecided,
} from './application';

/** CW-24 */
export function putNote(
  text: string,
  linkedId: string,
  draft: Draft,
  context: Context,
  occurred: Day = context.today,
): void {
  putComment(text, draft, context, {
    linkedId,
    isAutomatic: true,
    ...(occurred !== context.today && { occurred }),
  });
}

type Timed = Pick<Application, 'program' | 'applied' | 'restsOnDisability' | 'reviews' | 'limits'>;

/**
 * CW-2: the clocks that run from the application date. The federal limit is longer for a claim of disability. Any
 * limit that is not the program's came with the source, and replaces those that had run out before it began.
 */
export function clocksOf(
  { program, applied, restsOnDisability, reviews, limits }: Timed,
  standards: Standards,
): Pick<Application, 'limits' | 'nextReview'> {
  if (!applied) return { limits: [], nextReview: null };
  const { decide, review } = getProgram(program);
  const given = limits.filter(({ rule }) => rule !== 'fed_decide_disability' && !decide.includes(rule));
  const own = decide
    .map((rule) => (rule === 'fed_decide' && restsOnDisability ? 'fed_decide_disability' : rule))
    .map((rule) => startClock(rule, applied, standards))
    .filter(({ due }) => given.every(({ trigger }) => trigger <= due));
  return {
    limits: [...own, ...given].sort((a, b) => a.due.localeCompare(b.due)),
    nextReview: review && startClock(review, reviews.at(-1)?.day ?? applied, standards),
  };
}

export function asOnFile(records: RecordReader): Pick<Application, 'name' | 'address'> {
  const member = getMember(records);
  return { name: fullName(member), address: member.caseAddress ?? member.address };
}

/** A presumptive application runs beside the regular one. */
export const findUndecided = (
  program: string,
  records: RecordReader,
  source: ApplicationSource = 'in-person',
): Application | undefined =>
  applicationsOf(records).find(
    (each) =>
      each.program === program && isUndecided(each) && isPresumptive(each) === isPresumptive({ source }),
  );

type Given = z.input<typeof Application>;

type NewApplication = Pick<Given, 'program' | 'source' | 'applied'> &
  Partial<Omit<Given, 'id' | 'status' | 'name' | 'address' | 'entered'>>;

export function noteApplied(application: DatedApplication, draft: Draft, context: Context): void {
  const { id, program, source, applied, limits } = application;
  const due = limits[0] ? ` A decision is due by ${dayInWords(limits[0].due)}.` : '';
  const from = source === 'in-person' ? '' : ` Source: ${APPLICATION_SOURCES[source]}.`;
  const text = `Applied for ${getProgram(program).label} on ${dayInWords(applied)}.${from}${due}`;
  putNote(text, id, draft, context, applied);
}

/**
 * Opens the case if need be. Without `personIds`, the head applies alone, and without `applied` it is a draft.
 * `limits` are the source's own limits on the decision.
 */
export function putApplication(given: NewApplication, draft: Draft, context: Context): Application {
  const { newId, today, standards } = context;
  const { program, applied, restsOnDisability = false, limits = [] } = given;
  openedCase(draft, context);
  refuseIf(findUndecided(program, draft, given.source) !== undefined, {
    rule: 'CW-5',
    field: 'program',
    message: `An application for ${getProgram(program).label} is under way already. Decide or withdraw it first.`,
  });
  const personIds =
    given.personIds ?? personsOf(draft).flatMap((each) => (each.relationship === 'self' ? each.id : []));
  for (const id of personIds) named(draft, personKind, id);
  const application = draft.put(
    applicationKind,
    Application.parse({
      ...given,
      id: newId(),
      status: applied ? 'pending' : 'draft',
      ...asOnFile(draft),
      entered: today,
      workerId: context.worker.id,
      personIds,
      ...clocksOf({ program, applied, restsOnDisability, limits, reviews: [] }, standards),
    }),
  );
  if (applied) noteApplied({ ...application, applied }, draft, context);
  return application;
}

/** For an application that needs no form, such as one from Social Security's lists. It is pending at once. */
export const registerApplication = (
  given: NewApplication & { applied: Day },
  draft: Draft,
  context: Context,
): DatedApplication => ({ ...putApplication(given, draft, context), applied: given.applied });
