import { Day, dayInWords } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { getProgram } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { optionalText } from '@shared/kernel/text';
import { actionsOf, defineCaseCommand, putAction } from '../cases';
import {
  AboutApplication,
  type Application,
  applicationKind,
  checkNotAhead,
  type DatedApplication,
  DELAY_REASONS,
  DelayReason,
  pendingApplication,
} from './application';
import { clocksOf, putNote } from './register';
import { missingProofs } from './verification';
import { askingFor, CATALOGUE, dropUntold, formInBrackets, type Words } from './words';

const hasDelayNotice = (applicationId: string, records: RecordReader): boolean =>
  actionsOf(records).some(({ sourceId, what }) => sourceId === applicationId && what === 'delay');

/** CW-12: the day from which a delay notice is owed, unless one has been queued. */
export const findDelayNoticeDay = (
  { id, status, limits }: Application,
  records: RecordReader,
): Day | undefined => (status === 'pending' && !hasDelayNotice(id, records) ? limits[0]?.due : undefined);

function awaitedFromOthers({ medicalReview: review }: Application): Words[] {
  if (!review || review.decided) return [];
  if ((review.requested && !review.received) || (review.moreRequested && !review.moreReceived))
    return [{ key: 'item.reports' }];
  return review.referred ? [{ key: 'item.decision' }] : [];
}

function putDelayNotice(application: DatedApplication, due: Day, draft: Draft, context: Context): void {
  const { id, program, applied, reviews } = application;
  const items = [
    ...missingProofs(id, draft).map((each) => askingFor(each, draft)),
    ...awaitedFromOthers(application),
  ];
  const blanks = { applied: { day: applied }, due: { day: due } };
  putAction(
    {
      program,
      what: 'delay',
      about: `The decision on ${getProgram(program).label} is delayed.`,
      sourceId: id,
      catalogue: CATALOGUE,
      headline: { key: 'delay' },
      sentences: [
        { key: items.length > 0 ? 'delay.missing' : 'delay.nothing', blanks },
        ...reviews.slice(-1).map(({ reason }): Words => ({ key: `delay.${reason}` })),
        { key: 'delay.open' },
      ],
      items,
    },
    draft,
    context,
  );
  putNote(`Delay notice${formInBrackets('delay-notice', program, context)} queued.`, id, draft, context);
}

/** CW-12: it goes out whether or not the delay is excused. */
export const queueDelayNotice = defineCaseCommand({
  name: 'applications.queueDelayNotice',
  title: 'Delay notice queued',
  permission: 'cases.write',
  input: AboutApplication,
  isDoneIn: ({ applicationId }, records) =>
    hasDelayNotice(applicationId, records) ||
    records.find(applicationKind, applicationId)?.status !== 'pending',
  decide({ applicationId }, draft, context) {
    const application = pendingApplication(draft, applicationId);
    const due =
      findDelayNoticeDay(application, draft) ??
      refuse({ rule: 'CW-12', message: 'This application is owed no delay notice.' });
    refuseIf(context.today < due, {
      rule: 'CW-12',
      message: `The time to decide runs until ${dayInWords(due)}.`,
    });
    putDelayNotice(application, due, draft, context);
  },
});

/** CW-11. Once the limit has run out it also queues the delay notice, or gives one that is waiting its reason. */
export const reviewApplication = defineCaseCommand({
  name: 'applications.review',
  title: 'Pending application reviewed',
  permission: 'cases.write',
  input: AboutApplication.extend({ day: Day, reason: DelayReason, comment: optionalText(500) }),
  decide({ applicationId, day, reason, comment }, draft, context) {
    const was = pendingApplication(draft, applicationId);
    const since = was.reviews.at(-1)?.day ?? was.applied;
    checkNotAhead(day, context.today, 'day');
    refuseIf(day < since, {
      rule: INPUT_RULE,
      field: 'day',
      message: `This cannot come before ${dayInWords(since)}.`,
    });
    refuseIf(reason === 'third-party' && !comment, {
      rule: INPUT_RULE,
      field: 'comment',
      message: 'Say who has yet to send what.',
    });
    const reviewed = { ...was, reviews: [...was.reviews, { day, reason }] };
    const application = { ...reviewed, nextReview: clocksOf(reviewed, context.standards).nextReview };
    draft.put(applicationKind, application);
    const text = `Pending application reviewed: ${DELAY_REASONS[reason].toLowerCase()}. ${comment}`;
    putNote(text, applicationId, draft, context, day);
    dropUntold(applicationId, ['delay'], draft);
    const due = findDelayNoticeDay(application, draft);
    if (due && due <= context.today) putDelayNotice(application, due, draft, context);
    return application;
  },
});
