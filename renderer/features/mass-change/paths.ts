export const PATHS = { office: '/reports/mass-change', headquarters: '/mass-change' } as const;
