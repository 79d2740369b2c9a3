import shipped from '@assets/ssi-group.json';
import { Day, dayInWords } from '@shared/kernel/calendar';
import { defineCommand } from '@shared/kernel/command';
import { defineKind, Id, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE } from '@shared/kernel/refusal';
import { listInWords } from '@shared/kernel/text';
import { z } from 'zod';
import { AidCategoryCode, findAidCategory } from '../members';

/** The lists are numbered in one series, so they are one subject. */
export const SSI_GROUP = '5b1e8f30-7c44-4d1a-9e62-a3f0c97d2b15';

const Terms = z.strictObject({
  effective: Day,
  categories: z
    .array(AidCategoryCode, 'Enter the aid categories.')
    .min(1, 'Enter at least one aid category.')
    .max(50, 'Keep to 50 aid categories.'),
});

/** The aid categories of the 300% of SSI group, from a day on. Of two for the same day, the later number wins. */
const SsiGroup = Terms.extend({ id: Id, number: z.int().min(1) });

export const ssiGroupKind = defineKind({
  name: 'ssi-group',
  format: 1,
  shelf: 'reference',
  schema: SsiGroup,
  describe: ({ categories, effective }) =>
    `300% group from ${dayInWords(effective)}: ${categories.join(', ')}`,
});

/** `effective` is null for the list that Countyline ships. */
export function ssiGroupOn(records: RecordReader, day: Day): { categories: string[]; effective: Day | null } {
  const published = records
    .all(ssiGroupKind)
    .filter(({ effective }) => effective <= day)
    .sort((a, b) => a.effective.localeCompare(b.effective) || a.number - b.number);
  return published.at(-1) ?? { categories: shipped.categories, effective: null };
}

export function ssiGroupInWords(records: RecordReader, day: Day): string {
  const { categories, effective } = ssiGroupOn(records, day);
  const source = effective
    ? `Headquarters set this list from ${dayInWords(effective)}.`
    : 'This list is not verified. Headquarters can set another.';
  return `The 300% of SSI group is aid ${categories.length > 1 ? 'categories' : 'category'} ${listInWords(categories)}. ${source}`;
}

export const publishSsiGroup = defineCommand({
  name: 'reports.publishSsiGroup',
  title: '300% group published',
  permission: 'statewide.manage',
  isStatewide: true,
  input: Terms,
  subject: () => SSI_GROUP,
  decide({ effective, categories }, draft, { newId }) {
    for (const [place, code] of categories.entries()) {
      const message = `Aid category ${code} is not in the list.`;
      if (!findAidCategory(code)) draft.warn({ rule: INPUT_RULE, field: `categories.${place}`, message });
    }
    const number = draft.all(ssiGroupKind).length + 1;
    draft.put(ssiGroupKind, { id: newId(), number, effective, categories: [...new Set(categories)].sort() });
  },
});
