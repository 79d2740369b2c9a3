import { bare } from '@shared/kernel/identifiers';
import type { Finding } from '@shared/kernel/refusal';
import { fold } from '@shared/kernel/text';
import { textOf, type Values } from '../../components/form';
import type { Listed } from './member-search';

/** ID-4, ID-5 and ID-8. A command sees one member only, so the form looks at the others. */
export function findDuplicates(
  values: Values,
  members: readonly Listed[],
): { refusals: Finding[]; warnings: Finding[] } {
  const others = members.filter(({ id }) => id !== values.memberId).map(({ card }) => card);
  const [number, ssn, lastName] = [
    bare(textOf(values.number)),
    bare(textOf(values.ssn)),
    fold(textOf(values.lastName)).trim(),
  ];
  const sameNumber = others.find((card) => card.number === number || card.formerNumbers.includes(number));
  const sameSsn = others.find((card) => card.ssn === ssn);
  const lookalike = others.find(
    (card) => lastName && card.birthDate === values.birthDate && fold(card.name).startsWith(lastName),
  );
  return {
    refusals: sameNumber
      ? [{ rule: 'ID-5', field: 'number', message: `${sameNumber.name} already has this ID.` }]
      : [],
    warnings: [
      ...(sameSsn ? [{ rule: 'ID-8', field: 'ssn', message: `${sameSsn.name} has the same SSN.` }] : []),
      ...(lookalike
        ? [
            {
              rule: 'ID-4',
              field: 'birthDate',
              message: `${lookalike.name} has the same birth date. Is this someone else?`,
            },
          ]
        : []),
    ],
  };
}
