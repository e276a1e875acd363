import { createHmac } from 'node:crypto';
import type { Deps } from './deps';
import { tokensMatch } from './ids';

/** Appends a signature that is valid for one purpose only, for use in a link. */
export function signText({ secret }: Deps, purpose: string, text: string): string {
  return `${text}.${createHmac('sha256', secret).update(`${purpose}:${text}`).digest('base64url')}`;
}

/** Returns the text, or null if its signature is invalid. */
export function readSignedText(deps: Deps, purpose: string, signed: string): string | null {
  const text = signed.slice(0, signed.lastIndexOf('.'));
  return tokensMatch(signed, signText(deps, purpose, text)) ? text : null;
}
