import type { Catalog } from '@shared/kernel/catalog';
import type { Command } from '@shared/kernel/command';
import type { Digest } from '@shared/kernel/digest';
import type { Inquiry } from '@shared/kernel/inquiry';
import type { RecordKind } from '@shared/kernel/records';
import type { Task, TaskSource } from '@shared/kernel/task';
import { accessFeature } from './access';
import { appealsFeature } from './appeals';
import { conflictsFeature } from './conflicts';
import { expensesFeature } from './expenses';
import { type LetterType, lettersFeature, letterTasks, queueDigest } from './letters';
import { levelOfCareFeature } from './level-of-care';
import { massChangeFeature } from './mass-change';
import { findMember, membersFeature, unlessMerged } from './members';
import { mergeFeature } from './merge';
import { officeFeature } from './office';
import { patientPayFeature } from './patient-pay';
import { penaltyFeature } from './penalty';
import { providersFeature } from './providers';
import { spenddownFeature } from './spenddown';
import { defineTransfer, transferFeature } from './transfer';
import { wordingFeature } from './wording';

type Feature = {
  kinds: readonly RecordKind[];
  commands: readonly Command[];
  digests?: readonly Digest[];
  inquiries?: readonly Inquiry[];
  tasks?: TaskSource;
  letters?: readonly LetterType[];
};

/** A new feature is one folder and one entry here. */
const FEATURES: readonly Feature[] = [
  officeFeature,
  accessFeature,
  conflictsFeature,
  providersFeature,
  wordingFeature,
  membersFeature,
  lettersFeature,
  levelOfCareFeature,
  penaltyFeature,
  patientPayFeature,
  expensesFeature,
  spenddownFeature,
  appealsFeature,
  massChangeFeature,
  mergeFeature,
  transferFeature,
];

export const LETTER_TYPES: readonly LetterType[] = FEATURES.flatMap(({ letters = [] }) => letters);

export const transferMember = defineTransfer(LETTER_TYPES);

export const letterQueue = unlessMerged(queueDigest(LETTER_TYPES));

const TASK_SOURCES = [letterTasks(LETTER_TYPES), ...FEATURES.flatMap(({ tasks }) => tasks ?? [])];

export const memberTasks = unlessMerged<Task[]>({
  name: 'tasks',
  compute: (records, outlook) =>
    findMember(records) && TASK_SOURCES.flatMap((tasks) => tasks(records, outlook)),
});

const byName = <Named extends { name: string }>(all: readonly Named[]): Map<string, Named> =>
  new Map(all.map((each) => [each.name, each]));

export const catalog: Catalog = {
  commands: byName([
    ...FEATURES.flatMap(({ commands }) => commands),
    ...LETTER_TYPES.map(({ issue }) => issue),
    transferMember,
  ]),
  kinds: byName(FEATURES.flatMap(({ kinds }) => kinds)),
  digests: [...FEATURES.flatMap(({ digests = [] }) => digests), letterQueue, memberTasks],
  inquiries: FEATURES.flatMap(({ inquiries = [] }) => inquiries),
  digestVersion: 3,
};
