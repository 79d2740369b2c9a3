import type { Block, LetterDocument } from './document';

type Row = Extract<Block, { type: 'table' }>['rows'][number];

const row = (style: Row['style'], ...cells: string[]): Row => ({ style, cells });

export const sampleNotice: LetterDocument = {
  language: 'en',
  title: 'Notice of Obligation for Long-Term Care Costs',
  date: '2026-03-10',
  reference: 'Notice of Obligation 7K2M-41QD',
  sender: {
    name: 'Example County Department of Social Services',
    lines: ['100 Courthouse Square, Suite 2', 'Exampleton, VA 22900', 'Phone (804) 555-0100'],
  },
  addressee: {
    name: 'Thị Mẫu Nguyễn',
    address: { line1: '12 Sample St.', line2: 'Apt. 4', city: 'Exampleton', state: 'VA', zip: '229001234' },
  },
  particulars: [
    { label: 'Date of this notice', value: 'March 10, 2026' },
    { label: 'Member', value: 'Thị Mẫu Nguyễn' },
    { label: 'Medicaid ID', value: '000-111222-333' },
    { label: 'Your worker', value: 'Pat Placeholder' },
    { label: 'Worker’s phone', value: '(804) 555-0142' },
  ],
  blocks: [
    {
      type: 'answer',
      tone: 'caution',
      headline: 'Starting April 1, 2026, you pay $1,412.10 each month.',
      text: 'Pay it to Sample Meadows Nursing Center. Medicaid pays the rest of the cost of your care. This is your 10-day notice that the amount is going up.',
    },
    { type: 'heading', text: 'What you pay, and when' },
    {
      type: 'table',
      columns: [
        { heading: 'Dates', align: 'text' },
        { heading: 'Each month', align: 'figure' },
      ],
      rows: [
        row('plain', 'February 1 to February 28, 2026', '$987.10'),
        row('plain', 'March 1 to March 31, 2026', '$1,287.10'),
        row('total', 'From April 1, 2026', '$1,412.10'),
      ],
    },
    { type: 'heading', text: 'Why the amount changed' },
    {
      type: 'paragraph',
      lead: 'Your pension went up.',
      text: 'It was $300.00 a month and is now $425.00. The part of your income that goes toward your care is called “patient pay”. It is never more than the Medicaid rate for your care.',
    },
    {
      type: 'paragraph',
      lead: 'Tell us about changes.',
      text: 'Call our office within 10 days if your income or resources change. Giving false information on purpose can be prosecuted.',
    },
    { type: 'heading', text: 'How we figured the amount' },
    {
      type: 'table',
      columns: [
        { heading: 'Each month', align: 'text' },
        { heading: 'From\nFeb 1, 2026', align: 'figure' },
        { heading: 'From\nMar 1, 2026', align: 'figure' },
        { heading: 'From\nApr 1, 2026', align: 'figure' },
      ],
      rows: [
        row('plain', 'Social Security', '$1,480.00', '$1,480.00', '$1,480.00'),
        row('plain', 'Pension and other income', '$300.00', '$300.00', '$425.00'),
        row('subtotal', 'Total income', '$1,780.00', '$1,780.00', '$1,905.00'),
        row('plain', 'Kept for your personal needs', '−$40.00', '−$40.00', '−$40.00'),
        row('plain', 'Kept for your spouse', '−$250.00', '−$250.00', '−$250.00'),
        row('plain', 'Medical costs that Medicaid does not cover', '−$502.90', '−$202.90', '−$202.90'),
        row('detail', 'Medicare premium', '$202.90', '$202.90', '$202.90'),
        row('detail', 'Dentures', '$300.00', '$0.00', '$0.00'),
        row('subtotal', 'Income left', '$987.10', '$1,287.10', '$1,412.10'),
        row('plain', 'Medicaid rate for your care', '$7,840.00', '$8,680.00', '$8,400.00'),
        row('total', 'You pay the smaller of these two', '$987.10', '$1,287.10', '$1,412.10'),
      ],
    },
    { type: 'heading', text: 'If you think we are wrong' },
    {
      type: 'paragraph',
      lead: 'You can ask for a hearing until April 14, 2026.',
      text: 'It is free. Ask in any of these ways:',
    },
    {
      type: 'list',
      ordered: false,
      items: [
        'Call (804) 555-0188, or TTY (800) 555-0120.',
        'Write to the Appeals Division, 1 Example Plaza, Richmond, VA 23219.',
        'Send a fax to (804) 555-0154.',
      ],
    },
    {
      type: 'paragraph',
      text: 'You may speak for yourself, or bring a lawyer, a relative or a friend. If waiting would harm your health, ask for a faster hearing. You will have a decision within 90 days.',
    },
    {
      type: 'paragraph',
      lead: 'While you wait.',
      text: 'If you ask before April 1, 2026, you keep paying the earlier amount until the decision. If you lose, you may have to pay back the difference.',
    },
    { type: 'heading', text: 'Help with this notice' },
    { type: 'paragraph', text: 'For an interpreter, large print or other free help, call (804) 555-0100.' },
    { type: 'note', text: 'The rules behind this notice: 42 CFR § 435.725 and §§ 431.210–431.230.' },
  ],
};

export const sampleProviderLetter: LetterDocument = {
  ...sampleNotice,
  title: 'Authorization to Bill Medicaid',
  reference: 'Billing authorization 9XB4-02TR',
  addressee: {
    attention: 'Attn Billing Office',
    name: 'Sample Meadows Nursing Center, Inc.',
    address: { line1: '4500 Example Pike', line2: '', city: 'Exampleton', state: 'VA', zip: '22900' },
  },
  particulars: sampleNotice.particulars.slice(0, 4),
  blocks: [
    {
      type: 'answer',
      tone: 'plain',
      headline: 'You may bill for this member from February 1, 2026.',
      text: 'Thị Mẫu Nguyễn is approved for nursing facility care at Sample Meadows Nursing Center.',
    },
    { type: 'heading', text: 'What is authorized' },
    {
      type: 'table',
      columns: [
        { heading: 'Level of care', align: 'text' },
        { heading: 'From', align: 'text' },
        { heading: 'Through', align: 'text' },
      ],
      rows: [
        row('plain', 'Skilled nursing facility', 'February 1, 2026', 'February 20, 2026'),
        row('plain', 'Intermediate nursing facility', 'February 21, 2026', 'Ongoing'),
      ],
    },
    { type: 'heading', text: 'What to do' },
    {
      type: 'list',
      ordered: true,
      items: [
        'Check the member’s eligibility each month before you bill.',
        'Tell us within 10 days if the member leaves, dies or needs a different level of care.',
        'Keep this letter with the member’s records.',
      ],
    },
    { type: 'note', text: 'This letter does not guarantee payment.' },
  ],
};

/** Good for a few pages: 28 one-line paragraphs fill a page after the first. */
export function letterOfPages(pages: number): LetterDocument {
  const blocks = Array<Block>(5 + 28 * (pages - 1)).fill({ type: 'paragraph', text: 'Filler' });
  return { ...sampleNotice, blocks };
}

export const sampleForm: Block = {
  type: 'form',
  heading: 'Request for a hearing',
  parts: [
    { type: 'paragraph', text: 'Fill this in and send it back if you think we are wrong.' },
    { type: 'boxes', items: ['I want to keep my coverage until the hearing.', 'I need an interpreter.'] },
    { type: 'lines', label: 'Why do you think we are wrong?', count: 4 },
    { type: 'signature', labels: ['Signature', 'Phone', 'Date'] },
  ],
};
