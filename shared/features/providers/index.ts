import { addProvider, updateProvider } from './commands';
import { providerKind } from './provider';

export * from './provider';
export { addProvider, updateProvider };

export const providersFeature = { kinds: [providerKind], commands: [addProvider, updateProvider] };
