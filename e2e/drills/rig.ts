import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { findFreePort } from '../../server/src/infra/embedded-postgres/ports';
import { inTempFolder } from '../../server/src/infra/temp-folder';
import { getJson } from '../support/client';
import { type Instance, launch, MARKETHALL, type Variables } from '../support/instance';
import { type Nginx, startNginx } from './nginx';
import { type Relay, startRelay } from './relay';
import {
  type MailServer,
  type Postgres,
  startBucket,
  startMailServer,
  startPostgres,
  startStripe,
  WEBHOOK_SECRET,
} from './services';

export const OWNER = { email: 'owner@example.com', password: 'a passphrase to drill' };
const KEY = 'sk_test_sandbox';

/** A server or a worker, which can be ended and started again on its port. */
export interface Member {
  port: number;
  instance: Instance;
  start: () => void;
}

export interface Rig {
  url: string;
  servers: Member[];
  workers: Member[];
  /** Where there is more than one server. */
  nginx: Nginx | undefined;
  postgres: Postgres;
  mail: MailServer;
  relays: Record<'stripe' | 'mail' | 'storage', Relay>;
  sql: <Row>(text: string, values?: unknown[]) => Promise<Row[]>;
  /** Calls the sandbox, past the relay. */
  stripe: <Body>(
    path: string,
    call?: { method?: string; body?: object; account?: string },
  ) => Promise<Body>;
}

export interface RigOptions {
  /** Of servers, and as many of workers. */
  replicas?: number;
  variables?: Variables;
}

/** The production build, as servers and workers apart, on services of their own. */
export function withRig<Result>(
  options: RigOptions,
  work: (rig: Rig) => Promise<Result>,
): Promise<Result> {
  return inTempFolder(async (folder) => {
    const toStop: { stop: () => unknown }[] = [];
    const launched: Instance[] = [];
    try {
      return await work(await assemble(folder, options, toStop, launched));
    } catch (error) {
      const log = join(tmpdir(), `markethall-drill-${Date.now()}.log`);
      await writeFile(log, launched.map((each) => each.stdout() + each.stderr()).join('\n'));
      console.error(`What the servers and workers printed is in ${log}`);
      throw error;
    } finally {
      await Promise.all(launched.map((each) => each.stop()));
      for (const each of toStop.reverse()) await each.stop();
    }
  });
}

async function assemble(
  folder: string,
  { replicas = 1, variables }: RigOptions,
  toStop: { stop: () => unknown }[],
  launched: Instance[],
): Promise<Rig> {
  function own<Part extends { stop: () => unknown }>(part: Part): Part {
    toStop.push(part);
    return part;
  }
  const [front = 0, ...ports] = await findPorts(1 + 2 * replicas);
  const serverPorts = replicas > 1 ? ports.slice(0, replicas) : [front];
  const url = `http://127.0.0.1:${front}`;

  const postgres = own(await startPostgres(join(folder, 'postgres')));
  const sandbox = own(await startStripe(join(folder, 'sandbox'), url));
  const mail = own(await startMailServer());
  const bucket = own(await startBucket(join(folder, 'bucket'), 'goods'));
  const relays = {
    stripe: own(await startRelay(sandbox.port)),
    mail: own(await startRelay(mail.port)),
    storage: own(await startRelay(bucket.port)),
  };
  const settings = { ...settingsFor(url, postgres.url, relays), ...variables };

  function toMember(command: string, port: number): Member {
    function run(): Instance {
      const place = { PORT: String(port), DATA_DIR: join(folder, `data-${port}`) };
      const instance = launch({ variables: place }, settings, [...MARKETHALL, command]);
      launched.push(instance);
      return instance;
    }
    const member: Member = { port, instance: run(), start: () => void (member.instance = run()) };
    return member;
  }
  // All at once, on an empty database.
  const servers = serverPorts.map((port) => toMember('start', port));
  const workers = ports.slice(replicas).map((port) => toMember('worker', port));
  await Promise.all(launched.map((each) => each.ready()));
  const nginx =
    replicas > 1 ? own(await startNginx(join(folder, 'nginx'), front, serverPorts)) : undefined;

  const pool = new pg.Pool({ connectionString: postgres.url }).on('error', () => undefined);
  own({ stop: () => pool.end() });
  return {
    url,
    servers,
    workers,
    nginx,
    postgres,
    mail,
    relays,
    sql: async (text, values) => (await pool.query(text, values)).rows as never,
    stripe: (path, { account, ...call } = {}) =>
      getJson(`http://127.0.0.1:${sandbox.port}${path}`, {
        ...call,
        headers: { authorization: `Bearer ${KEY}`, ...(account && { 'stripe-account': account }) },
      }),
  };
}

async function findPorts(count: number): Promise<number[]> {
  const ports = new Set<number>();
  while (ports.size < count) ports.add(await findFreePort());
  return [...ports];
}

function settingsFor(url: string, databaseUrl: string, relays: Rig['relays']): Variables {
  return {
    HOST: '127.0.0.1',
    PUBLIC_URL: url,
    WORKER: 'off',
    DATABASE_URL: databaseUrl,
    AUTH_SECRET: 'the secret of a marketplace that is only a drill',
    OWNER_EMAIL: OWNER.email,
    OWNER_PASSWORD: OWNER.password,
    STRIPE_SECRET_KEY: KEY,
    SANDBOX_URL: `http://127.0.0.1:${relays.stripe.port}`,
    STRIPE_WEBHOOK_SECRET_PLATFORM: WEBHOOK_SECRET,
    STRIPE_WEBHOOK_SECRET_CONNECT: WEBHOOK_SECRET,
    STRIPE_WEBHOOK_SECRET_THIN: WEBHOOK_SECRET,
    SMTP_URL: `smtp://127.0.0.1:${relays.mail.port}`,
    MAIL_FROM: 'hello@example.com',
    S3_ENDPOINT: `http://127.0.0.1:${relays.storage.port}`,
    S3_BUCKET: 'goods',
    S3_ACCESS_KEY_ID: 'S3RVER',
    S3_SECRET_ACCESS_KEY: 'S3RVER',
  };
}
