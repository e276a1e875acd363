import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

// This file (server/src/infra) and the bundles (server/dist/bin) are at the same depth, so one
// relative path works for both.
export const SERVER_DIR = fileURLToPath(new URL('../..', import.meta.url));

export const MIGRATIONS_DIR = join(SERVER_DIR, 'migrations');
export const DIST_DIR = join(SERVER_DIR, 'dist');
export const SCRIPTS_DIR = join(DIST_DIR, 'scripts');
export const CLIENT_DIR = join(SERVER_DIR, '..', 'client');
