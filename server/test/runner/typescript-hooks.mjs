// Node module hooks that let a worker import the project's TypeScript. tsx would do, but it also
// inspects every dependency, which adds seconds to each worker's start.
import { transform, version } from 'esbuild';
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const CLIENT = new URL('../../../client/', import.meta.url);
const CACHE = new URL('../../node_modules/.cache/tests/', import.meta.url);
const GLOBALS = new URL('globals.mjs', import.meta.url);
const TYPESCRIPT = /\.(tsx?)$/;
const ENDINGS = ['.ts', '.tsx', '/index.ts', '/index.tsx'];

mkdirSync(CACHE, { recursive: true });

export async function resolve(specifier, context, next) {
  const { parentURL = '' } = context;
  if (!TYPESCRIPT.test(parentURL)) return next(specifier, context);
  if (specifier === '@jest/globals') return { url: GLOBALS.href, shortCircuit: true };

  if (/^(\.|@\/)/.test(specifier)) {
    const base = specifier.startsWith('@/')
      ? new URL(specifier.slice(2), CLIENT)
      : new URL(specifier, parentURL);
    const url = ['', ...ENDINGS].map((end) => base.href.replace(/\/$/, '') + end).find(isFile);
    if (url) return { url, shortCircuit: true };
  }
  // Next.js has no `exports`, so Node needs the extension of `next/navigation` and the like.
  return next(specifier.startsWith('next/') ? `${specifier}.js` : specifier, context);
}

export async function load(url, context, next) {
  const [, loader] = TYPESCRIPT.exec(url) ?? [];
  if (!loader) return next(url, context);
  return {
    format: 'module',
    source: await compile(fileURLToPath(url), loader),
    shortCircuit: true,
  };
}

async function compile(sourcefile, loader) {
  const source = readFileSync(sourcefile, 'utf8');
  const options = {
    sourcefile,
    loader,
    jsx: 'automatic',
    sourcemap: 'inline',
    sourcesContent: false,
  };
  const key = createHash('sha1')
    .update(JSON.stringify([version, options, source]))
    .digest('hex');
  const cached = new URL(key, CACHE);
  if (existsSync(cached)) return readFileSync(cached, 'utf8');

  const { code } = await transform(source, options);
  // Another worker may read it at any moment, so it must appear whole.
  const draft = new URL(randomUUID(), CACHE);
  writeFileSync(draft, code);
  renameSync(draft, cached);
  return code;
}

function isFile(url) {
  return statSync(new URL(url), { throwIfNoEntry: false })?.isFile();
}
