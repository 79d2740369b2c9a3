export type CheckedAddress = { url: string } | { problem: string };

const LONGEST = 2000;
const notAnAddress = 'This is not an address. It should look like https://countyline.example.org.';

/** The address of headquarters as a worker typed it, as a base to which `/v1/…` can be added. */
export function checkAddress(typed: string): CheckedAddress {
  const text = typed.trim();
  if (!text) return { problem: 'Enter the address of headquarters.' };
  if (text.length > LONGEST) return { problem: `An address has at most ${LONGEST} characters.` };
  // "https//host" would otherwise be read as a path on a host named https.
  if (/\s|^https?(?!:\/\/)[:/]/i.test(text)) return { problem: notAnAddress };
  const url = parse(/^[a-z][a-z\d+.-]*:\/\//i.test(text) ? text : `https://${text}`);
  if (!url) return { problem: notAnAddress };
  const problem = findProblem(url);
  if (problem) return { problem };
  // An address copied from a browser may go on to name a screen.
  const folders = url.pathname.split('/').filter(Boolean);
  if (/^(v1|index\.html)$/.test(folders.at(-1) ?? '')) folders.pop();
  return { url: [url.origin, ...folders].join('/') };
}

/** The page can ask the shell for any URL, and only headquarters' own kind is called. */
export function whyNotToCall(target: string): string | undefined {
  const url = parse(target);
  if (!url) return notAnAddress;
  return (
    findProblem(url) ??
    (url.pathname.includes('/v1/') ? undefined : 'This is not an address at headquarters.')
  );
}

function findProblem({ protocol, hostname, username, password }: URL): string | undefined {
  if (username || password) return 'Leave the name and password out of the address.';
  const isThisComputer = /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
  if (protocol === 'https:' || (protocol === 'http:' && isThisComputer)) return undefined;
  return 'The address must start with https://, so that nobody can read records on their way.';
}

function parse(text: string): URL | undefined {
  try {
    const url = new URL(text);
    // Chromium accepts some hosts by escaping them, where Node refuses.
    return /^(\w[\w.-]*|\[[\da-f:]+\])$/.test(url.hostname) ? url : undefined;
  } catch {
    return undefined;
  }
}
