import { redact } from '../../../infra/redact';
import { messageOf } from '../../../infra/stripe/client';

const LONGEST_FAILURE = 500;

/** An error's message, fit to show. */
export function toFailureText(message: string): string {
  return redact(messageOf({ message })).slice(0, LONGEST_FAILURE);
}
