import { type FileKind, type ImportKind, isLoadable } from '@shared/imports';
import type { Catalog } from '@shared/kernel/catalog';
import type { Command } from '@shared/kernel/command';
import type { Digest } from '@shared/kernel/digest';
import type { Inquiry } from '@shared/kernel/inquiry';
import type { Module } from '@shared/kernel/packs';
import type { RecordKind } from '@shared/kernel/records';
import type { Task, TaskSource } from '@shared/kernel/task';
import type { ReportDefinition } from '@shared/reports';
import { accessFeature } from './access';
import { appealsFeature } from './appeals';
import { applicationsFeature } from './applications';
import { assessmentIntakeFeature } from './assessment-intake';
import { assessmentsFeature } from './assessments';
import { billSpenddownFeature } from './bill-spenddown';
import { budgetTemplatesFeature, defineMoveVersion } from './budget-templates';
import { budgetsFeature, failedExamples } from './budgets';
import { caseNoticesFeature } from './case-notices';
import { casesFeature } from './cases';
import { cashFeature } from './cash';
import { changesFeature } from './changes';
import { conflictsFeature } from './conflicts';
import { expensesFeature } from './expenses';
import { formLettersFeature } from './form-letters';
import { defineWholeCaseload, importsFeature } from './imports';
import { defineLetterReports } from './letter-reports';
import {
  defineReissues,
  type LetterType,
  lettersFeature,
  letterTasks,
  otherSubjectDigest,
  queueDigest,
} from './letters';
import { levelOfCareFeature } from './level-of-care';
import { mailingsFeature } from './mailings';
import { managedCareFeature } from './managed-care';
import { defineVersionReview, manualFeature } from './manual';
import { massChangeFeature } from './mass-change';
import { findMember, membersFeature, unlessMerged } from './members';
import { mergeFeature } from './merge';
import { noticeRulesFeature } from './notice-rules';
import { defineModulesOnFile, officeFeature } from './office';
import { ownershipFeature } from './ownership';
import { packetsFeature } from './packets';
import { patientPayFeature } from './patient-pay';
import { penaltyFeature } from './penalty';
import { providersFeature } from './providers';
import { qualifiedProvidersFeature } from './qualified-providers';
import { reassignFeature } from './reassign';
import { referralsFeature } from './referrals';
import { defineReportInquiry, reportsFeature } from './reports';
import { screeningChecksFeature } from './screening-checks';
import { spenddownFeature } from './spenddown';
import { ssiFeature } from './ssi';
import { defineSendCase, defineTransfer, transferFeature } from './transfer';
import { wordingFeature } from './wording';

type Feature = {
  /** Whose its records are, and its reports and files unless they name their own. */
  module?: Module;
  kinds: readonly RecordKind[];
  commands: readonly Command[];
  digests?: readonly Digest[];
  inquiries?: readonly Inquiry[];
  tasks?: TaskSource;
  letters?: readonly LetterType[];
  reports?: readonly ReportDefinition[];
  /** Their commands need not be listed again. */
  imports?: readonly (FileKind | ImportKind)[];
};

/** A new feature is one folder and one entry here. */
const FEATURES: readonly Feature[] = [
  officeFeature,
  importsFeature,
  accessFeature,
  conflictsFeature,
  providersFeature,
  wordingFeature,
  manualFeature,
  membersFeature,
  lettersFeature,
  noticeRulesFeature,
  qualifiedProvidersFeature,
  casesFeature,
  caseNoticesFeature,
  budgetTemplatesFeature,
  budgetsFeature,
  applicationsFeature,
  billSpenddownFeature,
  referralsFeature,
  cashFeature,
  assessmentsFeature,
  assessmentIntakeFeature,
  levelOfCareFeature,
  managedCareFeature,
  screeningChecksFeature,
  penaltyFeature,
  patientPayFeature,
  expensesFeature,
  spenddownFeature,
  changesFeature,
  ssiFeature,
  appealsFeature,
  packetsFeature,
  formLettersFeature,
  mailingsFeature,
  massChangeFeature,
  reportsFeature,
  ownershipFeature,
  mergeFeature,
  reassignFeature,
  transferFeature,
];

export const LETTER_TYPES: readonly LetterType[] = FEATURES.flatMap(({ letters = [] }) => letters);

export const REPORTS: readonly ReportDefinition[] = [
  ...FEATURES.flatMap(({ module, reports = [] }) => reports.map((report) => ({ module, ...report }))),
  ...defineLetterReports(LETTER_TYPES, () => catalog),
];

export const reportInquiry = defineReportInquiry(REPORTS);

const KINDS = FEATURES.flatMap(({ kinds }) => kinds);

export const wholeCaseload = defineWholeCaseload(KINDS);

export const FILE_KINDS: readonly FileKind[] = [
  ...FEATURES.flatMap(({ module, imports = [] }) => imports.map((kind) => ({ module, ...kind }))),
  wholeCaseload,
];

export const transferMember = defineTransfer(LETTER_TYPES);

export const sendCase = defineSendCase(LETTER_TYPES);
export const moveVersion = defineMoveVersion(failedExamples);

export const versionReview = defineVersionReview(KINDS);

export const modulesOnFile = defineModulesOnFile(FEATURES);

export const letterQueue = unlessMerged(queueDigest(LETTER_TYPES));

export const { redate: redateLetter, recreate: recreateLetter } = defineReissues(LETTER_TYPES);

export const otherSubject = otherSubjectDigest(LETTER_TYPES);

const TASK_SOURCES = [
  letterTasks(LETTER_TYPES),
  versionReview.tasks,
  ...FEATURES.flatMap(({ tasks }) => tasks ?? []),
];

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
    ...FILE_KINDS.filter(isLoadable).flatMap(({ command, statewide }) => [command, statewide ?? []].flat()),
    redateLetter,
    recreateLetter,
    transferMember,
    versionReview.command,
    moveVersion,
    sendCase,
  ]),
  kinds: byName(KINDS),
  digests: [
    ...FEATURES.flatMap(({ digests = [] }) => digests),
    letterQueue,
    otherSubject,
    memberTasks,
    modulesOnFile,
  ],
  inquiries: [...FEATURES.flatMap(({ inquiries = [] }) => inquiries), reportInquiry],
  digestVersion: 7,
};
