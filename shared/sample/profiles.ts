/** What tells one made-up office from another. */
export type Profile = {
  /** Keeps its ids apart from every other profile's. */
  serial: number;
  name: string;
  locality: string;
  street: string;
  /** The first sets the office up. A county has a supervisor, three workers and one who only reads. */
  staff: readonly [string, ...string[]];
  /** Where its members begin in the endless list of made-up names and member IDs. */
  firstPlace: number;
};

export const SAMPLE_COUNTY: Profile = {
  serial: 0,
  name: 'Sample County Department of Social Services',
  locality: '161',
  street: '100 Example Street',
  staff: ['Sam Sample', 'Dana Exampleton', 'Marcus Modelle', 'Priya Patternby', 'Robin Readwell'],
  firstPlace: 0,
};

export const FABLE_COUNTY: Profile = {
  serial: 1,
  name: 'Fable County Department of Social Services',
  locality: '023',
  street: '200 Fable Road',
  staff: ['Frankie Fable', 'Toni Templeton', 'Felix Figment', 'Stella Standin', 'Lee Lookwell'],
  firstPlace: 170,
};

export const SAMPLE_HEADQUARTERS: Profile = {
  serial: 2,
  name: 'Sample State Headquarters',
  locality: '760',
  street: '300 Specimen Avenue',
  staff: ['Hallie Headwell'],
  firstPlace: 0,
};
