export const PATH = '/providers/ownership';

export const requestPath = (id: string): string => `${PATH}/requests/${id}`;
