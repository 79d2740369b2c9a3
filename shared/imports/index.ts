export * from './columns';
export * from './error-report';
export * from './fate';
export * from './kind';
export * from './read-import';
export * from './run-import';
export * from './to-correct';
