import { access, appendFile, constants, mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import pg from 'pg';
import { tryLock } from '../../bootstrap/lock.mjs';
import { type Environment, withEnvFile } from '../infra/config/environment';
import { parseSettings, type Settings } from '../infra/config/settings';
import { StartupError } from '../infra/startup-error';
import { checkPortIsFree } from './listen';

export function readEnvironment(): Environment {
  return withEnvFile(process.env, process.cwd());
}

export function loadSettings(): Settings {
  return parseSettings(readEnvironment(), process.cwd());
}

/**
 * Checks the ports, data folder and database first, so that a wrong setting fails before slow work.
 */
export async function preflight(): Promise<Settings> {
  const settings = loadSettings();
  const { host, port, payments, dataDir, databaseUrl } = settings;

  await checkPortIsFree({ host, port, setting: 'PORT' });
  if ('sandbox' in payments) {
    const { host, port, trafficLog } = payments.sandbox;
    await checkPortIsFree({ host, port, setting: 'SANDBOX_PORT' });
    if (trafficLog) await checkTrafficLog(trafficLog);
  }
  await checkDataDir(dataDir);
  // Replicas may share DATA_DIR, unless it holds an embedded database or the sandbox's state.
  const isExclusive = !databaseUrl || 'sandbox' in payments;
  if (isExclusive) await lockDataDir(dataDir);
  if (databaseUrl) await checkDatabase(databaseUrl);
  return settings;
}

export async function lockDataDir(dataDir: string): Promise<void> {
  if (await tryLock(dataDir, 'data')) return;
  throw new StartupError(
    `Another Markethall process is using ${dataDir}. Stop it, or set DATA_DIR to another folder.`,
  );
}

export async function checkDataDir(dataDir: string): Promise<void> {
  try {
    await mkdir(dataDir, { recursive: true, mode: 0o700 });
    await access(dataDir, constants.R_OK | constants.W_OK | constants.X_OK);
  } catch {
    throw new StartupError(`DATA_DIR is ${dataDir}, which is not a folder this user can write to.`);
  }
}

async function checkTrafficLog(file: string): Promise<void> {
  try {
    await mkdir(dirname(file), { recursive: true, mode: 0o700 });
    await appendFile(file, '');
  } catch {
    throw new StartupError(`SANDBOX_TRAFFIC_LOG is ${file}, which this user cannot write to.`);
  }
}

export async function checkDatabase(connectionString: string): Promise<void> {
  try {
    const client = new pg.Client({ connectionString, connectionTimeoutMillis: 10_000 });
    await client.connect();
    await client.end();
  } catch (error) {
    // If a host name resolves to several addresses, the error has a code but no message.
    const { message, code } = error as NodeJS.ErrnoException;
    throw new StartupError(
      `Could not connect to the database at DATABASE_URL: ${message || code}.`,
    );
  }
}
