import { addProvider, publishProvider, reviseProvider, updateProvider } from './commands';
import { providerKind } from './provider';

export * from './by-number';
export * from './provider';
export { addProvider, publishProvider, reviseProvider, updateProvider };

export const providersFeature = {
  kinds: [providerKind],
  commands: [addProvider, publishProvider, reviseProvider, updateProvider],
};
