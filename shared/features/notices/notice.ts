import type { Day } from '@shared/kernel/calendar';
import type { Context } from '@shared/kernel/command';
import { formatMemberNumber, formatPhone, providerNumberKind } from '@shared/kernel/identifiers';
import { officeKind, workerKind } from '@shared/kernel/office';
import type { PackId } from '@shared/kernel/packs';
import type { RecordReader } from '@shared/kernel/records';
import type { Block, LetterDocument } from '@shared/letters/document';
import type { Composed } from '../letters';
import { formatFor, fullName, getMember } from '../members';
import { mainNumber, providerKind, shownNumber } from '../providers';
import { type Catalogue, type TextKey, wordsOf } from '../wording';
import { copiesFor } from './copies';
import { appealDeadline, continuationDeadline } from './deadlines';
import { adviceBlocks, appealBlocks } from './rights';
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

/** POL-62 and POL-63: puts a decision into the frame that every notice to a member has. */
export function composeNotice<Name extends Catalogue>(
  notice: Notice<Name>,
  records: RecordReader,
  context: Context,
): Composed {
  const { catalogue, title, body, advice = [], working = [], continuation, pack = 'VA', ...letter } = notice;
  const { today, standards, officeId } = context;
  const [say, sayOwn] = [noticeWords(records, 'every-notice', today), noticeWords(records, catalogue, today)];
  const member = getMember(records);
  const { language, isLargePrint } = formatFor(member);
  const worker = records.find(workerKind, member.workerId) ?? context.worker;
  const phone = formatPhone(worker.phone ?? records.get(officeKind, officeId).phone);
  const deadline = appealDeadline(today, standards, pack);
  const particulars = [
    { label: say('label.date'), value: say.day(today) },
    { label: say('label.member'), value: fullName(member) },
    { label: say('label.memberNumber'), value: formatMemberNumber(member.number) },
    ...providerParticulars(letter.providerId, records, say),
    { label: say('label.worker'), value: worker.name },
  ];
  const blocks = [
    ...body,
    ...adviceBlocks(deadline, advice, { worker: worker.name, phone }, say, pack),
    ...working,
    ...appealBlocks(
      deadline,
      continuation && continuationBlock(continuation, context, sayOwn, pack),
      say,
      pack,
    ),
  ];
  return {
    ...letter,
    title: wordsOf(records, catalogue, today)(title),
    copies: copiesFor(member, today, say).map(({ addressee, opening }) => ({
      language,
      isLargePrint,
      title: sayOwn(title),
      addressee,
      particulars,
      blocks: [...opening, ...blocks],
    })),
  };
}
