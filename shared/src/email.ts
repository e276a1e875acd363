const MAX_LENGTH = 254;

/** One word of a local part: RFC 5322's characters, and the visible ones that RFC 6532 adds. */
const WORD = /^(?:[\w!#$%&'*+/=?^`{|}~-]|[^\p{ASCII}\p{Other}\p{Separator}])+$/u;
/** A local part in quotes. Mail libraries drop angle brackets, so those are left out. */
const QUOTED = /^"((?:[^"\\<>\p{Other}]|\\[^<>\p{Other}])+)"$/u;
const DOMAIN = /^([a-z\d][a-z\d-]*\.)+([a-z]{2,}|xn--[a-z\d-]+)$/;

/**
 * Returns the one spelling under which an email address is stored, or null if it is not valid. It
 * is in lower case, with its domain in Punycode, which every mail server understands.
 */
export function normaliseEmail(typed: string): string | null {
  const address = typed.trim().toLowerCase().normalize('NFC');
  const at = address.lastIndexOf('@');
  if (at === -1) return null;
  const local = normaliseLocalPart(address.slice(0, at));
  const domain = toPunycode(address.slice(at + 1));
  const email = `${local}@${domain}`;
  return local && DOMAIN.test(domain) && email.length <= MAX_LENGTH ? email : null;
}

/** Whether systems that know neither quotes nor Unicode can take a normalised address. */
export function isPlainEmail(email: string): boolean {
  return !/"|\P{ASCII}/u.test(email);
}

function normaliseLocalPart(local: string): string | null {
  const isWords = (text: string): boolean => text.split('.').every((word) => WORD.test(word));
  if (isWords(local)) return local;
  const quoted = QUOTED.exec(local)?.[1]?.replace(/\\(.)/gu, '$1');
  if (quoted === undefined) return null;
  // Needless quotes and backslashes reach the same mailbox.
  return isWords(quoted) ? quoted : `"${quoted.replace(/["\\]/g, '\\$&')}"`;
}

function toPunycode(domain: string): string {
  // In a URL, other ASCII characters would start a port, a path or an escape.
  const isInternational = /\P{ASCII}/u.test(domain) && /^([a-z\d.-]|\P{ASCII})+$/u.test(domain);
  const url = `https://${domain}`;
  return isInternational && URL.canParse(url) ? new URL(url).hostname : domain;
}
