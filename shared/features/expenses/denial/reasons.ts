import { formatMoney } from '@shared/kernel/money';
import type { Standards } from '@shared/kernel/standards';
import type { Block } from '@shared/letters/document';
import type { NoticeWords } from '../../notices';
import type { DeniedBill } from './news';

export type Words = NoticeWords<'expense-denial'>;

/** POL-26: the kinds that are barred in some setting. Each has a sentence of its own. */
const BARRED = [
  'inDailyRate',
  'thirdParty',
  'therapy',
  'bodywork',
  'personalItems',
  'cosmetic',
  'nonMedical',
  'assistedLiving',
  'extraHours',
  'paceService',
  'transport',
  'supplies',
] as const;

function reasonFor({ bill, denial }: DeniedBill, standards: Standards, say: Words): string {
  const { ground, allowed, reason, day } = denial;
  switch (ground) {
    case 'kind':
    case 'setting':
      return say(`why.${BARRED.find((kind) => kind === bill.kind) ?? 'kind'}`);
    case 'batteries':
      return say('why.batteries', { most: String(standards.value('batteries_a_year', day)) });
    case 'noIncome':
      return say('why.noIncome');
    case 'state': {
      const amounts = { allowed: formatMoney(allowed), denied: formatMoney(bill.amount - allowed) };
      const answer = allowed > 0 ? say('why.part', amounts) : say('why.state');
      return reason ? `${answer} ${say('why.reason', { reason })}` : answer;
    }
  }
}

/** POL-62: each bill, with its own reason. */
export function whyBlocks(denied: DeniedBill[], standards: Standards, say: Words): Block[] {
  const paragraphs = denied.map((each): Block => {
    const { description, reported, amount } = each.bill;
    const bill = description || say('bill.unnamed', { day: say.day(reported) });
    const lead = say('bill.name', { bill, amount: formatMoney(amount) });
    return { type: 'paragraph', lead, text: reasonFor(each, standards, say) };
  });
  return paragraphs.length > 0 ? [{ type: 'heading', text: say('why.heading') }, ...paragraphs] : [];
}
