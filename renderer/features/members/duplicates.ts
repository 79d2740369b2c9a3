import type { MemberCard } from '@shared/features/members';
import { bare } from '@shared/kernel/identifiers';
import type { Finding } from '@shared/kernel/refusal';
import { fold } from '@shared/kernel/text';
import { textOf, type Values, valueIn } from '../../components/form';
import type { Listed } from './member-search';

type Findings = { refusals: Finding[]; warnings: Finding[] };

/** ID-4, ID-5 and ID-8. A command sees one member only, so the form looks at the others. */
export function findDuplicates(values: Values, members: readonly Listed[]): Findings {
  const others = members.filter(({ id }) => id !== values.memberId).map(({ card }) => card);
  const found = (
    rule: string,
    field: string,
    isSame: (card: MemberCard) => boolean,
    says: string,
  ): Finding[] =>
    others
      .filter(isSame)
      .slice(0, 1)
      .map(({ name }) => ({ rule, field, message: `${name} ${says}` }));
  const formerNumbers: unknown[] = Array.isArray(values.formerNumbers) ? values.formerNumbers : [];
  const numberFields = ['number', ...formerNumbers.map((_, place) => `formerNumbers.${place}`)];
  const ssn = bare(textOf(values.ssn));
  const lastName = fold(textOf(values.lastName)).trim();
  const looksAlike = ({ birthDate, name }: MemberCard): boolean =>
    lastName !== '' && birthDate === values.birthDate && fold(name).startsWith(lastName);
  return {
    refusals: numberFields.flatMap((field) => {
      const typed = bare(textOf(valueIn(values, field)));
      const holds = (card: MemberCard): boolean => [card.number, ...card.formerNumbers].includes(typed);
      return found('ID-5', field, holds, 'already has this ID.');
    }),
    warnings: [
      ...found('ID-8', 'ssn', (card) => card.ssn === ssn, 'has the same SSN.'),
      ...found('ID-4', 'birthDate', looksAlike, 'has the same birth date. Is this someone else?'),
    ],
  };
}
