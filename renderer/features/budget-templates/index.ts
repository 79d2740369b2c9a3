import { IconTemplate } from '@tabler/icons-react';
import type { Screens } from '../../components/screens';
import { DailyRelease, DueCount } from './daily-release';
import { TEMPLATES_PATH, templatesPath, versionPath } from './paths';
import { TemplateList } from './template-list';
import { TemplatesPage } from './templates-page';
import { VersionPage } from './version-page';

const EDITING = { only: 'headquarters', module: 'budgets' } as const;

export const budgetTemplatesScreens: Partial<Screens> = {
  rail: [{ ...EDITING, path: TEMPLATES_PATH, label: 'Templates', icon: IconTemplate, Count: DueCount }],
  pages: [
    {
      module: 'budgets',
      path: versionPath(':versionId', ':view', ':detail?', ':lineKey?'),
      Screen: VersionPage,
    },
    { ...EDITING, path: templatesPath(':tab?', ':action?', ':detail?'), Screen: TemplatesPage },
  ],
  tools: [{ only: 'headquarters', View: DailyRelease }],
  settings: [
    { only: 'office', module: 'budgets', path: 'templates', label: 'Templates', View: TemplateList },
  ],
};
