export const expensesFeature = { kinds: [], commands: [] };
