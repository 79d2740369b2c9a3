export const qualifiedProvidersFeature = { kinds: [], commands: [] };
