export const OVERVIEW_PATH = '/today/overview';
export const REASSIGN_PATH = '/today/reassign';

export const reassignPath = (fromWorkerId: string): string => `${REASSIGN_PATH}?from=${fromWorkerId}`;
