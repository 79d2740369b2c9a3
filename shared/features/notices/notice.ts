import type { Day } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import { formatMemberNumber, providerNumberKind } from '@shared/kernel/identifiers';
import { officeKind, workerKind } from '@shared/kernel/office';
import type { PackId } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import type { Block, LetterDocument } from '@shared/letters/document';
import type { Language } from '@shared/letters/language';
import type { Composed } from '../letters';
import { formatFor, fullName, getMember, recipientsOf } from '../members';
import { mainNumber, providerKind, shownNumber } from '../providers';
import { type Catalogue, type TextKey, wordsOf } from '../wording';
import { type Contact, contactOf } from './contact';
import { copyFor } from './copies';
import { appealDeadline, continuationDeadline } from './deadlines';
import { adviceBlocks, appealBlocks, helpBlocks } from './rights';
import { type NoticeWords, noticeWords } from './words';

/** POL-66: what an early appeal keeps in place. Its `text` has the blank {continueBy}. */
type Continuation<Name extends Catalogue> = {
  /** The day on which the decision takes effect. */
  effective: Day;
  lead: TextKey<Name>;
  text: TextKey<Name>;
};

/**
 * What one kind of notice has to say. `form` and `about` are for the worker, in English. The blocks and the
 * advice are for the member, and are written with `noticeWords`.
 */
export type Notice<Name extends Catalogue> = Pick<Composed, 'form' | 'about' | 'providerId' | 'covers'> & {
  catalogue: Name;
  title: TextKey<Name>;
  /** The state whose rights of appeal it gives, if not Virginia. */
  pack?: PackId;
  /** The decision and its reasons, beginning with an `answer` block. */
  body: Block[];
  /** Further items under "What you need to know". */
  advice?: string[];
  /** Sums and citations. A table seldom fits under the address, so these follow the advice. */
  working?: Block[];
  /** Null where the decision stays in force during an appeal. */
  continuation: Continuation<Name> | null;
};

function providerParticulars(
  providerId: string | null,
  records: RecordReader,
  say: NoticeWords<'every-notice'>,
): LetterDocument['particulars'] {
  const provider = providerId && records.find(providerKind, providerId);
  if (!provider) return [];
  const { label, value } = shownNumber(provider);
  const isLegacy = providerNumberKind(mainNumber(provider)) === 'legacy';
  return [{ label: isLegacy ? say('label.providerNumber') : say('label.provider', { kind: label }), value }];
}

function continuationBlock<Name extends Catalogue>(
  { effective, lead, text }: Continuation<Name>,
  { today, standards }: Context,
  say: NoticeWords<Name>,
  pack: PackId,
): Block {
  const blanks = { continueBy: say.day(continuationDeadline(today, effective, standards, pack)) };
  return { type: 'paragraph', lead: say(lead, blanks), text: say(text, blanks) };
}

/** What differs from reader to reader. An `appeal` of `none` leaves out every word about appealing. */
type Telling = { language: Language; contact: Contact; appeal: { deadline: Day } | 'usual' | 'none' };

/** POL-62: puts a decision into the frame that every notice to a member has. */
export function frameNotice<Name extends Catalogue>(
  notice: Omit<Notice<Name>, 'form' | 'about' | 'covers'> & Telling,
  records: RecordReader,
  context: Context,
): Pick<LetterDocument, 'title' | 'particulars' | 'blocks'> {
  const {
    catalogue,
    body,
    advice = [],
    working = [],
    continuation,
    pack = 'VA',
    language,
    contact,
    appeal,
  } = notice;
  const { today, standards } = context;
  const say = noticeWords(records, 'every-notice', today, language);
  const sayOwn = noticeWords(records, catalogue, today, language);
  const member = getMember(records);
  const deadline =
    appeal === 'none' ? null : appeal === 'usual' ? appealDeadline(today, standards, pack) : appeal.deadline;
  const meanwhile = continuation && continuationBlock(continuation, context, sayOwn, pack);
  const rights = deadline ? appealBlocks(deadline, meanwhile, say, pack) : [];
  const help = helpBlocks(contact, deadline !== null && pack === 'VA', say);
  return {
    title: sayOwn(notice.title),
    particulars: [
      { label: say('label.date'), value: say.day(today) },
      { label: say('label.member'), value: fullName(member) },
      { label: say('label.memberNumber'), value: formatMemberNumber(member.number) },
      ...providerParticulars(notice.providerId, records, say),
      { label: say('label.worker'), value: contact.worker },
    ],
    // With nothing to advise, a pointer to the appeal would stand right above the appeal.
    blocks:
      advice.length > 0
        ? [...body, ...adviceBlocks(deadline, advice, say), ...help, ...working, ...rights]
        : [...body, ...working, ...rights, ...help],
  };
}

/** POL-63: a notice from the member's own worker, in the member's language, with a copy for each who must have one. */
export function composeNotice<Name extends Catalogue>(
  notice: Notice<Name>,
  records: RecordReader,
  context: Context,
): Composed {
  const { form, about, providerId, covers, catalogue, title } = notice;
  const { today, officeId } = context;
  const member = getMember(records);
  const { language, isLargePrint } = formatFor(member);
  const worker = records.find(workerKind, member.workerId) ?? context.worker;
  const contact = contactOf(worker, records.get(officeKind, officeId));
  const frame = frameNotice({ ...notice, language, contact, appeal: 'usual' }, records, context);
  const say = noticeWords(records, 'every-notice', today);
  const copies = recipientsOf(member, today).map((recipient) => {
    const { addressee, opening } = copyFor(recipient, member, say);
    return { ...frame, language, isLargePrint, addressee, blocks: [...opening, ...frame.blocks] };
  });
  return { form, about, providerId, covers, title: wordsOf(records, catalogue, today)(title), copies };
}
