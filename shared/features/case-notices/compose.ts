import { earliest } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import { officeKind } from '@shared/kernel/office';
import type { RecordReader } from '@shared/kernel/records';
import { refuse } from '@shared/kernel/refusal';
import type { Block } from '@shared/letters/document';
import type { Language } from '@shared/letters/language';
import { textsOfBlock } from '@shared/letters/printed-text';
import { type CaseAction, personName, personsOf } from '../cases';
import { type Composed, type DueLetter, type Makeup, shortReference } from '../letters';
import { formatFor, getMember, type LetterFormat } from '../members';
import { noticeRulesOf } from '../notice-rules';
import { type Contact, contactOf, copyFor, frameNotice, noticeWords } from '../notices';
import { copiesByRole, householdRecipients, type Outsider, outsidersOf } from './addressees';
import { checkComplete, exceptionsOf } from './checks';
import type { PendingNotice } from './pending';
import { editsOf } from './review';
import { findSender } from './sender';
import { canBeWrittenIn, type WrittenNotice, writeNotice } from './write';

const CATALOGUE = 'case-notice';
const GENERAL = { code: 'CASE', form: 'Case Notice', title: 'Notice about your benefits' };
const NOTHING: WrittenNotice = { actions: [], body: [], enclosures: [], appeal: 'usual' };

type Copy = Composed['copies'][number];

function typeOf({ planned }: PendingNotice, records: RecordReader): Makeup['noticeType'] {
  const code = planned?.noticeType ?? GENERAL.code;
  const type = noticeRulesOf(records).noticeTypes.find((each) => each.code === code);
  return { code, description: type?.description ?? GENERAL.title };
}

/** For the worker. */
export function namesOf(
  notice: PendingNotice,
  records: RecordReader,
): Pick<DueLetter, 'form' | 'title' | 'about'> {
  const { planned, decisions, toCorrect } = notice;
  const { code, description } = typeOf(notice, records);
  const news = planned ? [planned.about] : decisions.map(({ about }) => about);
  return {
    form: code === GENERAL.code ? GENERAL.form : `${code} ${description}`,
    title: planned?.title ?? GENERAL.title,
    about: [...toCorrect.map(({ number }) => `Corrects letter ${number}.`), ...news].join(' '),
  };
}

/** AN-25: a letter is never half translated, and under that rule only the client's own copy is translated at all. */
export function formatOfNotice(
  { planned, pack }: PendingNotice,
  records: RecordReader,
  context: Context,
): LetterFormat {
  const member = getMember(records);
  const format = formatFor(member);
  if (copiesByRole(pack) && householdRecipients(pack, records, context.today)[0]?.role !== 'member')
    return { ...format, language: 'en', translateInto: null };
  return !planned || canBeWrittenIn(planned, format.language, records, context)
    ? format
    : { ...format, language: 'en', translateInto: member.language };
}

/** AN-13, AN-27, AN-28, AN-44: what the household is told. It is refused if anything is missing. */
export function writeWhole(
  { planned, unmapped, decisions }: PendingNotice,
  language: Language,
  records: RecordReader,
  context: Context,
): WrittenNotice & { exceptions: string[] } {
  if (unmapped) refuse({ rule: 'AN-13', message: unmapped });
  const exceptions = exceptionsOf(decisions, records);
  const written = planned ? writeNotice(planned, language, records, context) : NOTHING;
  checkComplete(decisions, written, { language, day: context.today }, records);
  return { ...written, exceptions };
}

type Page = Pick<WrittenNotice, 'body' | 'appeal'> & {
  decisions: CaseAction[];
  language: Language;
  contact: Contact;
};

function framed(
  { pack }: PendingNotice,
  page: Page,
  records: RecordReader,
  context: Context,
): ReturnType<typeof frameNotice> {
  const { decisions, ...parts } = page;
  const say = noticeWords(records, CATALOGUE, context.today, page.language);
  const [first, ...others] = decisions.flatMap(({ adverse }) => adverse?.effective ?? []);
  const rules = [...new Set(decisions.flatMap(({ basis }) => basis.split('; ')))].filter(Boolean).join('; ');
  return frameNotice(
    {
      ...parts,
      catalogue: CATALOGUE,
      title: 'title',
      providerId: null,
      pack,
      working: rules ? [{ type: 'note', text: say('law', { rules }) }] : [],
      continuation: first
        ? { effective: earliest(first, ...others), lead: 'continue.lead', text: 'continue' }
        : null,
    },
    records,
    context,
  );
}

/** Whether the blocks name anyone of the household but these. The longest name is tried first, as one can hold another. */
function namesOthers(blocks: Block[], personIds: string[], records: RecordReader): boolean {
  let page = blocks.flatMap(textsOfBlock).join('\n');
  for (const { id, name } of personsOf(records).toSorted((a, b) => b.name.length - a.name.length)) {
    if (!personIds.includes(id) && page.includes(name)) return true;
    page = page.replaceAll(name, '');
  }
  return false;
}

/** AN-25: in English, and without the worker's paragraph, the way to appeal or anything about other people. */
function outsidersCopy(
  notice: PendingNotice,
  { role, addressee, part, personIds }: Outsider,
  contact: Contact,
  records: RecordReader,
  context: Context,
): Copy {
  const say = noticeWords(records, CATALOGUE, context.today, 'en');
  const names = say.list(personIds.map((id) => personName(records, id)));
  const { body: own } = writeNotice(part, 'en', records, context);
  const isShown = !namesOthers(own, personIds, records);
  const opening: Block = { type: 'paragraph', text: say(isShown ? 'copy' : 'copy.withheld', { names }) };
  const [body, decisions] = isShown ? [[opening, ...own], part.decisions] : [[opening], []];
  const page: Page = { body, decisions, appeal: 'none', language: 'en', contact };
  const { title, blocks } = framed(notice, page, records, context);
  const particulars = [
    { label: say('label.date'), value: say.day(context.today) },
    { label: say('label.about'), value: names },
  ];
  return { language: 'en', title, legend: say(`legend.${role}`), addressee, particulars, blocks };
}

/** AN-1: everything that the letter keeps. */
export function composeCaseNotice(notice: PendingNotice, records: RecordReader, context: Context): Composed {
  const { pack, decisions, planned, toCorrect } = notice;
  const { today, officeId } = context;
  const { language, isLargePrint, translateInto } = formatOfNotice(notice, records, context);
  const { actions, body, enclosures, appeal, exceptions } = writeWhole(notice, language, records, context);
  const say = noticeWords(records, CATALOGUE, today, language);
  const { senderId, addition } = editsOf(decisions, records);
  const { worker, isFromFile } = findSender(decisions, senderId, records) ?? { worker: context.worker };
  const contact = contactOf(isFromFile ? null : worker, records.get(officeKind, officeId));
  // A case can have other notices of the same day, which still hold.
  const days = say.list(toCorrect.map(({ id, date }) => `${say.day(date)} (${shortReference(id)})`));
  const more: (Block | '')[] = [
    days && { type: 'paragraph', lead: say('setAside.lead'), text: say('setAside', { days }) },
    addition && { type: 'paragraph', lead: say('addition.lead'), text: addition },
  ];
  const page = {
    body: [...body, ...more.filter((each) => each !== '')],
    appeal,
    decisions,
    language,
    contact,
  };
  const { blocks, ...frame } = framed(notice, page, records, context);
  const [household, outsiders] = [householdRecipients(pack, records, today), outsidersOf(planned, records)];
  const everyone = [...household, ...outsiders];
  const copies = household.map((recipient): Copy => {
    const { addressee, opening } = copyFor(
      recipient,
      getMember(records),
      noticeWords(records, 'every-notice', today, language),
    );
    const names = say.list(everyone.flatMap((each) => (each === recipient ? [] : each.addressee.name)));
    const copied: Block[] = names ? [{ type: 'note', text: say('copied', { names }) }] : [];
    return {
      ...frame,
      language,
      isLargePrint,
      addressee,
      blocks: [...opening, ...blocks, ...copied, ...enclosures],
    };
  });
  return {
    ...namesOf(notice, records),
    providerId: null,
    covers: planned?.covers ?? [],
    translateInto,
    copies: [...copies, ...outsiders.map((each) => outsidersCopy(notice, each, contact, records, context))],
    makeup: {
      noticeType: typeOf(notice, records),
      actions,
      roles: everyone.map(({ role }) => role),
      sender: { id: worker.id, name: contact.worker },
      addition,
      exceptions,
    },
  };
}
