import type { Part, Screens } from '../components/screens';
import { appealsScreens } from './appeals';
import { applicationsScreens } from './applications';
import { answersScreens, assessmentsScreens } from './assessments';
import { billSpenddownScreens } from './bill-spenddown';
import { budgetTemplatesScreens } from './budget-templates';
import { budgetsScreens } from './budgets';
import { caseNoticesScreens } from './case-notices';
import { casesScreens } from './cases';
import { cashScreens, cashTablesScreens } from './cash';
import { changesScreens } from './changes';
import { formLettersScreens } from './form-letters';
import { headquartersScreens } from './headquarters';
import { importsScreens } from './imports';
import { ledgersScreens } from './ledgers';
import { lettersScreens } from './letters';
import { absenceScreens, levelOfCareScreens } from './level-of-care';
import { mailingsScreens, memberMailingsScreens } from './mailings';
import { managedCareScreens } from './managed-care';
import { manualScreens } from './manual';
import { massChangeScreens } from './mass-change';
import { memberRecordScreens, membersScreens } from './members';
import { mergeScreens } from './merge';
import { noticeRulesScreens } from './notice-rules';
import { officeScreens, standardsScreens } from './office';
import { ownershipScreens } from './ownership';
import { packetsScreens } from './packets';
import { patientPayScreens } from './patient-pay';
import { penaltyScreens } from './penalty';
import { providersScreens } from './providers';
import { qualifiedProvidersScreens } from './qualified-providers';
import { reassignScreens } from './reassign';
import { referralsScreens } from './referrals';
import { reportsScreens } from './reports';
import { spenddownScreens } from './spenddown';
import { ssiScreens } from './ssi';
import { syncScreens } from './sync';
import { todayScreens } from './today';
import { transferScreens } from './transfer';
import { wordingScreens } from './wording';

function forOffices({
  rail = [],
  pages = [],
  tools = [],
  settings = [],
  ...rest
}: Partial<Screens>): Partial<Screens> {
  const marked = <Each extends Part>(parts: Each[]): Each[] =>
    parts.map((part) => ({ only: 'office', ...part }));
  return {
    ...rest,
    rail: marked(rail),
    pages: marked(pages),
    tools: marked(tools),
    settings: marked(settings),
  };
}

/** A new feature is one folder and one entry here. The order is that of the rail, the tabs and the lanes. */
const FEATURES: Partial<Screens>[] = [
  ...[
    todayScreens,
    reassignScreens,
    membersScreens,
    mergeScreens,
    casesScreens,
    applicationsScreens,
    referralsScreens,
    budgetsScreens,
    billSpenddownScreens,
    changesScreens,
    ssiScreens,
    cashScreens,
    caseNoticesScreens,
    levelOfCareScreens,
    assessmentsScreens,
    patientPayScreens,
    absenceScreens,
    ledgersScreens,
    spenddownScreens,
    penaltyScreens,
    appealsScreens,
    managedCareScreens,
    packetsScreens,
    lettersScreens,
    memberMailingsScreens,
    transferScreens,
    memberRecordScreens,
  ].map(forOffices),
  headquartersScreens,
  mailingsScreens,
  formLettersScreens,
  reportsScreens,
  massChangeScreens,
  importsScreens,
  providersScreens,
  ownershipScreens,
  manualScreens,
  standardsScreens,
  budgetTemplatesScreens,
  wordingScreens,
  answersScreens,
  cashTablesScreens,
  syncScreens,
  officeScreens,
  noticeRulesScreens,
  qualifiedProvidersScreens,
];

function gather<Name extends keyof Screens>(part: Name): Screens[Name] {
  return FEATURES.flatMap<unknown>((feature) => feature[part] ?? []) as Screens[Name];
}

export const screens: Screens = {
  rail: gather('rail'),
  pages: gather('pages'),
  tools: gather('tools'),
  settings: gather('settings'),
  memberTabs: gather('memberTabs'),
  memberForms: gather('memberForms'),
  caseTabs: gather('caseTabs'),
  caseLists: gather('caseLists'),
  memberAlerts: gather('memberAlerts'),
  memberPrompts: gather('memberPrompts'),
  firstSync: gather('firstSync'),
  letterTools: gather('letterTools'),
  dueLetterSteps: gather('dueLetterSteps'),
  providerTools: gather('providerTools'),
  providerPanels: gather('providerPanels'),
  versionPanels: gather('versionPanels'),
  formLetterPanels: gather('formLetterPanels'),
  formLetterMailings: gather('formLetterMailings'),
  lanes: gather('lanes'),
  facts: gather('facts'),
  agenda: gather('agenda'),
  loadedAgenda: gather('loadedAgenda'),
};
