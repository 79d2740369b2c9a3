export * from './contact';
export * from './copies';
export * from './deadlines';
export * from './notice';
export * from './provider-copy';
export * from './words';
