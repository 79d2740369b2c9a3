import california from '@assets/packs/ca/deadlines.json';
import referrals from '@assets/packs/ca/referral-figures.json';
import exampleTables from '@assets/packs/examples/tables.json';
import ages from '@assets/packs/federal/ages.json';
import applications from '@assets/packs/federal/applications.json';
import federal from '@assets/packs/federal/deadlines.json';
import spenddown from '@assets/packs/federal/spenddown.json';
import louisiana from '@assets/packs/la/deadlines.json';
import noticeFigures from '@assets/packs/la/notice-figures.json';
import careDeadlines from '@assets/packs/va/deadlines.json';
import childAges from '@assets/packs/wv/ages.json';
import cash from '@assets/packs/wv/cash.json';
import changeFigures from '@assets/packs/wv/change-figures.json';
import westVirginia from '@assets/packs/wv/deadlines.json';
import virginia from '@assets/standards.json';
/** Every dated figure that comes with the product, in dollars and whole percent. */
export const SHIPPED_ROWS: readonly { name: string; value: number }[] = [
  ...virginia.rows,
  ...careDeadlines.rows,
  ...childAges.rows,
  ...exampleTables.rows,
  ...federal.rows,
  ...applications.rows,
  ...westVirginia.rows,
  ...cash.rows,
  ...changeFigures.rows,
  ...ages.rows,
  ...california.rows,
  ...referrals.rows,
  ...louisiana.rows,
  ...noticeFigures.rows,
  ...spenddown.rows,
];
