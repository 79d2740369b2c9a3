import { type Day, dayInWords, earliest } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import { officeKind } from '@shared/kernel/office';
import { getProgram } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import { refuse } from '@shared/kernel/refusal';
import type { Block } from '@shared/letters/document';
import { type CaseAction, newsOf, noticeGrounds, postponeAction } from '../cases';
import { type Composed, defineLetterType, type Letter } from '../letters';
import { formatFor, getMember } from '../members';
import { composeNotice, noticeWords } from '../notices';
import { type PlannedNotice, planNotices } from './plan';
import { writeNotice } from './write';

const CATALOGUE = 'case-notice';
const NAMES = { form: 'Case Notice', title: 'Notice about your benefits' };

const aboutOf = (actions: CaseAction[], toCorrect: Letter[]): string =>
  [...toCorrect.map(({ number }) => `Corrects letter ${number}.`), ...actions.map(({ about }) => about)].join(
    ' ',
  );

function checkInTime(actions: CaseAction[], records: RecordReader, today: Day): void {
  for (const { id: actionId, adverse } of actions) {
    if (!adverse || today <= adverse.mailBy) continue;
    refuse({
      rule: 'CW-37',
      message: `A notice mailed today is too late for ${dayInWords(adverse.effective)}. The action must move.`,
      offer: {
        label: 'Move it',
        command: postponeAction.name,
        input: { memberId: getMember(records).id, actionId },
      },
    });
  }
}

function compose(
  notice: PlannedNotice,
  toCorrect: Letter[],
  records: RecordReader,
  context: Context,
): Composed {
  const { today } = context;
  const { decisions: actions, pack, covers } = notice;
  const { body } = writeNotice(notice, formatFor(getMember(records)).language, records, context);
  const say = noticeWords(records, CATALOGUE, today);
  const [first, ...others] = actions.flatMap(({ adverse }) => adverse?.effective ?? []);
  const rules = [...new Set(actions.flatMap(({ basis }) => basis || []))];
  const days = say.list([...new Set(toCorrect.map(({ date }) => say.day(date)))]);
  const setAside: Block[] = days
    ? [{ type: 'paragraph', lead: say('setAside.lead'), text: say('setAside', { days }) }]
    : [];
  return composeNotice(
    {
      catalogue: CATALOGUE,
      form: NAMES.form,
      title: 'title',
      about: aboutOf(actions, toCorrect),
      providerId: null,
      covers,
      pack,
      body: [...body, ...setAside],
      advice: [say('know.report')],
      working: rules.length > 0 ? [{ type: 'note', text: say('law', { rules: rules.join('; ') }) }] : [],
      continuation: first
        ? { effective: earliest(first, ...others), lead: 'continue.lead', text: 'continue' }
        : null,
    },
    records,
    context,
  );
}

/** CW-38: one letter tells of every action that is untold, or one for each state, whose appeals differ. */
export const caseNotice = defineLetterType({
  ...noticeGrounds,
  hasDeadlines: true,
  due(records) {
    const { actions, toCorrect } = newsOf(records);
    if (actions.length + toCorrect.length === 0) return [];
    const [mailBy = null] = actions.flatMap(({ adverse }) => adverse?.mailBy ?? []).sort();
    return [
      { ...NAMES, key: noticeGrounds.name, about: aboutOf(actions, toCorrect), providerId: null, mailBy },
    ];
  },
  compose(_, records, context) {
    const { actions, toCorrect } = newsOf(records);
    checkInTime(actions, records, context.today);
    const { notices } = planNotices(actions, records);
    if (notices.length === 0) {
      const { pack } = getProgram(records.get(officeKind, context.officeId).programs[0] ?? '');
      notices.push({ ...NAMES, key: pack, pack, noticeType: 'CASE', about: '', decisions: [], covers: [] });
    }
    return notices.map((notice, place) => compose(notice, place === 0 ? toCorrect : [], records, context));
  },
});
