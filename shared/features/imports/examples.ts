/** The templates name the same made-up people, so that they load one after another. */
export const [ADA, BEN] = ['000000000019', '000000000027'];
export const [MANOR, HOME_CARE] = ['1999999992', '1999999984'];

export const SAMPLE_ADDRESS = { line1: '12 Example Lane', city: 'Sampleton', state: 'VA', zip: '24000' };

export const EXAMPLE_ADA = {
  number: ADA,
  firstName: 'Ada',
  lastName: 'Example',
  birthDate: '1936-05-04',
  sex: 'F',
  address: SAMPLE_ADDRESS,
};
