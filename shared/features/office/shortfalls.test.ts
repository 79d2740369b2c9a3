import { Standards } from '@shared/kernel/standards';
import { describe, expect, it } from 'vitest';
import { refusalsOf } from '../office.fixture';
import { setPatientPay } from '../patient-pay';
import { budget, Casework, WAIVER } from '../patient-pay/casework.fixture';
import { addStandard, daysToFill, figuresInUse, shortfallsOf } from '.';

const short = (today: string, standards = Standards.shipped): string[] =>
  shortfallsOf(standards, today).map(({ name, key, begin }) => `${name}${key && ` ${key}`} ${begin}`);

describe('POL-4 standards that run out', () => {
  const UTILITY = ['utility_standard 1-3 2026-10-01', 'utility_standard 4+ 2026-10-01'];

  it('are named from 45 days before, and old gaps are not', () => {
    expect([short('2026-08-16'), short('2026-08-17'), short('2026-11-16')]).toEqual([[], UTILITY, UTILITY]);
  });

  it("are the new year's and the utility standard in December 2026", () => {
    const january = [
      'ssi_fbr_individual',
      'ssi_200_percent',
      'ssi_300_percent',
      'cbc_maintenance_allowance',
      'mmna_maximum',
    ];
    expect(short('2026-12-24')).toEqual([...january.map((name) => `${name} 2027-01-01`), ...UTILITY]);
  });

  it('go key by key as figures are entered', () => {
    const work = new Casework({ today: '2026-10-05', since: '2026-10-01' });
    const figure = { name: 'utility_standard', key: '1-3', value: 380_00, source: 'Made up' } as const;
    work.office.must(addStandard, {
      ...figure,
      officeId: work.office.officeId,
      begin: '2026-10-01',
      end: '2027-09-30',
    });
    expect(short('2026-10-05', work.standards)).toEqual(UTILITY.slice(1));
  });
});

describe('POL-4 a figure that a case needs', () => {
  const waiverCase = () => new Casework({ today: '2027-02-03', since: '2027-02-01', care: WAIVER });

  it('is named by the refusal, with the days to enter it for', () => {
    const work = waiverCase();
    const given = {
      reason: 'IA',
      begin: '2027-02-01',
      budget: budget({ setting: 'CBC', ssa: 2000 }),
    } as const;
    const [{ missing }] = refusalsOf(work.run(setPatientPay, given));
    expect(missing).toEqual({ name: 'cbc_maintenance_allowance', key: '', day: '2027-02-01' });
    expect(daysToFill(missing, work.standards)).toEqual({ begin: '2027-01-01', end: '2027-12-31' });
  });

  it('counts as in use, with the SSI rate that it is set from', () => {
    const work = waiverCase();
    work.set('2027-02-01', { setting: 'CBC', ssa: 2000 }, { provisional: true });
    const used = figuresInUse.compute(work.records, { month: '2027-02', standards: work.standards });
    expect(used?.map(({ name }) => name)).toEqual(
      expect.arrayContaining(['cbc_maintenance_allowance', 'ssi_fbr_individual']),
    );
    expect(used?.map(({ name }) => name)).not.toContain('utility_standard');
  });
});
