import { copyMappings, saveRule } from '@shared/features/notice-rules';
import type { MemoryOffice } from '@shared/kernel/memory-office';

/** The sample headquarters has given Virginia's medically needy a notice group, which is yet to differ from the general one. */
export function keepNoticeTables(headquarters: MemoryOffice): void {
  headquarters.must(copyMappings, { from: 'GENERAL', to: 'NEEDY' });
  headquarters.must(saveRule, {
    table: 'coverageSettings',
    row: { coverage: 'va-aged-needy', noticeGroup: 'NEEDY', makesNotices: true },
  });
}
