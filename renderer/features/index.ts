import type { Part, Screens } from '../components/screens';
import { appealsScreens } from './appeals';
import { headquartersScreens } from './headquarters';
import { ledgersScreens } from './ledgers';
import { lettersScreens } from './letters';
import { levelOfCareScreens } from './level-of-care';
import { massChangeScreens } from './mass-change';
import { memberRecordScreens, membersScreens } from './members';
import { mergeScreens } from './merge';
import { officeScreens, standardsScreens } from './office';
import { patientPayScreens } from './patient-pay';
import { penaltyScreens } from './penalty';
import { providersScreens } from './providers';
import { reportsScreens } from './reports';
import { spenddownScreens } from './spenddown';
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
    membersScreens,
    mergeScreens,
    levelOfCareScreens,
    patientPayScreens,
    ledgersScreens,
    spenddownScreens,
    penaltyScreens,
    appealsScreens,
    lettersScreens,
    transferScreens,
    memberRecordScreens,
    reportsScreens,
  ].map(forOffices),
  headquartersScreens,
  massChangeScreens,
  providersScreens,
  standardsScreens,
  wordingScreens,
  syncScreens,
  officeScreens,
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
  memberAlerts: gather('memberAlerts'),
  memberPrompts: gather('memberPrompts'),
  firstSync: gather('firstSync'),
  lanes: gather('lanes'),
  facts: gather('facts'),
  agenda: gather('agenda'),
};
