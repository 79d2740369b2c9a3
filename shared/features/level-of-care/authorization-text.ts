import editions from '@assets/wording/billing-authorization.json';
import { type Day, formatDay } from '@shared/kernel/calendar';
import { formatMemberNumber } from '@shared/kernel/identifiers';
import type { Block } from '@shared/letters/document';
import { type Say, wordingOn } from '@shared/letters/wording';
import { AID_CATEGORIES, fullName, isBarredFromCare, listName, type Member } from '../members';
import { type Provider, shownNumber } from '../providers';
import { FORM_FACTS, type Form, type FormFacts } from './authorization-forms';
import type { Care } from './care';
import { CARE_CATEGORIES, LEVELS } from './codes';
import { pendReason } from './pend';

type Words = Say<keyof (typeof editions)[number]['texts']>;
type Subject = { care: Care; member: Member; provider: Provider };

export const authorizationWords = (day: Day): Words => wordingOn(editions, day);

/** LOC-26: the real status, and no permission to bill while it is pending. */
function answer({ care, member }: Subject, { types }: FormFacts, say: Words): Block {
  const values = { member: fullName(member), reason: pendReason(care) };
  if (care.status === 'pending') {
    const [headline, text] = [say('pending.headline', values), say('pending.text', values)];
    return { type: 'answer', tone: 'caution', headline, text };
  }
  const headline = say(types.length > 0 ? 'approved.headline' : 'approvedCategory.headline', values);
  return { type: 'answer', tone: 'plain', headline, text: say('approved.text') };
}

function enrollment({ care, member, provider }: Subject, { types }: FormFacts, say: Words): Block[] {
  const number = shownNumber(provider);
  const hasTypes = types.length > 0;
  const category = care.careCategory ? CARE_CATEGORIES[care.careCategory].label : '';
  const columns = [
    ...(hasTypes ? [{ heading: say('column.type'), cell: care.code }] : []),
    { heading: say('column.member'), cell: listName(member) },
    { heading: say('column.number'), cell: formatMemberNumber(member.number) },
    { heading: say('column.begin'), cell: formatDay(care.begin) },
    { heading: say('column.end'), cell: care.end ? formatDay(care.end) : '' },
    { heading: number.label, cell: number.value },
    ...(hasTypes ? [] : [{ heading: say('column.category'), cell: category }]),
  ];
  const key = types.map((code) => `${code} = ${LEVELS[code].label}`).join('; ');
  return [
    {
      type: 'table',
      columns: columns.map(({ heading }) => ({ heading, align: 'text' })),
      rows: [{ style: 'plain', cells: columns.map(({ cell }) => cell) }],
    },
    { type: 'note', text: hasTypes ? `${say('key', { key })} ${say('typeIsSet')}` : say('categoryIsSet') },
  ];
}

function section(heading: string, items: string[]): Block[] {
  return items.length === 0
    ? []
    : [
        { type: 'heading', text: heading },
        { type: 'list', ordered: false, items },
      ];
}

function aboutPends(say: Words): Block[] {
  const categories = AID_CATEGORIES.map(({ code }) => code)
    .filter(isBarredFromCare)
    .sort()
    .join(', ');
  return [
    { type: 'heading', text: say('pend.heading') },
    { type: 'paragraph', text: `${say('pend.check', { categories })} ${say('pend.release')}` },
  ];
}

/** LOC-28 and LOC-29 */
export function authorizationBlocks(form: Form, subject: Subject, say: Words): Block[] {
  const facts = FORM_FACTS[form];
  const values = {
    unitPhone: say('contact.unitPhone'),
    localPhone: say('contact.localPhone'),
    tollFree: say('contact.tollFree'),
    stateFacilities: facts.isForNursingFacilities ? say('until.stateFacilities') : '',
  };
  const reminder = facts.isForNursingFacilities ? ` ${say('assessmentForm')}` : '';
  return [
    answer(subject, facts, say),
    ...enrollment(subject, facts, say),
    { type: 'paragraph', lead: say('discrepancy.lead'), text: say('discrepancy') + reminder },
    ...section(
      say('conditions.heading'),
      facts.conditions.map((each) => say(`conditions.${each}`)),
    ),
    ...section(
      say('until.heading'),
      facts.until.map((each) => say(`until.${each}`, values)),
    ),
    ...(facts.explainsPends ? aboutPends(say) : []),
    { type: 'paragraph', lead: say('help.lead'), text: say('help', values) },
  ];
}
