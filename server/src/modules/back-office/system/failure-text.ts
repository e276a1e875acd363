import { redact } from '../../../infra/redact';
import { messageOf } from '../../../infra/stripe/client';

const LONGEST_FAILURE = 500;

/** Redacts and shortens an error message for display. */
export function toFailureText(message: string): string {
  return redact(messageOf({ message })).slice(0, LONGEST_FAILURE);
}
