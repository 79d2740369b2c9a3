import { addDays, type Day, dayInWords, earliest } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import { formatMoney } from '@shared/kernel/money';
import { officeKind } from '@shared/kernel/office';
import { getProgram, type PackId } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import { refuse } from '@shared/kernel/refusal';
import { capitalized } from '@shared/kernel/text';
import type { Block } from '@shared/letters/document';
import type { Phrasing } from '@shared/letters/language';
import type { Say } from '@shared/letters/wording';
import { type Composed, defineLetterType, type Letter } from '../letters';
import { getMember } from '../members';
import { composeNotice, noticeWords } from '../notices';
import type { CaseAction, Filling } from './action';
import { postponeAction } from './adverse';
import { coverOf, newsOf, noticeGrounds } from './told';

const CATALOGUE = 'case-notice';
const NAMES = { form: 'Case Notice', title: 'Notice about your benefits' };

type Words = Say<string> & Phrasing;

function filled(filling: Filling, say: Words): string {
  if (typeof filling === 'string') return filling;
  if ('day' in filling) return say.day(filling.day);
  if ('month' in filling) return say.month(filling.month);
  if ('money' in filling) return formatMoney(filling.money);
  if ('period' in filling) return say.period(filling.period);
  return 'list' in filling ? say.list(filling.list) : say(filling.word);
}

function blocksOf(action: CaseAction, records: RecordReader, today: Day): Block[] {
  const [say, own] = [
    noticeWords(records, action.catalogue, today),
    noticeWords(records, CATALOGUE, today),
  ] as [Words, Words];
  const { adverse, what } = action;
  const usual = {
    program: own(`program.${action.program}`),
    ...(adverse && {
      effective: say.day(adverse.effective),
      lastDay: say.day(addDays(adverse.effective, -1)),
    }),
  };
  const write = ({ key, blanks }: CaseAction['headline']): string =>
    say(key, {
      ...usual,
      ...Object.fromEntries(Object.entries(blanks).map(([name, each]) => [name, filled(each, say)])),
    });
  const [text = '', ...more] = action.sentences.map(write);
  // A program's name can begin with a small letter.
  const headline = capitalized(write(action.headline));
  const isBad = adverse !== null || what === 'denial' || what === 'closure';
  return [
    { type: 'answer', tone: isBad ? 'caution' : 'plain', headline, text },
    ...(action.items.length > 0
      ? [{ type: 'list', ordered: false, items: action.items.map(write) } satisfies Block]
      : []),
    ...more.map((each): Block => ({ type: 'paragraph', text: each })),
  ];
}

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
  actions: CaseAction[],
  toCorrect: Letter[],
  pack: PackId,
  records: RecordReader,
  context: Context,
): Composed {
  const { today } = context;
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
      covers: actions.map(coverOf),
      pack,
      body: [...actions.flatMap((action) => blocksOf(action, records, today)), ...setAside],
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
    const packOf = ({ program }: { program: string }): PackId => getProgram(program).pack;
    const packs = [...new Set(actions.map(packOf))];
    if (packs.length === 0)
      packs.push(packOf({ program: records.get(officeKind, context.officeId).programs[0] ?? '' }));
    return packs.map((pack, place) =>
      compose(
        actions.filter((action) => packOf(action) === pack),
        place === 0 ? toCorrect : [],
        pack,
        records,
        context,
      ),
    );
  },
});
