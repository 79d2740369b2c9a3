import { NAME_LIMIT } from '@shared/kernel/address';
import { Day, dayInWords } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { getProgram, ProgramId } from '@shared/kernel/packs';
import { Id, named } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { optionalText, plural } from '@shared/kernel/text';
import { z } from 'zod';
import { coveragesOf, defineCaseCommand, offeredProgram, openedCase, personKind } from '../cases';
import { defineMemberCommand, getMember } from '../members';
import {
  AboutApplication,
  type Application,
  applicationKind,
  checkNotAhead,
  undecidedApplication,
} from './application';
import { headOf } from './approval';
import { putChecklist } from './checklist';
import { findFoodProgram } from './denial';
import { asOnFile, clocksOf, noteApplied, putApplication, putNote, registerApplication } from './register';
import { checkSender, hasPartners, PARTNER_SOURCES } from './senders';
import { dropUntold, formInBrackets } from './words';

const Terms = z.strictObject({
  /** Null is the head alone, who is no person yet where the application opens the case. */
  personIds: z.array(Id).min(1, 'Choose who applies.').max(30).nullable().default(null),
  /** Null keeps it as a draft. */
  applied: Day.nullable().default(null),
  signerIds: z.array(Id).max(30).nullable().default(null),
  otherSigner: optionalText(NAME_LIMIT),
  isOnStandInForm: z.boolean().default(false),
  hasSignedRights: z.boolean().default(false),
  restsOnDisability: z.boolean().default(false),
  retroactiveMonths: z.int('Enter a number of months.').min(0).default(0),
  partnerId: Id.nullable().default(null),
  hasPregnancyApplication: z.boolean().nullable().default(null),
});
type Terms = z.infer<typeof Terms>;
type Kept = Pick<Application, Exclude<keyof Terms, 'hasSignedRights'>>;
type Origin = Pick<Application, 'program' | 'source'> & { partnerId?: string | null };

/** CW-14 */
function checkMonths(
  { retroactiveMonths, applied }: Terms,
  { program, source }: Origin,
  context: Context,
): void {
  if (retroactiveMonths === 0) return;
  const at = { rule: 'CW-14', field: 'retroactiveMonths' };
  const { kind, label } = getProgram(program);
  refuseIf(kind !== 'medicaid', { ...at, message: `${label} does not cover earlier months.` });
  refuseIf(source === 'lump-sum', {
    ...at,
    rule: 'CW-5',
    message: 'After a lump sum, eligibility starts no earlier than the request.',
  });
  const most = context.standards.value('retroactive_months', applied ?? context.today);
  refuseIf(retroactiveMonths > most, {
    ...at,
    message: `Coverage reaches back ${plural(most, 'month')} at most.`,
  });
}

/** CW-5, CW-6. The name and the address are those on file. */
function checked(terms: Terms, origin: Origin, draft: Draft, context: Context): Kept {
  const { hasSignedRights, ...kept } = terms;
  const { applied, otherSigner, isOnStandInForm } = terms;
  const isOnForm = origin.source === 'in-person';
  const personIds = [...new Set(terms.personIds ?? [headOf(draft)])];
  const signerIds = [...new Set(terms.signerIds ?? (otherSigner ? [] : [headOf(draft)]))];
  for (const id of [...personIds, ...signerIds]) named(draft, personKind, id);
  checkNotAhead(applied, context.today, 'applied');
  refuseIf(applied !== null && applied < getMember(draft).birthDate, {
    rule: INPUT_RULE,
    field: 'applied',
    message: 'This cannot come before the birth date.',
  });
  refuseIf(!isOnForm && !applied, {
    rule: INPUT_RULE,
    field: 'applied',
    message: 'Enter the day of the request.',
  });
  const isSigned = isOnForm && applied !== null;
  refuseIf(isSigned && signerIds.length === 0 && !otherSigner, {
    rule: 'CW-5',
    field: 'signerIds',
    message: 'An application is complete once it is signed. Say who signed.',
  });
  refuseIf(isSigned && isOnStandInForm && !hasSignedRights, {
    rule: 'CW-6',
    field: 'hasSignedRights',
    message: 'The rights form must still be signed.',
  });
  checkMonths(terms, origin, context);
  checkSender({ ...origin, ...terms, personIds }, origin.partnerId ?? null, draft, context);
  const unsigned = { signerIds: [], otherSigner: '', isOnStandInForm: false };
  return { ...kept, personIds, ...(isSigned ? { signerIds } : unsigned) };
}

/** CW-6 */
function noteStandIn({ id, program }: Application, draft: Draft, context: Context): void {
  const [page, rights] = (['stand-in-application', 'rights'] as const).map((each) =>
    formInBrackets(each, program, context),
  );
  const text = `The application could not be printed. The signature page${page} and the rights form${rights} were signed, so no return visit may be asked.`;
  putNote(text, id, draft, context);
}

export const takeApplication = defineMemberCommand({
  name: 'applications.take',
  title: 'Application taken',
  permission: 'cases.write',
  input: Terms.extend({
    memberId: Id,
    program: ProgramId,
    source: z
      .enum(['in-person', 'reopening', 'lump-sum', ...PARTNER_SOURCES], 'Choose one.')
      .default('in-person'),
    /** What the head showed there and then, if anything. */
    identityProof: optionalText(120).nullable(),
  }),
  decide({ memberId: _, program, source, identityProof, ...terms }, draft, context) {
    const { label } = offeredProgram(program, draft, context);
    refuseIf(!hasPartners(program) && PARTNER_SOURCES.some((each) => each === source), {
      rule: INPUT_RULE,
      field: 'source',
      message: `${label} takes no application in this way.`,
    });
    openedCase(draft, context);
    const former = coveragesOf(draft).filter((each) => each.program === program);
    refuseIf(source === 'reopening' && former.every(({ end }) => end === null), {
      rule: 'CW-16',
      field: 'source',
      message: `No coverage under ${label} has ended in this case, so there is nothing to reopen.`,
    });
    const kept = checked(terms, { program, source }, draft, context);
    if (kept.personIds.every((id) => former.some(({ personId, end }) => personId === id && end === null)))
      draft.warn({ rule: 'CW-16', message: `Everyone who applies has ${label} already.` });
    const application = putApplication({ ...kept, program, source }, draft, context);
    if (kept.isOnStandInForm) noteStandIn(application, draft, context);
    if (identityProof) {
      const item = {
        item: 'identity',
        personId: headOf(draft),
        status: 'received',
        proof: identityProof,
      } as const;
      putChecklist({ ownerId: application.id, program, items: [item] }, draft, context);
    }
    return application;
  },
});

/** Signs a draft, or corrects what was entered. CW-2: the clocks follow the date. */
export const updateApplication = defineCaseCommand({
  name: 'applications.update',
  title: 'Application signed or corrected',
  permission: 'cases.write',
  input: AboutApplication.extend(Terms.shape),
  decide({ memberId: _, applicationId, ...terms }, draft, context) {
    const was = undecidedApplication(draft, applicationId);
    refuseIf(was.applied !== null && terms.applied === null, {
      rule: 'CW-5',
      field: 'applied',
      message: 'A signed application keeps a date.',
    });
    const now = { ...was, ...checked(terms, was, draft, context) };
    const { applied } = now;
    if (!applied || (applied === was.applied && now.restsOnDisability === was.restsOnDisability))
      return draft.put(applicationKind, now);
    refuseIf(
      was.reviews.some(({ day }) => day < applied),
      {
        rule: INPUT_RULE,
        field: 'applied',
        message: 'The application was reviewed before this day.',
      },
    );
    const application = draft.put<Application>(applicationKind, {
      ...now,
      ...clocksOf(now, context.standards),
      ...(!was.applied && asOnFile(draft)),
      status: 'pending',
    });
    if (!was.applied) {
      noteApplied({ ...application, applied }, draft, context);
      if (application.isOnStandInForm) noteStandIn(application, draft, context);
      return application;
    }
    const [limit] = application.limits;
    if (limit?.due !== was.limits[0]?.due) dropUntold(was.id, ['delay'], draft);
    const what =
      applied === was.applied
        ? `The application ${now.restsOnDisability ? 'now rests' : 'no longer rests'} on disability.`
        : `Application date corrected from ${dayInWords(was.applied)} to ${dayInWords(applied)}.`;
    putNote(what + (limit ? ` A decision is due by ${dayInWords(limit.due)}.` : ''), was.id, draft, context);
    return application;
  },
});

/** CW-10: one that ended without coverage. An approval that found nobody eligible was settled by a diversion payment. */
export const servesForFood = ({ status, results }: Application): boolean =>
  status === 'denied' || status === 'withdrawn' || (status === 'approved' && results.length === 0);

export const applyForFood = defineCaseCommand({
  name: 'applications.applyForFood',
  title: 'Application carried over to SNAP',
  permission: 'cases.write',
  input: AboutApplication,
  decide({ applicationId }, draft, context) {
    const from = named(draft, applicationKind, applicationId);
    const { id: sourceId, applied, personIds, signerIds, otherSigner, interview } = from;
    const food = servesForFood(from) ? findFoodProgram(from, draft) : undefined;
    if (!food || !applied)
      refuse({
        rule: 'CW-10',
        message: 'This application does not serve for SNAP, or SNAP has been seen to.',
      });
    const kept = { sourceId, applied, personIds, signerIds, otherSigner, interview };
    return registerApplication({ ...kept, program: food.id, source: 'other-application' }, draft, context);
  },
});
