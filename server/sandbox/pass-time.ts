import { expireDueUpdates } from './billing/pending-updates';
import { expireDueSessions } from './checkout/expire';
import type { Sandbox } from './context';
import { expireWaitingRefunds } from './refunds/refunds';

/** Ends whatever has run out of time by the sandbox's clock. */
export function passTime(sandbox: Sandbox): void {
  expireDueSessions(sandbox);
  expireDueUpdates(sandbox);
  expireWaitingRefunds(sandbox);
}
