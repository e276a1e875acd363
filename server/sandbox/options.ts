/** The only key that the sandbox accepts. It is public, and is not a real Stripe key. */
export const SANDBOX_SECRET_KEY = 'sk_test_sandbox';

export interface SandboxOptions {
  host: string;
  /** Use 0 for any free port. */
  port: number;
  /** The URL at which browsers reach the sandbox. Defaults to `http://host:port`. */
  publicUrl?: string;
  /** Where the home page links back to. */
  marketplaceUrl: string;
  /** The directory that holds the journal. */
  stateDir: string;
  /** The path of a file that logs every API call and event, one JSON object per line. */
  trafficLog?: string;
  webhooks: Record<'platform' | 'connect' | 'thin', Destination>;
}

interface Destination {
  url: string;
  secret: string;
  /** The event types to send. Defaults to all. */
  events?: string[];
}
