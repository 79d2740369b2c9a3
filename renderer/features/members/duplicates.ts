import { keysOf, type Likeness, marksOf } from '@shared/features/members';
import { bare } from '@shared/kernel/identifiers';
import type { Finding } from '@shared/kernel/refusal';
import { textOf, type Values } from '../../components/form';
import type { Listed } from './member-search';

type Findings = { refusals: Finding[]; warnings: Finding[] };

const SAYS: Record<Likeness, string> = {
  'ID-5': 'already has this ID.',
  'ID-8': 'has the same SSN.',
  'ID-4': 'has the same birth date. Is this someone else?',
};

/**
 * ID-4, ID-5 and ID-8. A command sees one member only, so the form looks at the others. A likeness that is on
 * file already is flagged elsewhere, and must not stand in the way of other edits.
 */
export function findDuplicates(values: Values, members: readonly Listed[]): Findings {
  const formerNumbers: unknown[] = Array.isArray(values.formerNumbers) ? values.formerNumbers : [];
  const onFile = members.find(({ id }) => id === values.memberId);
  const findings = marksOf({
    number: bare(textOf(values.number)),
    formerNumbers: formerNumbers.map((each) => bare(textOf(each))),
    ssn: bare(textOf(values.ssn)),
    lastName: textOf(values.lastName),
    birthDate: textOf(values.birthDate),
  }).flatMap(({ rule, field, key }) => {
    const holds = ({ card }: Listed): boolean => keysOf(card).includes(key);
    const other = onFile && holds(onFile) ? undefined : members.find(holds);
    return other ? [{ rule, field, message: `${other.card.name} ${SAYS[rule]}` }] : [];
  });
  return {
    refusals: findings.filter(({ rule }) => rule === 'ID-5'),
    warnings: findings.filter(({ rule }) => rule !== 'ID-5'),
  };
}
