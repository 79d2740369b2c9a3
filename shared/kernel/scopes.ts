/** The scope of what every office reads and only headquarters writes. Any other scope is an office's id. */
export const STATEWIDE = '00000000-0000-7000-8000-000000000001';

/** Headquarters' staff work as an office with this id, which has no members. */
export const HEADQUARTERS = '00000000-0000-7000-8000-000000000002';
