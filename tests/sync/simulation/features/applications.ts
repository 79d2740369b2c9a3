import { applicationsOf, headOf, isUndecided } from '@shared/features/applications';
import { findMember } from '@shared/features/members';
import { getProgram } from '@shared/kernel/packs';
import type { Moves, Scene } from '../features';

const PROGRAMS = ['wv-medicaid', 'va-medicaid'];

/** The one under way, if there is one. */
const applicationOf = ({ records }: Scene) =>
  applicationsOf(records).findLast(isUndecided) ?? applicationsOf(records).at(-1);
const about = (scene: Scene) => ({ applicationId: applicationOf(scene)?.id });
const groupsOf = (scene: Scene) => getProgram(applicationOf(scene)?.program ?? 'va-medicaid').groups;

/** Last year's is late, and its coverage is soon to be redetermined. */
const appliedOf = ({ dice }: Scene) => dice.pick(['2025-09-02', '2025-09-02', '2026-08-03']);

export const moves: Moves = {
  'applications.take': (scene) => ({
    program: scene.dice.pick(PROGRAMS),
    applied: scene.dice.oneIn(5) ? null : appliedOf(scene),
    identityProof: "Driver's license",
  }),
  'applications.update': (scene) => ({ ...about(scene), applied: appliedOf(scene) }),
  'applications.recordInterview': (scene) => ({
    ...about(scene),
    day: scene.today,
    attendance: [{ personId: headOf(scene.records), how: 'seen' }],
  }),
  'applications.recordProofs': (scene) => ({
    ownerId: applicationOf(scene)?.id,
    program: 'va-medicaid',
    items: [
      {
        item: 'income',
        personId: headOf(scene.records),
        status: scene.dice.pick(['requested', 'received', 'waived']),
      },
    ],
    due: scene.today,
  }),
  'applications.recordMedicalReview': (scene) => ({
    ...about(scene),
    personId: headOf(scene.records),
    requested: scene.today,
  }),
  'applications.review': (scene) => ({
    ...about(scene),
    day: scene.today,
    reason: scene.dice.pick(['client', 'agency']),
  }),
  'applications.queueDelayNotice': about,
  'applications.approve': (scene) => ({
    ...about(scene),
    people: [{ personId: headOf(scene.records), group: groupsOf(scene)[0].id }],
  }),
  'applications.deny': (scene) => ({
    ...about(scene),
    people: [
      {
        personId: headOf(scene.records),
        groups: groupsOf(scene).map(({ id }) => ({ group: id, result: 'resources' })),
      },
    ],
  }),
  'applications.withdraw': (scene) => ({ ...about(scene), comment: 'No longer wanted.' }),
  'applications.void': (scene) => ({ ...about(scene), comment: 'The wrong member.' }),
  'applications.reopen': (scene) => ({ ...about(scene), comment: 'A slip.' }),
  'applications.applyForFood': about,
  'applications.redetermine': ({ dice }) => ({ program: dice.pick(PROGRAMS) }),
  'applications.advanceRedetermination': ({ dice, records, today }) => ({
    program: dice.pick(PROGRAMS),
    month: today.slice(0, 7),
    workerId: findMember(records)?.workerId,
    comment: 'Income will change.',
  }),
};
