import { Stack } from '@mantine/core';
import { type PatientPayRow, patientPayInquiry } from '@shared/features/patient-pay';
import { addMonths, firstDayOf, formatMonth, monthOf } from '@shared/kernel/calendar';
import { formatMemberNumber, formatProviderNumber } from '@shared/kernel/identifiers';
import { formatPeriod } from '@shared/kernel/period';
import { type Answer, endpointOf } from '@shared/sync/administration';
import { type ReactElement, useState } from 'react';
import { DataTable } from '../../components/data-table';
import { DateField, PlainForm, Row, refusalsOf, TextField, textOf, type Values } from '../../components/form';
import { LinkButton } from '../../components/links';
import { Empty, Page, Panel } from '../../components/page';
import { useSession, useToday } from '../../components/session';
import { Callout, Tag } from '../../components/tone';
import { trailPath } from './offices';

const patientPay = endpointOf(patientPayInquiry);

const dollars = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });

function questionOf({
  memberNumber,
  month,
  throughMonth,
  providerNumber,
}: Values): Parameters<typeof patientPayInquiry.keyFor>[0] {
  return {
    memberNumber: textOf(memberNumber),
    month: monthOf(textOf(month)),
    throughMonth: monthOf(textOf(throughMonth)) || undefined,
    providerNumber: textOf(providerNumber) || undefined,
  };
}

function Found({ rows, matched }: Answer<PatientPayRow>): ReactElement {
  const [first] = rows;
  if (!first) {
    return (
      <Panel title="Nothing found">
        <Empty>
          {matched === 0
            ? 'No office has sent a member with this ID.'
            : 'The member is on file, but has no patient pay set for these months and providers.'}
        </Empty>
      </Panel>
    );
  }
  const audit = (
    <LinkButton to={trailPath(first.officeId, first.subject)} variant="default" size="xs">
      History
    </LinkButton>
  );
  return (
    <Panel
      title={`${first.memberName}, ${formatMemberNumber(first.memberNumber)}`}
      actions={matched === 1 && audit}
    >
      {matched > 1 && (
        <Callout tone="problem">
          {matched} records have this ID, so the amounts below may overlap. The offices must merge or correct
          them.
        </Callout>
      )}
      <DataTable
        label="Patient pay"
        rows={rows}
        keyOf={({ officeId, subject, month, providerNumber }) =>
          [officeId, subject, month, providerNumber].join()
        }
        columns={[
          { heading: 'Month', kind: 'tight', cell: ({ month }) => formatMonth(month) },
          {
            heading: 'Provider',
            cell: (row) => `${row.providerName} (${formatProviderNumber(row.providerNumber)})`,
          },
          { heading: 'Days', cell: ({ periods }) => periods.map(formatPeriod).join('; ') },
          { heading: 'Office', cell: ({ officeName }) => officeName },
          {
            heading: 'Patient pay',
            kind: 'figure',
            cell: ({ amount, isProvisional }) => (
              <>
                {isProvisional && <Tag tone="caution">Provisional</Tag>} {dollars.format(Number(amount))}
              </>
            ),
          },
        ]}
      />
    </Panel>
  );
}

export function LookUpPage(): ReactElement {
  const { client } = useSession();
  const today = useToday();
  const [answer, setAnswer] = useState<Answer<PatientPayRow>>();
  return (
    <Page
      title="Look-up"
      lead="Any member's patient pay, as of the office's last sync. Each look-up goes into the audit trail."
    >
      <Stack maw="64rem">
        <Panel title="Whose patient pay">
          <PlainForm
            label="Look up patient pay"
            submitLabel="Look up"
            initial={{ month: firstDayOf(addMonths(monthOf(today), -5)), throughMonth: today }}
            check={(values) => refusalsOf(patientPay.input, questionOf(values))}
            onSubmit={async (values) => {
              setAnswer(undefined);
              setAnswer(await client.ask(patientPay, questionOf(values)));
            }}
          >
            <Row>
              <TextField name="memberNumber" label="Member ID" />
              <DateField name="month" label="From the month of" />
              <DateField name="throughMonth" label="Through the month of" />
              <TextField name="providerNumber" label="Provider ID (optional)" isOptional />
            </Row>
          </PlainForm>
        </Panel>
        <div aria-live="polite">{answer && <Found {...answer} />}</div>
      </Stack>
    </Page>
  );
}
