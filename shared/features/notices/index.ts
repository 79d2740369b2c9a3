export * from './deadlines';
export * from './notice';
export * from './words';
