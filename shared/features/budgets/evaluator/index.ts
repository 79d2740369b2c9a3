export { findObviousSection, sectionsOf } from './copies';
export type { Givens } from './reached';
export { workOut } from './work-out';
