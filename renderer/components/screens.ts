import type { Day } from '@shared/kernel/calendar';
import type { Summary } from '@shared/kernel/digest';
import { type Module, uses } from '@shared/kernel/packs';
import type { Period } from '@shared/kernel/period';
import type { Identified, Records } from '@shared/kernel/records';
import type { Permission } from '@shared/kernel/roles';
import { HEADQUARTERS } from '@shared/kernel/scopes';
import type { Icon } from '@tabler/icons-react';
import type { ComponentType, ReactNode } from 'react';
import type { Snapshot, Store } from '../store';

/** What every part of a member's screen is given. `recordId` is the record that a form is about, if any. */
export type MemberProps = { memberId: string; records: Records; recordId?: string };

/**
 * Headquarters' staff have no caseload, and an office runs no headquarters. A part without `only` is for both. One with a
 * `module` is there only while the office has a program that uses it.
 */
export type Part = { only?: 'office' | 'headquarters'; module?: Module };

type RailItem = Part & { path: string; label: string; icon: Icon; Count?: ComponentType };
export type Page = Part & { path: string; Screen: ComponentType };
type Tool = Part & { View: ComponentType };
type Tab<Props> = Part & { path: string; label: string; View: ComponentType<Props> };

/** A tab with `isShown` has a link only while that holds, or while it is open. */
type MemberTab = Tab<MemberProps> & { isShown?(records: Records): boolean };

export type MemberForm = Part & {
  path: string;
  label: string;
  permission: Permission;
  Form: ComponentType<MemberProps>;
  /** Present for an event in the member's life, which the banner's menu offers while this holds. */
  isOffered?(records: Records, today: Day): boolean;
  /** Present for a form about one record: whether that record is still there to act on. */
  fits?(records: Records, recordId: string | undefined): boolean;
  /** Whether it is still offered on a record that was merged away or is being transferred. */
  isForReadOnly?: true;
  /** The rules of the tasks that this form deals with. */
  resolves?: string[];
  /** Its `recordId` is an application that it carries on, as a spenddown does. Each application that it `fits` links to it. */
  isForApplication?: true;
};

/** The `fits` of a form about one of the records in these lists. */
export const among =
  (...lists: ((records: Records) => readonly Identified[])[]): MemberForm['fits'] =>
  (records, recordId) =>
    lists.some((listOf) => listOf(records).some(({ id }) => id === recordId));

export type Bar = Period & { label: string; tone: 'normal' | 'pending' | 'gap' };
/** A lane that `isRare` is shown only for a member who has a bar in it. */
type Lane = Part & { label: string; bars(records: Records): Bar[]; isRare?: true };

/** A fact about a member that the banner and the list of members both show. */
export type Fact = Part & {
  label: string;
  isFigure?: boolean;
  show(summary: Summary, reference: Records, today: Day): ReactNode;
};

/** A letter that is due, as its preview shows it. */
export type DueLetterProps = {
  subject: string;
  type: string;
  dueKey: string;
  records: Records;
  canBeIssued: boolean;
};

/** A row of Today. */
export type AgendaRow = {
  id: string;
  /** The heading that it is listed under. */
  group: string;
  /** Whom or what it is about, as a link to `to`, where it is dealt with. */
  name: string;
  to: string;
  text: string;
  due: Day | null;
  /** Whose case it is. A row without this is everyone's. */
  workerIds?: readonly string[];
};

/** What the features add to the frame and to each other's screens. */
export type Screens = {
  rail: RailItem[];
  pages: Page[];
  /** Shown in the frame's header. */
  tools: Tool[];
  settings: Tab<object>[];
  memberTabs: MemberTab[];
  memberForms: MemberForm[];
  /** The parts of a member's Case tab, and of the page of Cases. */
  caseTabs: MemberTab[];
  caseLists: Tab<object>[];
  /** Shown under the banner: the alerts above the member's tasks, and the prompts below them. */
  memberAlerts: ComponentType<MemberProps>[];
  memberPrompts: ComponentType<MemberProps>[];
  /** Shown in place of the frame until the workstation holds its office's records. */
  firstSync: ComponentType[];
  /** Links on the page of Letters, to where letters about more than one member are prepared. */
  letterTools: (Part & { path: string; label: string })[];
  /** Shown above the preview of a letter that is due. */
  dueLetterSteps: ComponentType<DueLetterProps>[];
  /** Links on the page of Providers, to work that concerns more than one. */
  providerTools: (Part & { path: string; label: string })[];
  /** Shown on a provider's page. */
  providerPanels: ComponentType<{ providerId: string }>[];
  /** Shown under Test runs, on the page of a budget template's version. */
  versionPanels: ComponentType<{ versionId: string }>[];
  /** Shown on the page of a form letter: to whom it has been sent. */
  formLetterPanels: ComponentType<{ letterId: string }>[];
  /** AM-22: the directory's cell for a letter's latest mailing. */
  formLetterMailings: ComponentType<{ letterId: string }>[];
  lanes: Lane[];
  facts: Fact[];
  /** Rows of Today that one member's records cannot tell. Each is called once for each snapshot, so it reads summaries through `defineGathering`. */
  agenda: ((snapshot: Snapshot, store: Store) => readonly AgendaRow[])[];
  /** The same, for rows that must be read from the database. They join Today a moment later. */
  loadedAgenda: ((snapshot: Snapshot, store: Store) => Promise<readonly AgendaRow[]>)[];
};

/** Puts all of a feature's parts in one module, but for those that name their own, or `undefined` for none. */
export function inModule(module: Module, screens: Partial<Screens>): Partial<Screens> {
  const marked = (part: object): object =>
    typeof part === 'function' ? Object.assign(part.bind(undefined), { module }) : { module, ...part };
  return Object.fromEntries(
    Object.entries<object[]>(screens).map(([name, parts]) => [name, parts.map(marked)]),
  );
}

export function screensFor(officeId: string, programs: readonly string[], screens: Screens): Screens {
  const here = officeId === HEADQUARTERS ? 'headquarters' : 'office';
  const isOwn = (part: object): boolean => {
    const { only = here, module }: Part = part;
    return only === here && uses({ programs }, module);
  };
  const own = Object.entries<object[]>(screens).map(([name, parts]) => [name, parts.filter(isOwn)]);
  return Object.fromEntries(own) as Screens;
}

export const memberPath = (memberId: string, tab = 'overview'): string => `/members/${memberId}/${tab}`;

export const memberFormPath = (memberId: string, form: string, recordId?: string): string =>
  `/members/${memberId}/do/${form}${recordId ? `/${recordId}` : ''}`;

export const FILES_PATH = '/reports/files';

export const CASES_PATH = '/cases';

export const casePath = (memberId: string, tab = 'household'): string => memberPath(memberId, `case/${tab}`);
