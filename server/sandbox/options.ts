/** The only key that the sandbox accepts. It is public, and opens nothing at Stripe. */
export const SANDBOX_SECRET_KEY = 'sk_test_sandbox';

export interface SandboxOptions {
  host: string;
  /** 0 takes any free port. */
  port: number;
  /** The sandbox's address as browsers reach it; `http://host:port` by default. */
  publicUrl?: string;
  /** Where the home page links back to. */
  marketplaceUrl: string;
  /** The directory that holds the journal. */
  stateDir: string;
  /** A file that gets each API call and each event, one JSON object a line. */
  trafficLog?: string;
  webhooks: Record<'platform' | 'connect' | 'thin', Destination>;
}

interface Destination {
  url: string;
  secret: string;
  /** The types that it subscribes to; all, unless given. */
  events?: string[];
}
