import {
  allSpenddowns,
  decideShortStay,
  isMonthly,
  openShortStays,
  shortStaysOf,
  spenddownKind,
} from '@shared/features/spenddown';
import { formatPeriod } from '@shared/kernel/period';
import type { ReactElement } from 'react';
import { ChoiceField, CommandForm, DateField, MoneyField, Row } from '../../components/form';
import { type MemberProps, memberPath } from '../../components/screens';
import { useStandards, useToday } from '../../components/session';
import { CategoryField, findCategory, ServiceFields } from './common-fields';
import { Consequences } from './consequences';

/** POL-38. With a `recordId`, it makes that decision again. */
export function StayForm({ memberId, records, recordId }: MemberProps): ReactElement {
  const [today, standards] = [useToday(), useStandards()];
  const earlier = recordId ? records.find(spenddownKind, recordId) : undefined;
  const admitted = earlier?.begin ?? openShortStays(records, today, standards)[0]?.begin;
  const last = allSpenddowns(records).findLast(({ begin, facts }) => begin === admitted && !isMonthly(facts));
  const stays = shortStaysOf(records, today, standards);
  return (
    <CommandForm
      title={earlier ? 'Decide the short stay again' : 'Decide a short stay'}
      lead="For a member who was on a spenddown in the community, and has left the facility."
      command={decideShortStay}
      records={records}
      initial={{ aidCategory: findCategory(records), ...last?.facts, admitted, memberId }}
      back={memberPath(memberId, 'spenddown')}
      aside={(outcome) => <Consequences outcome={outcome} records={records} />}
      submitLabel="Save the decision"
    >
      <Row>
        <ChoiceField
          name="admitted"
          label="Stay"
          choices={stays.map((stay) => ({ value: stay.begin, label: formatPeriod(stay) }))}
          share={1.2}
        />
        <CategoryField />
      </Row>
      <Row>
        <MoneyField name="balance" label="Spenddown left at admission" startsHere />
        <DateField name="periodEnd" label="Its budget period ends" />
        <MoneyField name="privateRate" label="Private rate a day" />
      </Row>
      <ServiceFields title="Other bills during the stay" hint="Doctors, drugs and premiums" />
    </CommandForm>
  );
}
