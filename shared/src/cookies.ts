// This file imports nothing, so that it costs a browser nothing but its own size.

/** What a reader has picked: a language over the browser's, and which shop the dashboard shows. */
export type Preference = 'language' | 'shop';

const YEAR_SECONDS = 365 * 24 * 60 * 60;

/**
 * Browsers share cookies between ports, so instances side by side need their own names. `__Host-`
 * keeps a site on another subdomain from planting one.
 */
export function cookiePrefix(publicUrl: string): string {
  const { protocol, port } = new URL(publicUrl);
  return [protocol === 'https:' && '__Host', 'markethall', port].filter(Boolean).join('-');
}

/** For `document.cookie`, or a `Set-Cookie` header. */
export function preferenceCookie(publicUrl: string, name: Preference, value: string): string {
  const pair = `${cookiePrefix(publicUrl)}.${name}=${encodeURIComponent(value)}`;
  const secure = publicUrl.startsWith('https:') ? '; Secure' : '';
  return `${pair}; Path=/; Max-Age=${YEAR_SECONDS}; SameSite=Lax${secure}`;
}

export function readPreference(
  publicUrl: string,
  name: Preference,
  cookies: string | null | undefined,
): string | undefined {
  return cookies ? readCookie(cookies, `${cookiePrefix(publicUrl)}.${name}`) : undefined;
}

/** A cookie's value as it was sent, from a `Cookie` header or `document.cookie`. */
export function readCookie(cookies: string, name: string): string | undefined {
  return cookies
    .split(';')
    .map((pair) => pair.trim())
    .find((pair) => pair.startsWith(`${name}=`))
    ?.slice(name.length + 1);
}
