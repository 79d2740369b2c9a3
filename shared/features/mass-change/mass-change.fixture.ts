import { monthOf } from '@shared/kernel/calendar';
import { addStandard } from '../office';
import { type Casework, cents } from '../patient-pay/casework.fixture';
import { applyMassChange, massChangeFeature, type Upshot } from '.';

type Choices = { provisional?: boolean; isMissingFromFile?: boolean };

export const MONTH = '2027-01';

export const cola = (work: Casework, dollars: number, choices: Choices = {}): Upshot | null =>
  work.must(applyMassChange, { month: MONTH, ssa: cents(dollars), ...choices });

export const standardsOnly = (work: Casework, choices: Choices = {}): Upshot | null =>
  work.must(applyMassChange, { month: MONTH, ...choices });

export function changesNothing(work: Casework, dollars: number): boolean {
  cola(work, dollars);
  return work.office.log.at(-1)?.changes.length === 0;
}

export const reasonsOf = (upshot: Upshot | null): string[] =>
  upshot?.holdups.map(({ reason }) => reason) ?? [];

export const tasksOf = ({ records, office, standards }: Casework): string[] =>
  massChangeFeature.tasks(records, { month: monthOf(office.today), standards }).map(({ text }) => text);

/** A made-up waiver allowance for 2027. */
export function addFigure({ office }: Casework, dollars: number): void {
  office.must(addStandard, {
    officeId: office.officeId,
    name: 'cbc_maintenance_allowance',
    begin: '2027-01-01',
    end: '2027-12-31',
    value: cents(dollars),
    source: 'Made up for a test',
  });
}
