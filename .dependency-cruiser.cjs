const testCode = '^tests/|\\.(test|fixture)\\.tsx?$';
const sourceFolder = '^(shared|renderer|main|central|cli|build|bench)/';
const feature = '^(?:shared|renderer)/features/';

/** @type {import('dependency-cruiser').IConfiguration} */
module.exports = {
  forbidden: [
    {
      name: 'folders-share-only-shared',
      from: { path: '^(shared|renderer|main|central|build)/' },
      to: { path: sourceFolder, pathNot: '^($1|shared)/' },
    },
    {
      name: 'cli-uses-only-shared-and-central',
      from: { path: '^cli/' },
      to: { path: sourceFolder, pathNot: '^(cli|shared|central)/' },
    },
    {
      name: 'shared-knows-no-screen-or-store',
      from: { path: '^shared/', pathNot: testCode },
      to: { path: 'node_modules/(@types/)?(react|dexie|@mantine/|@tabler/)' },
    },
    {
      name: 'no-node-outside-node',
      from: { path: '^(shared|renderer)/', pathNot: testCode },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'electron-only-in-main',
      from: { pathNot: '^(main|tests)/' },
      to: { path: 'node_modules/electron/' },
    },
    {
      name: 'features-meet-at-their-index',
      from: { path: `${feature}([^/]+)/` },
      to: { path: `${feature}[^/]+/`, pathNot: [`${feature}$1/`, `${feature}[^/]+/index\\.tsx?$`, testCode] },
    },
    {
      name: 'foundations-know-no-feature',
      from: {
        path: '^(shared/kernel|shared/letters|shared/imports|shared/tables|shared/sync|renderer/store|renderer/sync|central)/',
        pathNot: testCode,
      },
      to: { path: feature },
    },
    {
      name: 'product-uses-no-test-code',
      from: { pathNot: [testCode, '^(bench/|playwright\\.config)'] },
      to: { path: testCode },
    },
    { name: 'no-cycles', from: {}, to: { circular: true } },
    // An import that cannot be followed would slip past every other rule.
    { name: 'imports-resolve', from: {}, to: { couldNotResolve: true } },
  ].map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    exclude: '^(\\.postgres|dist|release|coverage|test-results|playwright-report)/',
    doNotFollow: { path: 'node_modules' },
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
      mainFields: ['module', 'main', 'types'],
    },
  },
};
