import { PERMISSION_RULE } from '@shared/kernel/command';
import { expect, it } from 'vitest';
import { noticeOfObligation, patientPayFeature } from '.';
import { budget, Casework, OAK, refusalOf } from './casework.fixture';

const DAY = '2026-06-01';

const INPUTS: Record<string, object> = {
  'patientPay.set': { reason: 'IN', begin: DAY, budget: budget({}) },
  'patientPay.change': { reason: 'IN', changed: DAY, reported: DAY, budget: budget({}) },
  'patientPay.changeProvider': { admitted: DAY, providerId: OAK, code: '1' },
  'patientPay.discharge': { date: DAY },
  'patientPay.death': { date: DAY },
  'patientPay.void': { segmentIds: [OAK] },
  'patientPay.retroactiveAllowance': { begin: DAY, budget: budget({}) },
  'patientPay.settle': { what: 'refund' },
  [noticeOfObligation.issue.name]: { key: noticeOfObligation.name },
};

it.each([...patientPayFeature.commands, noticeOfObligation.issue])(
  '$name is for a worker, and not for a reader',
  (command) => {
    const ruleFor = (role: 'read-only' | 'worker'): string | undefined => {
      const work = Casework.notified('2026-01-01', { ssa: 940 }).on(DAY).as(role);
      return refusalOf(
        work.office.run<unknown, unknown, unknown>(command, {
          ...INPUTS[command.name],
          memberId: work.memberId,
        }),
      )?.rule;
    };
    expect(ruleFor('read-only')).toBe(PERMISSION_RULE);
    expect(ruleFor('worker')).not.toBe(PERMISSION_RULE);
  },
);
