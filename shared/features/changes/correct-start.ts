import { addDays, Day, dayInWords, firstDayOf, monthOf } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { Draft } from '@shared/kernel/draft';
import { getGroup } from '@shared/kernel/packs';
import { overlaps, periodInWords } from '@shared/kernel/period';
import { INPUT_RULE, refuse, refuseIf } from '@shared/kernel/refusal';
import { applicationKind, monthsInReach } from '../applications';
import {
  type Coverage,
  coveragesOf,
  defineCaseCommand,
  personKind,
  putAction,
  putCoverage,
  untoldEvents,
} from '../cases';
import { putComment } from '../members';
import {
  Correcting,
  isPromised,
  toCorrect,
  warnOfNotice,
  warnOfPastDays,
  withdrawTodays,
} from './correctable';
import { coverageLabel } from './in-force';
import { basisOf } from './pack-rules';

function checkStart(was: Coverage, begin: Day, draft: Draft, { standards }: Context): void {
  const at = { rule: 'CW-13', field: 'begin' };
  const { name, birthDate } = draft.get(personKind, was.personId);
  refuseIf(begin === was.begin, { ...at, rule: INPUT_RULE, message: 'It starts on this day already.' });
  refuseIf(begin < birthDate, { ...at, message: `${name} was born on ${dayInWords(birthDate)}.` });
  refuseIf(begin > (was.end ?? begin), { ...at, message: `This coverage runs ${periodInWords(was)}.` });
  refuseIf(getGroup(was.group).isPresumptive && monthOf(begin) !== monthOf(was.begin), {
    ...at,
    rule: 'AN-17',
    message:
      'The end of presumptive eligibility follows from its first month, so the start stays in that month.',
  });
  const twin = coveragesOf(draft).find(
    ({ id, personId, group, ...days }) =>
      id !== was.id &&
      personId === was.personId &&
      group === was.group &&
      begin < was.begin &&
      overlaps(days, { begin, end: addDays(was.begin, -1) }),
  );
  if (twin) refuse({ ...at, message: `${name} is in this group already, ${periodInWords(twin)}.` });
  const application = draft.find(applicationKind, was.sourceId ?? '');
  if (!application?.applied) return;
  const { applied } = application;
  const [first = monthOf(applied)] = monthsInReach({ ...application, applied }, standards);
  if (begin < firstDayOf(first))
    draft.warn({
      ...at,
      rule: 'CW-14',
      message: `The application reaches back only to ${dayInWords(firstDayOf(first))}.`,
    });
}

export const correctStart = defineCaseCommand({
  name: 'changes.correctStart',
  title: "Coverage's start date corrected",
  permission: 'cases.write',
  input: Correcting.extend({ begin: Day }),
  decide({ coverageId, begin, comment }, draft, context) {
    const was = toCorrect(coverageId, draft);
    const { program } = was;
    checkStart(was, begin, draft, context);
    // AN-4: an earlier start that nobody has heard of promises nothing.
    const known =
      untoldEvents(draft).find((each) => each.coverage.id === coverageId)?.formerBegin ?? was.begin;
    if (begin > known) {
      withdrawTodays(was, draft, context);
      refuseIf(isPromised(was, draft), {
        rule: 'CW-37',
        field: 'begin',
        message: `The household was told of coverage from ${dayInWords(known)}, and keeps those days. If that notice has not been mailed, withdraw it first.`,
      });
      warnOfPastDays(was, draft, context.today);
    }
    warnOfNotice(was, draft);
    const coverage = putCoverage({ ...was, begin }, draft, context);
    const about = `${coverageLabel(was, draft)} starts on ${dayInWords(begin)}, not ${dayInWords(was.begin)}.`;
    putAction(
      {
        program,
        what: 'correction',
        about,
        sourceId: was.sourceId,
        coverageIds: [coverageId],
        catalogue: 'changes',
        formerBegin: was.begin,
        headline: null,
        sentences: [],
        basis: basisOf(program, context.today),
      },
      draft,
      context,
    );
    putComment(`${about} ${comment}`, draft, context, { linkedId: coverageId });
    return coverage;
  },
});
