/** Stored data belongs to this origin: changing either part would orphan every office's records. */
export const appScheme = 'app';
const appHost = 'countyline';

export const appUrl = `${appScheme}://${appHost}/`;

/** Compares the parts, because Node gives every custom scheme the origin "null". */
export function isAppUrl(url: string): boolean {
  try {
    const { protocol, host } = new URL(url);
    return protocol === `${appScheme}:` && host === appHost;
  } catch {
    return false;
  }
}
