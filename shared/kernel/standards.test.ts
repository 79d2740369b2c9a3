import { describe, expect, it } from 'vitest';
import { Draft } from './draft';
import { countingIds } from './memory-office';
import { overlaps, type Period } from './period';
import { Records } from './records';
import { attempt } from './refusal';
import { FIGURE_NAMES } from './standard-names';
import {
  type Edition,
  isUnconfirmed,
  latestEdition,
  type StandardRow,
  Standards,
  standardKind,
} from './standards';

const { shipped } = Standards;
const SSI = 'ssi_fbr_individual';

describe('the shipped table', () => {
  it('has every standard, and never two rows for one day', () => {
    const days = ({ effective, through }: StandardRow): Period => ({ begin: effective, end: through });
    expect(new Set(shipped.rows.map(({ name }) => name))).toEqual(new Set(FIGURE_NAMES));
    for (const row of shipped.rows) {
      const rivals = shipped.rows.filter(({ name, key }) => name === row.name && key === row.key);
      expect(rivals.filter((other) => overlaps(days(other), days(row)))).toEqual([row]);
    }
  });

  it('POL-3 gives the row in force, in cents, hundredths or plain counts', () => {
    expect([shipped.value(SSI, '2012-12-31'), shipped.value(SSI, '2013-01-01')]).toEqual([69_800, 71_000]);
    expect(shipped.value('guardian_fee_cap_percent', '2026-01-01')).toBe(500);
    expect(shipped.value('appeal_days', '2026-01-01')).toBe(35);
    expect(['2017-03-31', '2017-04-01'].map((day) => shipped.isOn('provider_month_split', day))).toEqual([
      true,
      false,
    ]);
    expect(shipped.keysOf('utility_standard').sort()).toEqual(['1-3', '4+']);
  });

  it('POL-4 names a missing standard, and carries none forward unless asked', () => {
    expect(attempt(() => ({ value: shipped.value(SSI, '2040-01-01') }))).toMatchObject({
      refusals: [{ rule: 'POL-4', message: 'No standard "SSI rate for one person" covers January 1, 2040.' }],
    });
    expect(shipped.findLatest(SSI, '2040-01-01')).toBe(shipped.rows.findLast(({ name }) => name === SSI));
    expect(shipped.findLatest(SSI, '2000-01-01')).toBeUndefined();
  });

  it("POL-4 calls a figure unconfirmed when it was seen only in someone else's copy", () => {
    const rows = shipped.rows.filter(isUnconfirmed);
    expect(new Set(rows.map(({ verified, basis }) => `${verified} ${basis}`))).toEqual(
      new Set(['false secondary']),
    );
  });

  it('POL-5 holds the waiver allowance as published, however it was rounded', () => {
    const allowances = ['2012-06-01', '2026-06-01'].map((day) =>
      shipped.value('cbc_maintenance_allowance', day),
    );
    expect(allowances).toEqual([115_100, 164_100]);
  });

  it('can suppose another figure without changing', () => {
    expect(shipped.supposing(SSI, 1).value(SSI, '2012-01-01')).toBe(1);
    expect(shipped.value(SSI, '2012-01-01')).toBe(69_800);
  });
});

describe('added rows', () => {
  function adding(...rows: [origin: keyof Edition, effective: string, value: number][]): Records {
    const [draft, newId] = [new Draft(Records.none, { scope: 'office', subject: 'office' }), countingIds()];
    for (const [origin, effective, value] of rows) {
      const row = { name: SSI, key: '', effective, through: '2040-12-31', value, source: 'A trial' } as const;
      const number = latestEdition(draft)[origin] + 1;
      draft.put(standardKind, {
        id: newId(),
        origin,
        number,
        row: { ...row, verified: false, basis: 'entered' },
      });
    }
    return draft.after;
  }

  it('give a command the edition that it saw, whatever came later', () => {
    const records = adding(
      ['office', '2040-01-01', 1],
      ['statewide', '2040-01-01', 3],
      ['office', '2040-01-01', 2],
    );
    const seen = (office: number, statewide: number): number | undefined =>
      Standards.of(records, { office, statewide }).find(SSI, '2040-06-01')?.value;
    expect(latestEdition(records)).toEqual({ office: 2, statewide: 1 });
    expect([seen(0, 0), seen(1, 0), seen(2, 0), seen(2, 1)]).toEqual([undefined, 1, 2, 3]);
  });

  it('POL-4 fall back on the correction, not on the row that it replaced', () => {
    const records = adding(['office', '2040-02-01', 1], ['office', '2040-01-01', 2]);
    expect(Standards.of(records, latestEdition(records)).findLatest(SSI, '2041-01-01')?.value).toBe(2);
  });
});
