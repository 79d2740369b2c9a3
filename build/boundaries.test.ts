import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchFolder } from '../tests/support/scratch-folder';
import { listBoundaryViolations } from './boundaries.mjs';
import { fromRoot } from './system.mjs';

const project = { 'tsconfig.json': readFileSync(fromRoot('tsconfig.json'), 'utf8') };

test('each planted violation is found, and nothing that is allowed', () => {
  const folder = scratchFolder({
    ...project,
    'node_modules/react/index.js': '',
    'node_modules/electron/index.js': '',
    'assets/figures.json': '{}',
    'shared/features/a/index.ts': "import './inner';",
    'shared/features/a/inner.ts': "import '@assets/figures.json';",
    'shared/features/a/a.fixture.ts': "import 'node:fs';",
    'renderer/features/a/screen.ts': "import '@shared/features/a/inner'; import 'react';",
    'shared/features/b/index.ts': "import '../a';",
    'main/main.ts': "import 'electron'; import 'node:fs';",

    'shared/features/b/pries.ts': "import '../a/inner';",
    'shared/kernel/feature.ts': "import '../features/a';",
    'shared/node.ts': "import 'node:fs';",
    'shared/react.ts': "import 'react';",
    'shared/loop.ts': "import './pool';",
    'shared/pool.ts': "import './loop';",
    'shared/lost.ts': "import './nowhere';",
    'shared/testy.ts': "import './features/a/a.fixture';",
    'renderer/electron.ts': "import 'electron';",
    'renderer/shell.ts': "import '../main/main';",
    'cli/shell.ts': "import '../main/main';",
  });
  expect(listBoundaryViolations(folder).sort()).toEqual([
    'cli-uses-only-shared-and-central: cli/shell.ts → main/main.ts',
    'electron-only-in-main: renderer/electron.ts → node_modules/electron/index.js',
    'features-meet-at-their-index: shared/features/b/pries.ts → shared/features/a/inner.ts',
    'folders-share-only-shared: renderer/shell.ts → main/main.ts',
    'foundations-know-no-feature: shared/kernel/feature.ts → shared/features/a/index.ts',
    'imports-resolve: shared/lost.ts → ./nowhere',
    'no-cycles: shared/loop.ts → shared/pool.ts',
    'no-node-outside-node: shared/node.ts → fs',
    'product-uses-no-test-code: shared/testy.ts → shared/features/a/a.fixture.ts',
    'shared-knows-no-screen-or-store: shared/react.ts → node_modules/react/index.js',
  ]);
});

test('following no TypeScript import is a failure, not a pass', () => {
  const folder = scratchFolder({ ...project, 'shared/empty.ts': '' });
  expect(() => listBoundaryViolations(folder)).toThrow('no boundary was checked');
});
