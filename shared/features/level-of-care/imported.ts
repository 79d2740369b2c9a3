import { defineKind, Id } from '@shared/kernel/records';
import { plural } from '@shared/kernel/text';
import { z } from 'zod';
import { Cover } from '../letters';

/** Levels of care as they were imported. Their providers were told by the earlier system, so no letter is due. */
export const importedCareKind = defineKind({
  name: 'imported-care',
  format: 1,
  shelf: 'subject',
  schema: z.strictObject({ id: Id, covers: z.array(Cover) }),
  describe: ({ covers }) =>
    `No letter is due for ${plural(covers.length, 'imported level', 'imported levels')} of care`,
});
