import {
  filtersFor,
  ITEM_TYPES,
  OUTSIDERS,
  SELECTED_DATA,
  type Section,
  Selector,
  typesFor,
  WHOSE,
} from '@shared/features/budget-templates';
import type { ReactElement } from 'react';
import {
  ChecksField,
  ChoiceField,
  choicesOf,
  OnlyIf,
  Row,
  useFormState,
  valueIn,
} from '../../components/form';
import { labelledChoices } from './parts';

const named = (part: keyof Selector): string => `line.selector.${part}`;

export function SelectorFields({ section }: { section: Section }): ReactElement {
  const { values, change } = useFormState();
  const data = Selector.shape.data.safeParse(valueIn(values, named('data'))).data ?? 'E';
  const filter = Selector.shape.filter.safeParse(valueIn(values, named('filter'))).data ?? null;
  const types = typesFor({ data, filter });
  return (
    <>
      <Row>
        <ChoiceField
          name={named('data')}
          label="Amounts"
          choices={choicesOf(SELECTED_DATA)}
          onChoose={(chosen) =>
            change({ [named('filter')]: chosen === 'U' || chosen === 'A' ? 'A' : null, [named('types')]: [] })
          }
        />
        <ChoiceField
          name={named('whose')}
          label="Whose"
          choices={choicesOf(WHOSE).filter(({ value }) => value !== 'M' || section.type === 'CM')}
        />
        <OnlyIf is={valueIn(values, named('whose')) === 'N'} field={named('outsider')}>
          <ChoiceField name={named('outsider')} label="Who" choices={choicesOf(OUTSIDERS)} />
        </OnlyIf>
      </Row>
      {data !== 'E' && (
        <ChoiceField
          name={named('filter')}
          label="Which types"
          choices={choicesOf(filtersFor(data))}
          onChoose={() => change({ [named('types')]: [] })}
        />
      )}
      {types.length > 0 && (
        <ChecksField
          name={named('types')}
          label="Listed types"
          choices={labelledChoices(ITEM_TYPES, types)}
        />
      )}
    </>
  );
}
