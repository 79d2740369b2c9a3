export const DEATH_REASON = '001';

/** The agency's documents give the codes of LOC-13 without their meanings, so these labels are unconfirmed. */
export const CANCEL_REASONS: Readonly<Record<string, string>> = {
  [DEATH_REASON]: 'Died',
  '002': 'Left Virginia',
  '003': 'No longer meets a non-financial rule',
  '004': 'The member asked',
  '005': 'Renewal or proof not returned',
  '007': 'Income or resources too high',
  '012': 'Cannot be found',
};

export const cancelReasonLabel = (code: string): string =>
  `${code} ${CANCEL_REASONS[code] ?? '(not in the list)'}`;
