import type { Day } from '@shared/kernel/calendar';
import type { PackId } from '@shared/kernel/packs';
import type { Block } from '@shared/letters/document';
import type { Contact } from './contact';
import type { NoticeWords } from './words';

type Words = NoticeWords<'every-notice'>;

/** PP-28. With no `deadline` there is no appeal. */
export function adviceBlocks(deadline: Day | null, advice: string[], say: Words): Block[] {
  const items = [...(deadline ? [say('know.appeal', { deadline: say.day(deadline) })] : []), ...advice];
  return [
    { type: 'heading', text: say('know.heading') },
    { type: 'list', ordered: false, items },
  ];
}

/** POL-67, and POL-62's help for people with limited English or a disability. */
export const helpBlocks = (contact: Contact, hasConference: boolean, say: Words): Block[] => [
  { type: 'paragraph', lead: say('help.lead'), text: say('help', contact) },
  ...(hasConference
    ? [{ type: 'paragraph', lead: say('conference.lead'), text: say('conference') } as const]
    : []),
];

/** POL-62 to POL-66. `meanwhile` says what continues during an appeal, if anything does. */
export function appealBlocks(deadline: Day, meanwhile: Block | null, say: Words, pack: PackId): Block[] {
  const paragraph = (key: 'deadline' | 'how' | 'meanwhile' | 'hearing'): Block => ({
    type: 'paragraph',
    lead: say(`appeal.${key}.lead`, { deadline: say.day(deadline) }),
    text: say(key === 'how' && pack !== 'VA' ? 'appeal.how.office' : `appeal.${key}`),
  });
  return [
    { type: 'heading', text: say('appeal.heading') },
    paragraph('deadline'),
    paragraph('how'),
    meanwhile ?? paragraph('meanwhile'),
    paragraph('hearing'),
  ];
}
