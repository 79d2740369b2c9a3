import { isNeedyCategory, NEEDY } from '@shared/features/level-of-care';
import { aidCategoryLabel, eligibilityOf } from '@shared/features/members';
import type { Records } from '@shared/kernel/records';
import type { ReactElement } from 'react';
import { ChoiceField, DateField, Fold, ListField, MoneyField, TextField } from '../../components/form';

const CATEGORIES = Object.values(NEEDY).map((value) => ({ value, label: aidCategoryLabel(value) }));

export const findCategory = (records: Records): string | undefined =>
  eligibilityOf(records).findLast(({ aidCategory }) => isNeedyCategory(aidCategory))?.aidCategory;

export const CategoryField = (): ReactElement => (
  <ChoiceField name="aidCategory" label="Aid category, if it is met" choices={CATEGORIES} share={1.4} />
);

export function ServiceFields({ title, hint }: { title: string; hint: string }): ReactElement {
  return (
    <Fold title={title} hint={hint} fields={['services']}>
      <ListField name="services" noun="service" blank={{}}>
        {(name, number) => (
          <>
            <TextField name={`${name}.name`} label={`Service ${number}`} share={1.5} />
            <DateField name={`${name}.day`} label={`Given on ${number}`} kind="past" />
            <MoneyField name={`${name}.amount`} label={`Charge ${number}`} />
          </>
        )}
      </ListField>
    </Fold>
  );
}
