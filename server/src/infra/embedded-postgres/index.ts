import { existsSync } from 'node:fs';
import { mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { StartupError } from '../startup-error';
import { createCluster } from './create-cluster';
import { findInstallation } from './installations';
import { findFreePort, isListening, LOOPBACK } from './ports';
import { waitForPreviousServer } from './previous-server';
import { runProgram, type RunningProgram } from './run-program';

export interface EmbeddedPostgresOptions {
  /** Contains the data and the log. The caller must ensure that no other process is using it. */
  folder: string;
  password: string;
  /** For tests: nothing is flushed to disk, and the folder is removed when the server ends. */
  disposable?: boolean;
  /** Defaults to a free port. */
  port?: number;
  /** The folder that contains PostgreSQL's `bin` folder. */
  installation?: string;
}

export interface EmbeddedPostgres {
  /** Connects as the superuser. */
  url: string;
  /** Resolves when the server exits, for any reason. */
  exited: Promise<unknown>;
  stop(): Promise<void>;
}

const INVALID_PASSWORD = '28P01';
const SETTINGS = ['unix_socket_directories=', 'log_checkpoints=off', 'timezone=UTC'];
const DISPOSABLE_SETTINGS = [
  'fsync=off',
  'synchronous_commit=off',
  'full_page_writes=off',
  'max_connections=300',
];

/** Starts PostgreSQL on a free loopback port. It never outlives this process. */
export async function startEmbeddedPostgres({
  folder,
  password,
  disposable = false,
  port: wantedPort,
  installation = findInstallation(),
}: EmbeddedPostgresOptions): Promise<EmbeddedPostgres> {
  const dataFolder = join(folder, 'data');
  await mkdir(folder, { recursive: true, mode: 0o700 });
  if (existsSync(dataFolder)) await waitForPreviousServer(dataFolder);
  else await createCluster({ installation, folder, password, disposable });

  const port = wantedPort ?? (await findFreePort());
  const settings = [
    `listen_addresses=${LOOPBACK}`,
    `port=${port}`,
    ...SETTINGS,
    ...(disposable ? DISPOSABLE_SETTINGS : []),
  ];
  const server = runProgram({
    program: 'postgres',
    installation,
    folder,
    removeFolder: disposable,
    args: ['-D', '{folder}/data', ...settings.flatMap((setting) => ['-c', setting])],
  });
  const url = urlOf(port, password);
  try {
    await waitUntilReady(server, url);
  } catch (error) {
    await server.stop();
    throw error;
  }
  return { url, exited: server.exited, stop: () => server.stop() };
}

/** The URL of the server that another process is running in `folder`, or null if there is none. */
export async function findRunningPostgres(
  folder: string,
  readPassword: () => Promise<string>,
): Promise<string | null> {
  const pidFile = await readFile(join(folder, 'data', 'postmaster.pid'), 'utf8').catch(() => '');
  const port = Number(pidFile.split('\n')[3]);
  return port > 0 && (await isListening(port)) ? urlOf(port, await readPassword()) : null;
}

function urlOf(port: number, password: string): string {
  return `postgres://postgres:${encodeURIComponent(password)}@${LOOPBACK}:${port}/postgres`;
}

/** There is no timeout, because crash recovery can take a long time. */
async function waitUntilReady(server: RunningProgram, url: string): Promise<void> {
  const ended = server.exited.then(() => 'ended');
  while (!(await acceptsConnections(url))) {
    if ((await Promise.race([ended, sleep(50)])) === 'ended') {
      throw new StartupError(`The embedded database did not start: ${server.failureReason()}.`);
    }
  }
}

async function acceptsConnections(url: string): Promise<boolean> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 5000 });
  try {
    await client.connect();
    return true;
  } catch (error) {
    if (error instanceof pg.DatabaseError && error.code === INVALID_PASSWORD) {
      throw new StartupError(
        'The embedded database rejected the stored password. Restore the secrets folder in DATA_DIR.',
      );
    }
    return false;
  } finally {
    await client.end();
  }
}
