import { redact } from '../../../infra/redact';
import { messageOf } from '../../../infra/stripe/client';

const MAX_FAILURE_LENGTH = 500;

/** Redacts and shortens an error message for display. */
export function toFailureText(message: string): string {
  return redact(messageOf({ message })).slice(0, MAX_FAILURE_LENGTH);
}
