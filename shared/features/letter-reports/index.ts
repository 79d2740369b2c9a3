import type { Catalog } from '@shared/kernel/catalog';
import type { ReportDefinition } from '@shared/reports';
import type { LetterType } from '../letters';
import { defineLetterAudit } from './audit';
import { decisionsTold } from './decisions';
import { defineLettersIssued } from './issued';
import { defineLettersWaiting } from './waiting';

/** AN-39, for every type of letter. The catalog is made after the reports, so it is asked for when one runs. */
export const defineLetterReports = (
  types: readonly LetterType[],
  getCatalog: () => Catalog,
): ReportDefinition[] => [
  defineLettersWaiting(types),
  defineLettersIssued(types),
  decisionsTold,
  defineLetterAudit(types, getCatalog),
];
