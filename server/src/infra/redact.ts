// Every quantifier is bounded, because the text may be long and untrusted (ReDoS).
const SECRETS: [RegExp, string][] = [
  [/\b(mh_sk_|whsec_|[sr]k_(?:test|live)_)[\w*+/=]{1,500}/g, '$1…'],
  [/\b(Bearer )[\w.~+/=-]{8,500}/gi, '$1…'],
  [/(:\/\/)[^\s/]{1,500}@/g, '$1…@'],
  [/([?&][\w-]{0,20}(?:token|secret|signature|code|key)=)[^\s&"']{1,2000}/gi, '$1…'],
  [/[\p{L}\p{N}._%+-]{1,64}@(?:[\p{L}\p{N}-]{1,63}\.){1,8}\p{L}{2,24}/gu, '[address]'],
];

/**
 * Removes secrets and email addresses, which the database, Stripe or a library may quote in errors.
 */
export function redact(text: string): string {
  return SECRETS.reduce((rest, [pattern, replacement]) => rest.replace(pattern, replacement), text);
}
