import {
  copyMappings,
  deleteRule,
  differences,
  nameOfRow,
  restoreRule,
  saveRule,
  TABLES,
  type TableName,
} from '@shared/features/notice-rules';
import { plural } from '@shared/kernel/text';
import type { ReactElement } from 'react';
import { CommandForm, SearchField, TextField } from '../../components/form';
import { ChangeLines } from '../../components/history-list';
import { useReference } from '../../components/session';
import { Callout } from '../../components/tone';
import type { Entry } from './entries';
import { groupChoices, RowField } from './fields';
import { rowPath, tablePath } from './paths';
import { useRules } from './set-up';
import { VIEWS } from './views';

const REACH = 'It holds for every office once that has synced. Letters already issued never change.';

export const withArticle = (noun: string): string => `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;

/** Without an `entry` it adds a row. */
export function RowForm<Name extends TableName>({
  table,
  entry,
}: {
  table: Name;
  entry?: Entry<Name>;
}): ReactElement {
  const [{ fields, blank }, { noun, keys }, rules] = [VIEWS[table], TABLES[table], useRules()];
  const row = entry ? Object.fromEntries(fields.map((field) => [field, entry.row[field]])) : blank;
  return (
    <CommandForm
      title={entry ? `Change the ${nameOfRow(table, entry.row, rules)}` : `Add ${withArticle(noun)}`}
      lead={REACH}
      command={saveRule}
      records={useReference()}
      initial={{ table, isNew: !entry, row }}
      back={rowPath(table, entry?.key)}
      next={({ result: key }) => rowPath(table, key)}
    >
      {fields
        .filter((field) => !entry || !keys.includes(field))
        .map((field) => (
          <RowField key={field} field={field} actionKind={table === 'groupMappings' ? 'primary' : 'sub'} />
        ))}
    </CommandForm>
  );
}

export function DeleteForm({ entry: { table, key, row } }: { entry: Entry }): ReactElement {
  return (
    <CommandForm
      title={`Delete the ${nameOfRow(table, row, useRules())}`}
      lead={REACH}
      command={deleteRule}
      records={useReference()}
      initial={{ table, key }}
      submitLabel="Delete"
      back={rowPath(table, key)}
    />
  );
}

export function RestoreForm({ entry: { table, key, row, shipped = row } }: { entry: Entry }): ReactElement {
  return (
    <CommandForm
      title={`Go back to the shipped ${nameOfRow(table, shipped, useRules())}`}
      lead={REACH}
      command={restoreRule}
      records={useReference()}
      initial={{ table, key }}
      back={rowPath(table, key)}
    >
      <ChangeLines lines={differences(row, shipped)} />
    </CommandForm>
  );
}

export function CopyForm(): ReactElement {
  return (
    <CommandForm
      title="Copy a group's mappings"
      lead={REACH}
      command={copyMappings}
      records={useReference()}
      initial={{}}
      submitLabel="Copy"
      back={tablePath('groupMappings')}
      next={({ result }) => rowPath('groupMappings', result.firstKey)}
      aside={(outcome) =>
        outcome.ok && (
          <Callout tone="plain">
            {outcome.result.copied} of {plural(outcome.result.total, 'mapping')} will be copied. Actions that
            the group has already are skipped.
          </Callout>
        )
      }
    >
      <SearchField name="from" label="From group" choices={groupChoices(useRules())} />
      <TextField name="to" label="To group" hint="The code of a group, or a new code to make one." />
    </CommandForm>
  );
}
