import { moveVersion } from '@shared/features';
import {
  addSection,
  addTemplate,
  copySections,
  EXAMPLES,
  linkGroups,
  markSection,
  publishTable,
  releaseVersions,
  saveLine,
  setReleaseDate,
} from '@shared/features/budget-templates';
import { updateOffice } from '@shared/features/office';
import { firstDayOf, monthAfter } from '@shared/kernel/calendar';
import type { MemoryOffice } from '@shared/kernel/memory-office';
import { officeKind } from '@shared/kernel/office';
import type { z } from 'zod';

const exampleId = (code: string): string => EXAMPLES.find(({ template }) => template.code === code)?.id ?? '';

function buildEligibility(headquarters: MemoryOffice, versionId: string): void {
  const at = { versionId, sectionCode: 'ELIG' };
  const add = (line: z.input<typeof saveLine.input>['line']): string =>
    headquarters.must(saveLine, { ...at, line }).key;
  headquarters.must(addSection, { versionId, section: { code: 'ELIG', name: 'Eligibility', type: 'EL' } });
  const income = add({ number: 100, description: 'Total countable income', type: 'S', reporting: 'T' });
  const people = add({ number: 200, description: 'People covered', type: 'C', steps: [{ operator: 'NA' }] });
  const limit = add({
    number: 300,
    description: 'Income limit (made up)',
    type: 'T',
    table: 'QMB',
    steps: [{ operator: 'TA', line: people }],
  });
  add({
    number: 400,
    description: 'Income over the limit',
    type: 'C',
    calculation: 'F',
    steps: [
      { operator: 'AD', line: income },
      { operator: 'SU', line: limit },
    ],
  });
  headquarters.must(markSection, { ...at, isComplete: true });
}

/** The sample headquarters has released one template for next month, and has begun another from an example. */
export function keepTemplates(headquarters: MemoryOffice): void {
  const office = headquarters.recordsOf(headquarters.officeId).get(officeKind, headquarters.officeId);
  headquarters.must(updateOffice, {
    ...office,
    programs: [...new Set([...office.programs, 'va-medicaid'])],
    fields: ['programs'],
  });
  const begin = firstDayOf(monthAfter(headquarters.today));
  const rows = [
    { span: '1', amount: 130_000 },
    { span: '2+', amount: 175_000 },
  ];
  headquarters.must(publishTable, { table: 'QMB', begin, source: 'Made up for the sample', rows });

  const versionId = headquarters.must(addTemplate, {
    code: 'QMB',
    name: 'Medicare costs (sample)',
    period: 'M',
  });
  headquarters.must(copySections, { versionId, sourceId: exampleId('SSIMN'), sectionCodes: ['MEMBER'] });
  buildEligibility(headquarters, versionId);
  headquarters.must(linkGroups, { versionId, groups: ['va-qmb'] });
  headquarters.must(moveVersion, { versionId, status: 'T' });
  headquarters.must(setReleaseDate, { versionId, releaseDate: begin });
  headquarters.must(releaseVersions, {});

  headquarters.must(addTemplate, {
    code: 'NEEDY',
    name: 'Medically needy (sample)',
    period: 'H',
    sourceId: exampleId('SSIMN'),
  });
}
