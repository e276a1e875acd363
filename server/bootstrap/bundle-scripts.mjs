import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './folders.mjs';

const SCRIPTS_DIR = join(ROOT, 'server/dist/scripts');
const SCALAR = 'server/node_modules/@scalar/api-reference/dist/browser/standalone.js';

/**
 * Builds the browser scripts that Next.js does not: the embed and the API reference.
 * @returns {Promise<void>}
 */
export async function bundleScripts() {
  const esbuild = await import('esbuild');
  await esbuild.build({
    entryPoints: [join(ROOT, 'client/embed/element.ts')],
    outfile: join(SCRIPTS_DIR, 'embed.js'),
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    logLevel: 'silent',
  });
  copyFileSync(join(ROOT, SCALAR), join(SCRIPTS_DIR, 'reference.js'));
}
