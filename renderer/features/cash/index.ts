import { CASH_TAB } from '@shared/features/cash';
import { IconCash } from '@tabler/icons-react';
import type { Screens } from '../../components/screens';
import { APPROVAL_FORMS } from './approval-forms';
import { BENEFIT_FORMS } from './benefit-forms';
import { CashTab, hasCashTab } from './cash-tab';
import { DELIVERY_FORMS } from './delivery-forms';
import { LINE_FORMS } from './line-forms';
import { PAYMENT_FORMS } from './payment-forms';
import { PAYROLL, Payroll, payrollRows } from './payroll';
import { TABLES_PATH, TablesPage } from './tables-page';
import { unsyncedRows } from './unsynced';

const module = 'cash';
const FORMS = [...APPROVAL_FORMS, ...BENEFIT_FORMS, ...DELIVERY_FORMS, ...PAYMENT_FORMS, ...LINE_FORMS];

export const cashScreens: Partial<Screens> = {
  caseTabs: [{ module, path: CASH_TAB, label: 'Cash', View: CashTab, isShown: hasCashTab }],
  caseLists: [{ module, path: PAYROLL, label: 'Monthly benefits', View: Payroll }],
  memberForms: FORMS.map((form) => ({ ...form, module, permission: 'cash.write' })),
  agenda: [payrollRows],
  loadedAgenda: [unsyncedRows],
};

export const cashTablesScreens: Partial<Screens> = {
  rail: [{ module, path: TABLES_PATH, label: 'Cash tables', icon: IconCash, only: 'headquarters' }],
  pages: [{ module, path: `${TABLES_PATH}/:table?`, Screen: TablesPage, only: 'headquarters' }],
};
