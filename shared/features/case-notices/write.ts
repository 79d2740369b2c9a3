import type { Day } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import type { RecordReader } from '@shared/kernel/records';
import { refuse } from '@shared/kernel/refusal';
import { capitalized } from '@shared/kernel/text';
import type { Block, FormPart } from '@shared/letters/document';
import { LANGUAGES, type Language } from '@shared/letters/language';
import { blocksFrom, variablesIn } from '@shared/letters/template';
import { personName } from '../cases';
import type { PrintedAction } from '../letters';
import { noticeRulesOf } from '../notice-rules';
import { findParagraph } from '../wording';
import { combine, type Passage } from './combine';
import { ownBlocks, toneOf } from './own-words';
import type { PlannedNotice } from './plan';
import type { PlannedAction } from './planned-action';
import { isFlyer, statementsOn } from './statements';
import { isOfKind } from './traits';
import { findDayAfter, valuesFor, type Words, wordsIn } from './variables';

export type WrittenNotice = {
  /** AN-24: in print order. */
  actions: PrintedAction[];
  body: Block[];
  /** After the rights of appeal: flyers, and a form to return. */
  enclosures: Block[];
  /** AN-14: `none` for a notice that decides nothing, or that says itself that there is no appeal. */
  appeal: { deadline: Day } | 'usual' | 'none';
};

const REPAYMENT = 'A07';
const HEARING_FORM = 'S53';
const NO_APPEAL = 'S55';

type Entry = Pick<PlannedAction, 'code' | 'program' | 'paragraph' | 'rows'> &
  Partial<Pick<PlannedAction, 'isMain' | 'decisions' | 'words'>>;

/** AN-12: one for the notice, with the earliest start that comes before a card can. */
function repaymentOn({ actions, pack }: PlannedNotice, { today, standards }: Context): Entry[] {
  const asked = actions.filter(({ code }) => code === REPAYMENT);
  const cardBy = (asked.length > 0 && findDayAfter('cardWait', today, pack, standards)) || today;
  const startOf = ({ rows: [row] }: Entry): Day => row?.effective ?? today;
  return asked
    .filter((each) => startOf(each) <= cardBy)
    .sort((a, b) => startOf(a).localeCompare(startOf(b)))
    .slice(0, 1);
}

/** Presumptive coverage gives no hearing, but whatever else is on its notice does. */
const waivesAppeal = ({ actions }: PlannedNotice, entries: readonly Entry[]): boolean =>
  entries.some(({ code }) => code === NO_APPEAL) &&
  actions.every(
    ({ rows }) => rows.length > 0 && rows.every(({ coverage }) => isOfKind(coverage, 'presumptive')),
  );

/** AN-24: all that a notice dated today has, in print order. */
function entriesOf(
  notice: PlannedNotice,
  records: RecordReader,
  context: Context,
): (Entry & { description: string })[] {
  const { actions, statements } = notice;
  const { actionCodes } = noticeRulesOf(records);
  const entries = [
    ...actions.filter(({ code }) => code !== REPAYMENT),
    ...repaymentOn(notice, context),
    ...statementsOn(statements, records, context),
  ];
  const hasNoAppeal = waivesAppeal(notice, entries);
  return entries
    .filter(({ code }) => !(hasNoAppeal && code === HEARING_FORM))
    .map((entry) => ({
      description: '',
      sequence: 0,
      ...actionCodes.find(({ code }) => code === entry.code),
      ...entry,
    }))
    .sort((a, b) => a.sequence - b.sequence);
}

/** A decision's heading and the line after it are the letter's answer. */
function boxed(blocks: Block[], tone: 'plain' | 'caution'): Block[] {
  const [first, second] = blocks;
  if (first?.type !== 'heading') return blocks;
  const text = second?.type === 'paragraph' ? second.text : '';
  return [{ type: 'answer', tone, headline: capitalized(first.text), text }, ...blocks.slice(text ? 2 : 1)];
}

function fromLibrary(
  entry: Entry,
  key: string,
  language: Language,
  records: RecordReader,
  context: Context,
): Pick<PrintedAction, 'paragraph' | 'values'> & { blocks: Block[] } {
  const { template, version } =
    findParagraph(records, key, context.today, language) ??
    refuse({
      rule: 'AN-44',
      message: `The paragraph ${key} is not published in ${LANGUAGES[language]}. Ask headquarters for it.`,
    });
  const say = wordsIn('case-notice', language, records, context.today);
  const { values, absent } = valuesFor(variablesIn(template), entry, say, records, context);
  const lines = template
    .split('\n')
    .filter((line) => !variablesIn(line).some((name) => absent.includes(name)));
  return { paragraph: { key, version }, values, blocks: blocksFrom(lines.join('\n'), values, key) };
}

function hearingForm(blocks: readonly Block[], say: Words): Block {
  const [first] = blocks;
  const parts = blocks
    .slice(first?.type === 'heading' ? 1 : 0)
    .flatMap((block): FormPart[] =>
      block.type === 'paragraph' || block.type === 'list' || block.type === 'heading' ? [block] : [],
    );
  return {
    type: 'form',
    heading: first?.type === 'heading' ? first.text : say('form.heading'),
    parts: [
      ...parts,
      { type: 'lines', label: say('form.why'), count: 5 },
      { type: 'boxes', items: [say('form.interpreter'), say('form.urgent')] },
      { type: 'signature', labels: [say('form.signature'), say('form.phone'), say('form.date')] },
    ],
  };
}

function appealOf(
  notice: PlannedNotice,
  entries: readonly Entry[],
  { today, standards }: Context,
): WrittenNotice['appeal'] {
  const { decisions, pack } = notice;
  const onlyAsks = decisions.length > 0 && decisions.every(({ what }) => what === 'request');
  if (onlyAsks || waivesAppeal(notice, entries)) return 'none';
  const deadline = findDayAfter('hearingBy', today, pack, standards);
  return deadline ? { deadline } : 'usual';
}

/** What a notice dated today says. It is refused if a value is missing. */
export function writeNotice(
  notice: PlannedNotice,
  language: Language,
  records: RecordReader,
  context: Context,
): WrittenNotice {
  const { today } = context;
  const entries = entriesOf(notice, records, context);
  const actions: PrintedAction[] = [];
  const [body, flyers, forms]: [Passage[], Passage[], Block[]] = [[], [], []];
  for (const entry of entries) {
    const { code, description, paragraph: key, rows, isMain, decisions = [], words = [] } = entry;
    const {
      blocks = [],
      paragraph = null,
      values = {},
    } = key ? fromLibrary(entry, key, language, records, context) : {};
    const named =
      code === REPAYMENT ? [] : rows.map(({ coverage }) => personName(records, coverage.personId));
    actions.push({ code, description, paragraph, persons: [...new Set(named)], values });
    const own = words.map((each) => ({
      blocks: ownBlocks(each, language, records, today),
      once: each.what === 'approval' ? each.id : null,
      hasHeadline: each.headline !== null,
    }));
    const answers = own.filter(({ hasHeadline }) => hasHeadline);
    const isAnswer = isMain && (answers.length === 0 || code === 'C03');
    const passage = {
      blocks: isAnswer ? boxed(blocks, toneOf(decisions)) : blocks,
      notes: own.filter(({ hasHeadline }) => !hasHeadline),
    };
    if (code === HEARING_FORM)
      forms.push(hearingForm(blocks, wordsIn('case-notice', language, records, today)));
    else if (isFlyer(code) && !entry.decisions) flyers.push(passage);
    else body.push(...(isAnswer ? [passage, ...answers] : [...answers, passage]));
  }
  return {
    actions,
    body: combine(body),
    enclosures: [...combine(flyers), ...forms],
    appeal: appealOf(notice, entries, context),
  };
}

/** AN-25: whether every paragraph of the notice has been put into the language. */
export const canBeWrittenIn = (
  notice: PlannedNotice,
  language: Language,
  records: RecordReader,
  context: Context,
): boolean =>
  entriesOf(notice, records, context).every(
    ({ paragraph }) => !paragraph || findParagraph(records, paragraph, context.today, language),
  );
