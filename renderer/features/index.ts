import type { Screens } from '../components/screens';
import { lettersScreens } from './letters';
import { levelOfCareScreens } from './level-of-care';
import { memberRecordScreens, membersScreens } from './members';
import { officeScreens } from './office';
import { patientPayScreens } from './patient-pay';
import { providersScreens } from './providers';
import { reportsScreens } from './reports';
import { syncScreens } from './sync';
import { todayScreens } from './today';

/** A new feature is one folder and one entry here. The order is that of the rail, the tabs and the lanes. */
const FEATURES: Partial<Screens>[] = [
  todayScreens,
  membersScreens,
  levelOfCareScreens,
  patientPayScreens,
  lettersScreens,
  memberRecordScreens,
  reportsScreens,
  providersScreens,
  syncScreens,
  officeScreens,
];

function gather<Part extends keyof Screens>(part: Part): Screens[Part] {
  return FEATURES.flatMap<unknown>((feature) => feature[part] ?? []) as Screens[Part];
}

export const screens: Screens = {
  rail: gather('rail'),
  pages: gather('pages'),
  tools: gather('tools'),
  settings: gather('settings'),
  memberTabs: gather('memberTabs'),
  memberForms: gather('memberForms'),
  memberPrompts: gather('memberPrompts'),
  lanes: gather('lanes'),
  facts: gather('facts'),
};
