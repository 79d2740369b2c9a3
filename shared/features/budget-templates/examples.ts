import examples from '@assets/packs/examples/templates.json';
import { Version } from './layout';

/** They come with the product, so an office has them without ever meeting headquarters. */
export const EXAMPLES: readonly Version[] = examples.versions.map((version) =>
  Version.parse({ ...version, isExample: true, status: 'C' }),
);

export const EXAMPLE_WARNING = 'This template is an example. Its limits are not policy.';
