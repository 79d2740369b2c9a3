import { type Day, formatDay } from '@shared/kernel/calendar';
import { formatMemberNumber } from '@shared/kernel/identifiers';
import type { RecordReader } from '@shared/kernel/records';
import type { Block } from '@shared/letters/document';
import type { Say } from '@shared/letters/wording';
import { AID_CATEGORIES, fullName, isBarredFromCare, type Member } from '../members';
import { type Provider, shownNumber } from '../providers';
import { type TextKey, wordsOf } from '../wording';
import { FORM_FACTS, type Form, type FormFacts } from './authorization-forms';
import type { Care } from './care';
import { CARE_CATEGORIES, LEVELS } from './codes';

type Words = Say<TextKey<'billing-authorization'>>;
type Subject = { care: Care; member: Member; provider: Provider };

/** A longer name could wrap the headline, and so spill the letter onto a second page. */
const HEADLINE_NAME_LIMIT = 24;

export const authorizationWords = (records: RecordReader, day: Day): Words =>
  wordsOf(records, 'billing-authorization', day);

/** LOC-26: the real status, and no permission to bill while it is pending. */
function answer({ care, member }: Subject, { types }: FormFacts, say: Words): Block[] {
  const name = {
    member: fullName(member).length <= HEADLINE_NAME_LIMIT ? fullName(member) : say('thisMember'),
  };
  if (care.status !== 'pending') {
    const headline = say(types.length > 0 ? 'approved.headline' : 'approvedCategory.headline', name);
    return [{ type: 'answer', tone: 'plain', headline, text: say('approved.text') }];
  }
  const cause = care.pendCategory ? 'category' : 'noEligibility';
  const reason = say(`pending.${cause}`, { category: care.pendCategory ?? '' });
  const remedy = say(`remedy.${cause}`);
  return [
    {
      type: 'answer',
      tone: 'caution',
      headline: say('pending.headline', name),
      text: say('pending.text', { reason }),
    },
    { type: 'paragraph', lead: say('pending.lead'), text: say('pending.steps', { remedy }) },
  ];
}

function tableNote({ types, isForNursingFacilities }: FormFacts, say: Words): string {
  if (types.length === 0) return say('categoryIsSet');
  const key = types.map((code) => `${code} = ${LEVELS[code].label}`).join('; ');
  const reminder = isForNursingFacilities ? [say('assessmentForm')] : [];
  return [say('key', { key }), say('typeIsSet'), ...reminder].join(' ');
}

/** The member's name stands beside the address. Without it the row never wraps. */
function enrollment({ care, member, provider }: Subject, facts: FormFacts, say: Words): Block[] {
  const number = shownNumber(provider);
  const hasTypes = facts.types.length > 0;
  const category = care.careCategory ? CARE_CATEGORIES[care.careCategory].label : '';
  const columns = [
    ...(hasTypes ? [{ heading: say('column.type'), cell: care.code }] : []),
    { heading: say('column.member'), cell: formatMemberNumber(member.number) },
    { heading: say('column.begin'), cell: formatDay(care.begin) },
    { heading: say('column.end'), cell: care.end ? formatDay(care.end) : '' },
    { heading: number.label, cell: number.value },
    ...(hasTypes ? [] : [{ heading: say('column.category'), cell: category }]),
  ];
  return [
    {
      type: 'table',
      columns: columns.map(({ heading }) => ({ heading, align: 'text' })),
      rows: [{ style: 'plain', cells: columns.map(({ cell }) => cell) }],
    },
    { type: 'note', text: tableNote(facts, say) },
    { type: 'paragraph', lead: say('discrepancy.lead'), text: say('discrepancy') },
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

/** A pending letter has already given the steps to approval, under its answer. */
function aboutPends({ status }: Care, say: Words): Block[] {
  const codes = AID_CATEGORIES.map(({ code }) => code).filter(isBarredFromCare);
  const values = { categories: codes.sort().join(', ') };
  if (status === 'pending') return [{ type: 'note', text: say('pending.note', values) }];
  return [
    { type: 'paragraph', lead: say('eligibility.lead'), text: say('eligibility.text') },
    { type: 'note', text: say('eligibility.note', values) },
  ];
}

/** LOC-28 and LOC-29. The wording is cut to fit one page, which AS-O-116 fills. */
export function authorizationBlocks(form: Form, subject: Subject, say: Words): Block[] {
  const facts = FORM_FACTS[form];
  const status = subject.care.status === 'pending' ? 'pending' : 'approved';
  const values = {
    unitPhone: say('contact.unitPhone'),
    localPhone: say('contact.localPhone'),
    tollFree: say('contact.tollFree'),
    stateFacilities: facts.isForNursingFacilities ? ` ${say('until.stateFacilities')}` : '',
  };
  return [
    ...answer(subject, facts, say),
    ...enrollment(subject, facts, say),
    ...section(
      say(`conditions.${status}`),
      facts.conditions.map((each) => say(`conditions.${each}`)),
    ),
    ...section(
      say(`until.${status}`),
      facts.until.map((each) => say(`until.${each}`, values)),
    ),
    ...(facts.explainsPends ? aboutPends(subject.care, say) : []),
    { type: 'note', text: say('help', values) },
  ];
}
