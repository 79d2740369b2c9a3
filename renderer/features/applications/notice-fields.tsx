import {
  askedForNotice,
  type DatedApplication,
  type ForNotice,
  hasPartners,
} from '@shared/features/applications';
import { personsOf } from '@shared/features/cases';
import { GroupId } from '@shared/kernel/packs';
import type { Records } from '@shared/kernel/records';
import type { ReactElement, ReactNode } from 'react';
import { CheckField, Fold, OnlyIf, useFormState, valueIn } from '../../components/form';
import { PersonsChooser } from '../cases';
import { PartnerField } from '../qualified-providers';

type Props = { application: DatedApplication; records: Records };

const nameOf = (fact: keyof ForNotice): string => `forNotice.${fact}`;

/** AN-46: what decides the notice's paragraphs and copies. Each is asked only for the groups that it bears on. */
export function NoticeFields({ application, records }: Props): ReactElement | null {
  const { values } = useFormState();
  const { program, personIds } = application;
  if (!hasPartners(program)) return null;
  const groups = personIds.flatMap(
    (_, place) => GroupId.safeParse(valueIn(values, `people.${place}.group`)).data ?? [],
  );
  const asked = askedForNotice(application, groups);
  const persons = { records, among: personsOf(records).filter(({ id }) => personIds.includes(id)) };
  const ask = (fact: keyof ForNotice, field: (name: string) => ReactNode): ReactElement => (
    <OnlyIf is={asked[fact]} field={nameOf(fact)}>
      {field(nameOf(fact))}
    </OnlyIf>
  );
  return (
    <>
      {ask('hasUnpaidBills', (name) => (
        <CheckField name={name} label="There are unpaid medical bills from before SSI began" />
      ))}
      {ask('qualifiedProviderId', (name) => (
        <PartnerField
          name={name}
          type="qualified-provider"
          label="Qualified provider, who gets a copy (optional)"
          none="None"
        />
      ))}
      <Fold
        title="More that the notice must say"
        fields={(['isExParte', 'reissuedFor', 'outsidePrimaryCare', 'forwardedToId'] as const).map(nameOf)}
      >
        {ask('isExParte', (name) => (
          <CheckField name={name} label="Decided from our own records, without a new form (ex parte)" />
        ))}
        {ask('reissuedFor', (name) => (
          <PersonsChooser {...persons} name={name} label="Whose card is issued again" />
        ))}
        {ask('outsidePrimaryCare', (name) => (
          <PersonsChooser
            {...persons}
            name={name}
            label="Who is left out of CommunityCARE, as for foster care, hospice or other insurance"
          />
        ))}
        {ask('forwardedToId', (name) => (
          <PartnerField
            name={name}
            type="medicaid-office"
            label="Office that takes the case over"
            none="It stays here"
          />
        ))}
      </Fold>
    </>
  );
}
