import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { StartupError } from '../startup-error';

export type Environment = Record<string, string | undefined>;

/** Adds the folder's `.env` file. Environment variables take priority, even if they are empty. */
export function withEnvFile(environment: Environment, folder: string): Environment {
  const file = join(folder, '.env');
  if (!existsSync(file)) return environment;
  try {
    return { ...parseEnv(readFileSync(file, 'utf8')), ...environment };
  } catch {
    throw new StartupError(`${file} cannot be read. Check its owner and permissions.`);
  }
}
