import packets from '@assets/packs/ca/referral-packet.json';
import { Day, dayInWords } from '@shared/kernel/calendar';
import { startClock } from '@shared/kernel/deadlines';
import { FormPurpose, formOn, formToIssue } from '@shared/kernel/forms';
import { Id, type RecordReader } from '@shared/kernel/records';
import { INPUT_RULE, refuseIf } from '@shared/kernel/refusal';
import type { Standards } from '@shared/kernel/standards';
import { z } from 'zod';
import {
  type DatedApplication,
  dropUntold,
  headOf,
  pendingApplication,
  putChecklist,
  putNote,
} from '../applications';
import { defineCaseCommand, personName, putAction } from '../cases';
import { referralKind } from './referral';
import { registeredReferral } from './register';
import { CATALOGUE, isRenewalNear, oldCaseWords, type Words } from './renewal';

const Forms = z.array(FormPurpose);
const Edition = z.object({
  effective: Day,
  toReturn: Forms,
  forEachApplicant: Forms,
  asNeeded: Forms,
  checklist: FormPurpose,
  /** The items of the checklist that are usually asked for. */
  proofs: z.array(z.string()),
  toRead: Forms,
});
const EDITIONS = z.tuple([Edition], Edition).parse(packets.editions);

export const packetOn = (day: Day): z.infer<typeof Edition> =>
  EDITIONS.findLast(({ effective }) => effective <= day) ?? EDITIONS[0];

type Enclosure = { purpose: FormPurpose; name: string; forWhom?: string };

/** CW-50. A form of the usual packet that has been retired is left out (CW-66). */
function enclosuresOf(
  { personIds }: DatedApplication,
  chosen: FormPurpose[],
  records: RecordReader,
  today: Day,
  standards: Standards,
): Record<'toReturn' | 'toRead' | 'checklist', Enclosure[]> {
  const { toReturn, forEachApplicant, toRead, checklist } = packetOn(today);
  const inUse = (purposes: FormPurpose[]): Enclosure[] =>
    purposes.map((purpose) => formOn(purpose, today, standards)).filter(({ retiredOn }) => !retiredOn);
  const each = inUse(forEachApplicant).flatMap((form) =>
    personIds.map((id) => ({ ...form, forWhom: personName(records, id) })),
  );
  const added = chosen.map((purpose) => ({ purpose, name: formToIssue(purpose, today, standards) }));
  return {
    toReturn: [...each, ...inUse(toReturn), ...added],
    toRead: inUse(toRead),
    checklist: inUse([checklist]),
  };
}

const toReturnWords = ({ purpose, name, forWhom }: Enclosure): Words => ({
  key: forWhom ? 'return.for' : 'return',
  blanks: { form: name, about: { word: `form.${purpose}` }, name: forWhom ?? '' },
});

/** CW-50. Sending it again starts its clock anew. */
export const sendPacket = defineCaseCommand({
  name: 'referrals.sendPacket',
  title: "Referral's packet made up",
  permission: 'cases.write',
  input: z.strictObject({
    memberId: Id,
    id: Id,
    asNeeded: Forms.max(10).default([]),
    /** CW-51: the person seems eligible for the month of the application and since. */
    addsRenewal: z.boolean().default(false),
    /** The items of the checklist that the referred person is asked to prove. */
    proofs: z.array(z.string().max(40)).max(30).default([]),
  }),
  decide({ id, asNeeded, addsRenewal, proofs }, draft, context) {
    const { today, standards } = context;
    const [referral, { id: ownerId }] = registeredReferral(draft, id);
    const application = pendingApplication(draft, ownerId);
    const { program, applied } = application;
    refuseIf(
      asNeeded.some((purpose) => !packetOn(today).asNeeded.includes(purpose)),
      {
        rule: 'CW-50',
        field: 'asNeeded',
        message: 'That form is not sent with a referral. The application was made with Social Security.',
      },
    );
    refuseIf(addsRenewal && !isRenewalNear(referral, today, standards), {
      rule: 'CW-51',
      field: 'addsRenewal',
      message: 'The application for SSI is too recent for a renewal form.',
    });
    const chosen = [...new Set<FormPurpose>(addsRenewal ? [...asNeeded, 'medi-cal-renewal'] : asNeeded)];
    const { toReturn, toRead, checklist } = enclosuresOf(application, chosen, draft, today, standards);
    const clock = startClock('ref_return', today, standards);
    const about = `Referral packet, due back ${dayInWords(clock.due)}.`;
    const blanks = {
      due: { day: clock.due },
      applied: { day: applied },
      forms: { list: toRead.map(({ name }) => name) },
    };
    dropUntold(id, ['request'], draft);
    const { id: actionId } = putAction(
      {
        program,
        what: 'request',
        about,
        sourceId: id,
        catalogue: CATALOGUE,
        headline: { key: 'packet', blanks },
        sentences: [
          { key: 'packet.text', blanks },
          ...checklist.map(({ name }): Words => ({ key: 'packet.envelope', blanks: { form: name } })),
          { key: 'packet.read', blanks },
          ...oldCaseWords(applied, today, standards),
        ],
        items: toReturn.map(toReturnWords),
      },
      draft,
      context,
    );
    const forms = [...toReturn, ...checklist, ...toRead].map(({ name, forWhom }) =>
      forWhom ? `${name} for ${forWhom}` : name,
    );
    putNote(`${about} It holds ${forms.join(', ')}, and a prepaid envelope.`, id, draft, context);
    const items = proofs.map((item) => ({ item, personId: headOf(draft), status: 'requested' as const }));
    putChecklist({ ownerId, program, items, due: clock.due }, draft, context);
    const renewalSentOn = addsRenewal ? today : null;
    return draft.put(referralKind, {
      ...referral,
      packet: { actionId, forms, clock },
      returnedOn: null,
      renewalSentOn,
    });
  },
});

export const recordPacketReturn = defineCaseCommand({
  name: 'referrals.recordReturn',
  title: "Referral's packet returned",
  permission: 'cases.write',
  input: z.strictObject({ memberId: Id, id: Id, day: Day }),
  decide({ id, day }, draft, context) {
    const [referral] = registeredReferral(draft, id);
    const sent = referral.packet?.clock.trigger;
    refuseIf(sent === undefined, { rule: 'CW-50', message: 'No packet has been sent.' });
    refuseIf(day > context.today || day < (sent ?? day), {
      rule: INPUT_RULE,
      field: 'day',
      message: 'This must lie between the day that the packet was made up and today.',
    });
    draft.put(referralKind, { ...referral, returnedOn: day });
    putNote("The referral's packet came back.", id, draft, context, day);
  },
});
