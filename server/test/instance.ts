import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { startSandbox } from '../sandbox/index';
import { SANDBOX_SECRET_KEY } from '../sandbox/options';
import { startApplication } from '../src/application';
import { createLogger } from '../src/infra/log';
import { DESTINATION_EVENTS } from '../src/infra/stripe/destinations';
import { watchJobs } from './job-watcher';
import { retryAtOnce, TIMING } from './timing';

export const PASSWORD = 'a passphrase for tests';
export const OWNER_EMAIL = 'owner@example.com';

const WEBHOOK_SECRETS = {
  platform: 'whsec_platform',
  connect: 'whsec_connect',
  thin: 'whsec_thin',
};

/** No host name resolves, so no test's webhook can leave this machine. */
const LOOPBACK_ONLY = {
  network: { resolve: () => Promise.resolve([]), isReachable: (at) => at === '127.0.0.1' },
  allowsPlainHttp: true,
};

/** The whole server on a database of its own, talking to a sandbox of its own over HTTP. */
export async function startInstance({ withOutbox = false, log, pauses, ...overrides } = {}) {
  const dataDir = overrides.dataDir ?? (await mkdtemp(join(tmpdir(), 'markethall-test-')));
  const { server, url: publicUrl } = await openPort();

  const webhooks = Object.entries(WEBHOOK_SECRETS).map(([name, secret]) => [
    name,
    { url: `${publicUrl}/api/webhooks/stripe/${name}`, secret, events: DESTINATION_EVENTS[name] },
  ]);
  const sandbox = await startSandbox({
    host: '127.0.0.1',
    port: 0,
    marketplaceUrl: publicUrl,
    stateDir: join(dataDir, 'sandbox'),
    webhooks: Object.fromEntries(webhooks),
  });

  const settings = {
    publicUrl,
    databaseUrl: overrides.databaseUrl ?? (await createDatabase()),
    dataDir,
    s3: null,
    pictureNetwork: null,
    webhookReach: LOOPBACK_ONLY,
    assistant: null,
    mail: withOutbox ? { outboxUrl: `${sandbox.url}/sandbox/mail`, key: SANDBOX_SECRET_KEY } : null,
    authSecret: randomBytes(32).toString('hex'),
    stripe: { secretKey: SANDBOX_SECRET_KEY, webhookSecrets: WEBHOOK_SECRETS },
    sandbox: { apiUrl: sandbox.url, publicUrl: sandbox.url },
    needsWebhookSetUp: false,
    hasUnsharedSecret: false,
    owner: { email: OWNER_EMAIL, password: PASSWORD },
    shopsNeedVerifiedEmail: false,
    rateLimits: false,
    trustedProxies: 0,
    runsJobs: true,
    ...overrides,
  };
  const application = await serveOn(server, settings, { log, pauses });
  const jobs = await watchJobs(application.deps.db.$client, settings.databaseUrl);

  /** Waits until no event is on its way and no job is due. Each can lead to more of the other. */
  async function settle() {
    let [before, after] = [-1, await sandbox.drainEvents()];
    while (before !== after) {
      await jobs.drain();
      [before, after] = [after, await sandbox.drainEvents()];
    }
  }

  async function stop() {
    await jobs.stop();
    await application.stop();
    await sandbox.stop();
    server.close();
    server.closeAllConnections();
    await rm(dataDir, { recursive: true });
  }
  return { settings, deps: application.deps, settle, stop };
}

/** One more application on an instance's database, as if behind the same load balancer. */
export async function startReplica(settings) {
  const { server, url } = await openPort();
  const application = await serveOn(server, settings);

  async function stop() {
    await application.stop();
    server.close();
    server.closeAllConnections();
  }
  return { url, stop };
}

export async function openPort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { server, url: `http://127.0.0.1:${server.address().port}` };
}

async function serveOn(
  server,
  settings,
  { log = createLogger(process.env.LOG_LEVEL ?? 'silent'), pauses } = {},
) {
  const timing = { ...TIMING, pauses: { ...TIMING.pauses, ...pauses } };
  const application = await startApplication(settings, log, timing);
  retryAtOnce(application.deps.stripe);
  server.on('request', application.http);
  application.live.serve(server);
  application.enter('ready');
  return application;
}

/** Copies a database. `template1` has been migrated, and `template0` has no tables. */
export async function createDatabase({ template = 'template1' } = {}) {
  const url = new URL(process.env.TEST_DATABASE_URL);
  const name = `test_${randomBytes(6).toString('hex')}`;
  await administer(`create database ${name} template ${template}`);
  url.pathname = name;
  return url.href;
}

export function dropDatabase(url: string) {
  return administer(`drop database ${new URL(url).pathname.slice(1)} with (force)`);
}

async function administer(statement: string) {
  const client = new pg.Client(process.env.TEST_DATABASE_URL);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}
