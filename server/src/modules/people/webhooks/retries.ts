import { WEBHOOK_RETRY_DAYS } from '@markethall/shared';
import { after, DAY, HOUR, MINUTE } from '../../../infra/time';

const RETRY_DELAYS_MS = [
  5000,
  30_000,
  2 * MINUTE,
  10 * MINUTE,
  30 * MINUTE,
  HOUR,
  3 * HOUR,
  6 * HOUR,
];
const MAX_RETRY_DELAY_MS = 12 * HOUR;

/** Returns the time of the next retry, or null once the retry period is over. */
export function nextAttemptAfter(failures: number, firstFailedAt: Date, now: Date): Date | null {
  const deadline = after(firstFailedAt, WEBHOOK_RETRY_DAYS * DAY);
  if (now >= deadline) return null;
  const next = after(now, RETRY_DELAYS_MS[failures - 1] ?? MAX_RETRY_DELAY_MS);
  return next < deadline ? next : deadline;
}
