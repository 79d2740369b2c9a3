import { Text } from '@mantine/core';
import { COPY_ROLES, type Letter, type PrintedAction } from '@shared/features/letters';
import { findMeaning } from '@shared/features/wording';
import { listInWords } from '@shared/kernel/text';
import type { ReactElement } from 'react';
import { DataTable } from '../../components/data-table';
import { Facts } from '../../components/facts';
import { Disclosure } from '../../components/form';

/** Any further sentence is advice for whoever writes paragraphs. */
const meaningOf = (variable: string): string =>
  findMeaning('paragraphs', variable)?.split('. ')[0] ?? variable;

function wordsOf({ paragraph }: PrintedAction): string {
  if (!paragraph) return "In the decision's own words";
  return `Paragraph ${paragraph.key}, ${paragraph.version === 0 ? 'as shipped' : `version ${paragraph.version}`}`;
}

const Small = ({ children }: { children: string }): ReactElement => (
  <Text size="xs" c="dimmed">
    {children}
  </Text>
);

/** AN-31: what a notice about a case was made of. */
export function LetterMakeup({ letter: { makeup, copies } }: { letter: Letter }): ReactElement | null {
  if (!makeup) return null;
  const { noticeType, sender, roles, actions, addition, exceptions } = makeup;
  const addressees = roles.map(
    (role, place) => `${copies[place]?.addressee.name} (${COPY_ROLES[role].toLowerCase()})`,
  );
  return (
    <Disclosure title="What it is made of">
      <Facts
        facts={[
          ['Notice type', `${noticeType.code} ${noticeType.description}`],
          ['Sender', sender.name],
          ['Addressees', listInWords(addressees)],
          ['No advance notice', exceptions.join('. ')],
          ['Added paragraph', addition],
        ]}
      />
      {actions.length > 0 && (
        <DataTable
          label="Actions in print order"
          rows={actions}
          keyOf={(action) => String(actions.indexOf(action))}
          columns={[
            {
              heading: 'Action',
              cell: (action) => (
                <>
                  {action.code} {action.description}
                  <Small>{wordsOf(action)}</Small>
                </>
              ),
            },
            {
              heading: 'Persons and values',
              cell: ({ persons, values }) => (
                <>
                  {listInWords(persons)}
                  {Object.entries(values).map(([name, value]) => (
                    <Small key={name}>{`${meaningOf(name)}: ${value}`}</Small>
                  ))}
                </>
              ),
            },
          ]}
        />
      )}
    </Disclosure>
  );
}
