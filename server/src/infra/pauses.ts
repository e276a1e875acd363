/** How long the application waits on purpose, in milliseconds. */
export interface Pauses {
  /** Between the Stripe requests of long-running work. */
  betweenStripeRequests: number;
  /** Before each retry of a request that Stripe has rate-limited. */
  afterRateLimit: number[];
  /** Before each recheck of a mismatch in reconciliation, which a running job may be about to fix. */
  beforeRecheck: number[];
  /** The least time that an account request takes if it may send an email. */
  emailResponse: number;
}

export const PAUSES: Pauses = {
  // Under 17 requests a second, which leaves buyers room even within a test account's 25.
  betweenStripeRequests: 60,
  afterRateLimit: [1000, 2000, 4000, 8000, 16_000],
  beforeRecheck: [0, 500, 2000],
  // Longer than queueing an email takes, so the response time does not reveal whether one was sent.
  emailResponse: 250,
};
