import { latest } from '@shared/kernel/calendar';
import type { Command } from '@shared/kernel/command';
import { Id, type RecordReader } from '@shared/kernel/records';
import { type Finding, refuseAll, refuseIf } from '@shared/kernel/refusal';
import type { Standards } from '@shared/kernel/standards';
import { z } from 'zod';
import { defineTemplateCommand, ownVersion } from './editing';
import type { Version } from './layout';
import { versionKind } from './records';
import { doubtsAbout, validate } from './validation';
import { checkNoneInWork } from './version-commands';
import { STATUSES, Status } from './vocabulary';

/** BT-3. Only a release makes a version Current. */
export const MOVES: Record<Status, readonly Status[]> = {
  P: ['T', 'X'],
  T: ['P', 'X'],
  X: ['P'],
  C: ['O'],
  O: [],
};

/** Further reasons to keep a valid version from Test, such as a saved example that it gets wrong (BT-34). */
export type TestCheck = (version: Version, records: RecordReader, standards: Standards) => Finding[];

const Move = z.strictObject({ versionId: Id, status: Status });

export function defineMoveVersion(check: TestCheck): Command<z.infer<typeof Move>, void> {
  return defineTemplateCommand({
    name: 'templates.moveVersion',
    title: 'Status of a version changed',
    input: Move,
    decide({ versionId, status }, draft, { standards, today }) {
      const version = ownVersion(draft, versionId);
      refuseIf(!MOVES[version.status].includes(status), {
        rule: 'BT-3',
        message: `A version that is ${STATUSES[version.status]} cannot be moved to ${STATUSES[status]}.`,
      });
      if (version.status === 'X') checkNoneInWork(draft, version.template.id);
      if (status === 'T') {
        refuseAll(validate(version, draft, standards));
        refuseAll(check(version, draft, standards));
        for (const doubt of doubtsAbout(version)) draft.warn(doubt);
      }
      if (status === 'O')
        draft.warn({
          rule: 'BT-3',
          message:
            'This cannot be undone. Its coverage groups will have nothing to work out later months with.',
        });
      const { period, roundsEarnings } = version.template;
      draft.put(versionKind, {
        ...draft.get(versionKind, versionId),
        status,
        releaseDate: null,
        superseded: status === 'O' ? latest(today, version.effective ?? today) : null,
        frozen: status === 'P' ? null : { period, roundsEarnings },
      });
    },
  });
}
