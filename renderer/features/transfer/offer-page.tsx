import { Button, SimpleGrid, Text } from '@mantine/core';
import { RELATIONSHIPS } from '@shared/features/cases';
import { takesCases } from '@shared/features/reassign';
import { acceptCase, returnCase } from '@shared/features/transfer';
import { addressLines } from '@shared/kernel/address';
import { formatDay, formatMonth } from '@shared/kernel/calendar';
import type { Command } from '@shared/kernel/command';
import { formatMemberNumber } from '@shared/kernel/identifiers';
import { stateOf } from '@shared/kernel/localities';
import { workerKind } from '@shared/kernel/office';
import { getGroup, getProgram, uses } from '@shared/kernel/packs';
import { answerProposal } from '@shared/sync/protocol';
import { type ReactElement, useState } from 'react';
import { useNavigate, useParams } from 'react-router';
import { v7 as newId } from 'uuid';
import { Facts } from '../../components/facts';
import {
  ChoiceField,
  LocalityField,
  LongTextField,
  PlainForm,
  Row,
  refusalsOf,
  type Values,
} from '../../components/form';
import { LinkButton } from '../../components/links';
import { Empty, Page, Panel } from '../../components/page';
import { casePath } from '../../components/screens';
import { useMay, useOffice, useReference, useSession, useSnapshot } from '../../components/session';
import { announce } from '../../components/use-run';
import { type Offer, offersIn } from './offers';

function AnswerPanel({ offer }: { offer: Offer }): ReactElement {
  const [{ client, schedule, store }, office, reference, navigate] = [
    useSession(),
    useOffice(),
    useReference(),
    useNavigate(),
  ];
  const [isReturning, setReturning] = useState(false);
  // The same id at each try, so that an answer whose reply was lost is not given twice.
  const [ids] = useState(() => ({ accept: newId(), return: newId() }));
  const { subject: memberId, officeId } = offer;
  async function answer(id: string, { name }: Command, input: Values, news: string): Promise<void> {
    await client.ask(answerProposal, { id, officeId, name, input });
    // A sync that was under way may have asked before the answer was given.
    if (schedule.state.get().isBusy) await schedule.syncNow();
    await schedule.syncNow();
    announce(news);
    navigate(store.snapshot().summaries.has(memberId) ? casePath(memberId) : '/today', { replace: true });
  }
  const other = (label: string): ReactElement => (
    <Button variant="default" onClick={() => setReturning(!isReturning)}>
      {label}
    </Button>
  );
  if (isReturning)
    return (
      <Panel title="Return the case">
        <PlainForm
          key="return"
          label="Return the case"
          submitLabel="Return it"
          initial={{ memberId }}
          check={(values) => refusalsOf(returnCase.input, values)}
          onSubmit={(values) => answer(ids.return, returnCase, values, 'The case was returned.')}
          otherActions={other('Go back')}
        >
          <LongTextField name="reason" label="Why it is returned" />
        </PlainForm>
      </Panel>
    );
  const workers = reference.all(workerKind).filter(takesCases);
  return (
    <Panel title="Accept the case">
      <PlainForm
        label="Accept the case"
        submitLabel="Accept"
        initial={{ memberId, toOfficeId: office.id, programs: office.programs, locality: office.locality }}
        check={(values) => refusalsOf(acceptCase.input, values)}
        onSubmit={(values) => answer(ids.accept, acceptCase, values, 'The case was accepted.')}
        otherActions={other('Return it instead')}
      >
        <Text size="sm" c="dimmed">
          The household comes with its whole history. Its coverage, deadlines and redetermination date stay as
          they are. Answering needs a line to headquarters.
          {!uses(office, 'cases') && ' This office works no cases: choose its programs under Settings first.'}
        </Text>
        <Row>
          <ChoiceField
            name="workerId"
            label="Worker"
            choices={workers.map(({ id, name }) => ({ value: id, label: name }))}
          />
          <LocalityField name="locality" label="County or city" states={[stateOf(office.locality)]} />
        </Row>
      </PlainForm>
    </Panel>
  );
}

const coverageLine = ({ name, program, group, redetermineIn }: Offer['coverages'][number]): string =>
  `${name}: ${getProgram(program).label}, ${getGroup(group).label}${redetermineIn ? `. Redetermine in ${formatMonth(redetermineIn)}` : ''}`;

export function OfferPage(): ReactElement {
  const [{ subject }, snapshot, mayAnswer] = [useParams(), useSnapshot(), useMay(acceptCase.permission)];
  const offer = offersIn(snapshot).find((each) => each.subject === subject);
  if (!offer)
    return (
      <Page title="No answer is needed">
        <Empty action={<LinkButton to="/today">Go to Today</LinkButton>}>
          This case has been answered or withdrawn.
        </Empty>
      </Page>
    );
  return (
    <Page title={offer.name} lead={`Sent by ${offer.officeName} on ${formatDay(offer.sent)}`}>
      <SimpleGrid cols={{ base: 1, lg: 2 }} spacing="sm" style={{ alignItems: 'start' }}>
        <Panel title="The case">
          <Facts
            facts={[
              ['Member ID', formatMemberNumber(offer.number)],
              ['Move reported', formatDay(offer.moveReported)],
              ['New address', addressLines(offer.address).join('\n')],
              ['Take over in', formatMonth(offer.effectiveMonth)],
              [
                'Household',
                offer.persons
                  .map(({ name, relationship }) => `${name}, ${RELATIONSHIPS[relationship].toLowerCase()}`)
                  .join('\n'),
              ],
              ['Coverage', offer.coverages.map(coverageLine).join('\n') || 'None'],
              ['Note', offer.note],
            ]}
          />
        </Panel>
        {mayAnswer ? (
          <AnswerPanel key={offer.subject} offer={offer} />
        ) : (
          <Panel title="Answer">
            <Empty>A supervisor accepts or returns a case.</Empty>
          </Panel>
        )}
      </SimpleGrid>
    </Page>
  );
}
